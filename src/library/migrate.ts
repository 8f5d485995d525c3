import fs from "node:fs";
import { registry } from "../../transforms/index.js";
import { withConfig } from "../runner/settings/run-options.js";
import { UsageError } from "../engine/errors.js";
import { type FileResult, fileResultOf, type Report, reportOf } from "../report/results.js";
import { run } from "../runner/run.js";
import { checkIsObject, settingsOf } from "./options.js";
import type { MigrateOptions } from "./types.js";

/**
 * Does what the command does, prints nothing, and resolves to the report of `--format json`. A file that fails is in
 * the report. A request that cannot be carried out rejects with a `UsageError`, before any file is touched.
 */
export async function migrate(options: MigrateOptions = {}): Promise<Report> {
  checkIsObject(options, 'migrate({ paths: ["src"], to: "stable" })');
  const { cwd = process.cwd(), ...flags } = options;
  if (typeof cwd !== "string" || !fs.statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`"cwd" must be the path of a folder, and ${String(cwd)} is none`);
  }
  const installation = { registry, worker: new URL("worker.js", import.meta.url) };
  const files: FileResult[] = [];
  const summary = await withConfig(settingsOf(flags), cwd, (_settings, runOptions) =>
    run(
      installation,
      { ...runOptions, detail: "edits" },
      { file: (report) => files.push(fileResultOf(report)), finish() {} },
    ),
  );
  return reportOf(files, summary);
}

import fs from "node:fs";
import path from "node:path";
import { ValueError } from "../../engine/errors.js";
import type { Request } from "../../engine/plan.js";
import type { RunOptions } from "../options.js";
import { relativePath } from "../paths.js";
import type { WantedRules } from "../rules/request.js";
import { Config } from "./config.js";
import { type SettingName, type Settings, withModulesIn } from "./settings.js";

/** The keys of the config that a flag overrules, beside its own. */
const OVERRULED: Partial<Record<SettingName, readonly SettingName[]>> = {
  jobs: ["run-in-band"],
  status: ["format"],
  "dry-run": ["status"],
  check: ["status"],
  // A rule given in passing runs alone, and a search must not become a rewrite.
  match: ["rewrite", "lang", "to", "transform", "status"],
  // An editor takes what is printed for the file's new content.
  "stdin-filename": ["dry-run", "check", "status", "format", "paths"],
};

/** Does some work under the given settings and the config file's. A bad value is traced to where it was written. */
export async function withConfig<Result>(
  given: Settings,
  workingDirectory: string,
  work: (settings: Settings, options: RunOptions) => Promise<Result>,
): Promise<Result> {
  const cwd = fs.realpathSync.native(workingDirectory);
  const config = Config.near(cwd);
  const overruled = Object.entries(given).flatMap(([name, value]) =>
    value ? (OVERRULED[name as SettingName] ?? []) : [],
  );
  const kept = Object.entries(config?.settings ?? {}).filter(([name]) => !overruled.includes(name as SettingName));
  const settings: Settings = { ...Object.fromEntries(kept), ...withModulesIn(cwd, given) };
  const patternBase = given["ignore-pattern"] || !settings["ignore-pattern"] ? undefined : config?.folder;
  try {
    return await work(settings, { ...runOptionsOf(settings, cwd), patternBase });
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    const { flag, value, problem, advice = "" } = error;
    const located = flag.replace(/^--/, "") in given ? undefined : config?.locate(error);
    throw located ?? new ValueError(flag, path.isAbsolute(value) ? relativePath(cwd, value) : value, problem, advice);
  }
}

/** What some settings ask of the engine. */
export function requestOf(settings: Settings): Request & { readonly wantedRules: WantedRules } {
  const { from, to, skip, transform, status, escape, "print-width": printWidth, match, rewrite, lang } = settings;
  return {
    from,
    to,
    skip,
    status,
    transforms: status ? [] : transform,
    wantedRules: status ? {} : { match, rewrite, lang },
    options: { ...(escape && { escape }), ...(printWidth && { printWidth }) },
  };
}

function runOptionsOf(settings: Settings, cwd: string): RunOptions {
  return {
    cwd,
    paths: settings.paths ?? ["."],
    ignorePatterns: settings["ignore-pattern"] ?? [],
    gitignore: !settings["no-gitignore"],
    request: { ...requestOf(settings), editions: settings.editions },
    dryRun: Boolean(settings["dry-run"] || settings.check || settings.status),
    jobs: settings["run-in-band"] ? 1 : settings.jobs,
    timeout: settings.timeout,
  };
}

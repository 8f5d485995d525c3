import fs from "node:fs";
import path from "node:path";
import { UsageError, ValueError } from "../../engine/errors.js";
import type { Request } from "../../engine/plan.js";
import type { RunOptions } from "../options.js";
import { relativePath } from "../paths.js";
import type { WantedRules } from "../rules/request.js";
import { byteNameAlong, NOT_UTF8 } from "../walk/byte-names.js";
import { Config } from "./config.js";
import { type SettingName, type Settings, withModulesIn } from "./settings.js";
import { parserConfigFrom, patternsFrom } from "./side-files.js";
import { optionsOf } from "./transform-options.js";

/** The keys of the config that a flag overrules, beside its own. */
const OVERRULED: Partial<Record<SettingName, readonly SettingName[]>> = {
  jobs: ["run-in-band"],
  status: ["format"],
  "dry-run": ["status"],
  check: ["status"],
  // A rule given in passing runs alone, and a search must not become a rewrite.
  match: ["rewrite", "lang", "to", "transform", "rules", "status"],
  // An editor takes what is printed for the file's new content.
  "stdin-filename": ["dry-run", "check", "status", "format", "paths"],
};

const WORK: readonly SettingName[] = ["to", "transform", "match", "rules", "status", "paths", "stdin-filename"];

/** Does some work under the given settings and the config file's. A bad value is traced to where it was written. */
export async function withConfig<Result>(
  given: Settings,
  workingDirectory: string,
  work: (settings: Settings, options: RunOptions) => Promise<Result>,
): Promise<Result> {
  const misspelled = byteNameAlong(path.resolve(workingDirectory));
  if (misspelled) throw new UsageError(`${misspelled.spelled}: ${NOT_UTF8}`, "Rename it. No file was changed.");
  const cwd = fs.realpathSync.native(workingDirectory);
  const config = Config.near(cwd);
  const overruled = Object.entries(given).flatMap(([name, value]) =>
    value ? (OVERRULED[name as SettingName] ?? []) : [],
  );
  // The config's tests are what a bare command does.
  if (WORK.some((name) => given[name])) overruled.push("test-rules");
  const kept = Object.entries(config?.settings ?? {}).filter(([name]) => !overruled.includes(name as SettingName));
  const settings: Settings = { ...Object.fromEntries(kept), ...withModulesIn(cwd, given) };
  const hasConfigPatterns = (["ignore-pattern", "ignore-config"] as const).some(
    (name) => settings[name] && !given[name],
  );
  const patternBase = hasConfigPatterns ? config?.folder : undefined;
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
    extensions: status ? undefined : settings.extensions?.flatMap(extensionsIn),
    transforms: status ? [] : transform,
    wantedRules: { files: settings.rules, ...(!status && { match, rewrite, lang }) },
    options: { ...optionsOf(settings.option ?? []), ...(escape && { escape }), ...(printWidth && { printWidth }) },
  };
}

/** `js,.tsx` gives `.js` and `.tsx`. */
function extensionsIn(list: string): string[] {
  const names = list.split(",").map((name) => name.trim().replace(/^\./, ""));
  if (names.every((name) => /^[^*/\\]+$/.test(name))) return names.map((name) => `.${name}`);
  throw new ValueError("--extensions", list, "expected extensions with commas between them", "For example: js,tsx");
}

function runOptionsOf(settings: Settings, cwd: string): RunOptions {
  const dryRun = Boolean(settings["dry-run"] || settings.check || settings.status);
  const { parser, "parser-config": parserConfig } = settings;
  const modules = { cwd, dry: dryRun, parser, parserConfig: parserConfig ? parserConfigFrom(parserConfig) : undefined };
  return {
    cwd,
    paths: settings.paths ?? ["."],
    ignorePatterns: [...(settings["ignore-pattern"] ?? []), ...(settings["ignore-config"] ?? []).flatMap(patternsFrom)],
    gitignore: !settings["no-gitignore"],
    request: { ...requestOf(settings), editions: settings.editions, modules },
    dryRun,
    jobs: settings["run-in-band"] ? 1 : settings.jobs,
    timeout: settings.timeout,
    testRules: settings["test-rules"],
  };
}

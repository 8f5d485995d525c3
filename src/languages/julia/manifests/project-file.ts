import { SourceError } from "../../../engine/errors.js";
import { editionOf, type Version, versionOf } from "../editions.js";
import { lowestAllowed } from "./compat.js";
import { type Entry, readToml, stringAt } from "./toml.js";

export const PROJECT_NAMES = ["JuliaProject.toml", "Project.toml"];
export const SYNTAX_KEY = "syntax.julia_version";

/** An entry, and the version that it stands for. */
export interface Setting extends Entry {
  readonly string: string;
  readonly version: Version;
}

/** What a `Project.toml` says of Julia's version. */
export interface ProjectFile {
  readonly entries: readonly Entry[];
  readonly syntax: Setting | undefined;
  /** With the lowest version that it allows. */
  readonly compat: Setting | undefined;
  readonly edition: string | undefined;
}

/** Throws a `SourceError` that names the entry and the cause. */
export function readProjectFile(text: string): ProjectFile {
  const entries = readToml(text);
  const syntax = syntaxSetting(entries, []);
  const compat = compatSetting(entries);
  const setting = syntax ?? compat;
  return { entries, syntax, compat, edition: setting && editionOf(setting.version) };
}

/** The `syntax.julia_version` of a project, or of one of a manifest's dependencies. */
export function syntaxSetting(entries: readonly Entry[], table: Entry["key"]): Setting | undefined {
  const entry = stringAt(entries, [...table, "syntax"], "julia_version");
  if (!entry) return undefined;
  const version = versionOf(entry.string);
  if (version) return { ...entry, version };
  throw new SourceError(
    `${SYNTAX_KEY} = ${JSON.stringify(entry.string)} is not valid: it is no version number`,
    entry.start,
    'Write one version, such as "1.13".',
  );
}

function compatSetting(entries: readonly Entry[]): Setting | undefined {
  const entry = stringAt(entries, ["compat"], "julia");
  if (!entry) return undefined;
  const version = lowestAllowed(entry.string);
  if (!("cause" in version)) return { ...entry, version };
  throw new SourceError(
    `compat.julia = ${JSON.stringify(entry.string)} is not valid: ${version.cause}`,
    entry.start,
    'Write specifiers such as "1.10", "~1.6", ">= 1.6" or "1.6 - 1.12", with commas between them.',
  );
}

// Whether a path in a file is the one that a rule names. A rule vouches that what it names exists.
import { type Name, samePath, type Verdict } from "../../../rules/syntax.js";
import type { Known, Meaning } from "../scopes/meaning.js";
import { standardExportsOf } from "./standard-libraries.js";

const candidatesOf = (meaning: Meaning | undefined): readonly Known[] =>
  meaning?.kind === "unknown" ? meaning.candidates : meaning ? [meaning] : [];

export function verdictOn(meaning: Meaning | undefined, written: readonly string[], { path }: Name): Verdict {
  // A name without a module is that of any package. A package seldom exports a module with another's name.
  const isAnyOnes = samePath(written, path);
  const isIt = (known: Known): boolean =>
    known.kind === "outside" &&
    (samePath(known.path, path) ||
      (isAnyOnes &&
        (path.length === 1 || meaning?.kind === "unknown") &&
        samePath(known.path.slice(-path.length), path)));
  const candidates = candidatesOf(meaning);
  if (!candidates.some(isIt)) return false;
  if (meaning?.kind !== "unknown") return true;
  // A file out of sight may define any name, but hardly one of Base's.
  if (meaning.isPartlySeen && path[0] === "Base") return true;
  // Julia refuses a name that two modules export as different things, so one that is known to export it has it.
  const exporters = candidates.filter((known) => isExported(known, written) === true);
  const rivals = exporters.length > 0 ? exporters : candidates.filter((known) => isExported(known, written) !== false);
  if (!meaning.isBetweenUsings || rivals.length === 0) return meaning.reason;
  return rivals.every(isIt) || (rivals.some(isIt) && meaning.reason);
}

/** Whether a module brings the first name of a path. That is known of the standard libraries only. */
function isExported(known: Known, written: readonly string[]): boolean | undefined {
  if (known.kind !== "outside" || known.path.length !== written.length + 1) return undefined;
  return standardExportsOf(known.path[0] as string)?.has(written[0] as string);
}

/** Nothing in sight brings its first name into scope. */
export const isUndeclared = (meaning: Meaning | undefined): boolean =>
  candidatesOf(meaning).some((known) => known.kind === "outside" && known.isUndeclared === true);

/** An import of its name would hide nothing of the project's, nor of Base's. */
export const isFree = (meaning: Meaning | undefined): boolean =>
  candidatesOf(meaning).every((known) => known.kind === "outside" && !["Base", "Core"].includes(known.path[0] ?? ""));

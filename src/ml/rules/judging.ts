// Whether a path in a file is the one that a rule names. A rule vouches that what it names exists.
import { type Name, type NameKind, samePath, type Verdict } from "../../rules/syntax.js";
import type { MlFile } from "../file.js";
import type { Namespace, Segment } from "../scopes/declarations.js";
import type { Known, Meaning } from "../scopes/meaning.js";
import { keepsOperator, replacesStandardModule } from "../stdlib/other-libraries.js";

/** The resolver knows no constructors, so one is taken for a value of its module. */
const namespaceOf = (kind: NameKind): Namespace => (kind === "constructor" ? "value" : kind);

export function meaningOf({ scopes }: MlFile, kind: NameKind, path: readonly Segment[]): Meaning {
  return scopes.resolve({ namespace: namespaceOf(kind), path });
}

export function meaningAt({ scopes }: MlFile, offset: number, kind: NameKind, names: readonly string[]): Meaning {
  return scopes.resolveAt(offset, namespaceOf(kind), names);
}

/** `isDismissed` names the rivals that the caller knows not to exist. */
export function verdictOn(
  meaning: Meaning,
  { path }: Name,
  isDismissed: (rival: readonly string[]) => boolean = () => false,
): Verdict {
  const isIt = (known: Known): boolean =>
    known.kind === "outside" && (samePath(known.path, path) || (path.length === 1 && known.path.at(-1) === path[0]));
  if (meaning.kind !== "unknown") return isIt(meaning);
  const { candidates, reason, unnamedRivalAt = Infinity } = meaning;
  const index = candidates.findIndex(isIt);
  if (index < 0) return path.length === 1 && candidates.length === 0;
  const rivals = candidates.slice(0, index);
  const standard = path.length === 2 && path[0] === "Stdlib" ? path[1] : undefined;
  const isHarmless = (rival: Known): boolean =>
    rival.kind === "outside" &&
    (isDismissed(rival.path) || (standard !== undefined && keepsOperator(rival.path.slice(0, -1), standard)));
  const rival = rivals.findLast((each) => !isHarmless(each));
  if (!rival) return unnamedRivalAt > index || reason;
  return rival.kind === "outside" ? `it may be ${rival.path.join(".")}` : reason;
}

/**
 * After `open Lwt`, `Fmt.str` could be `Lwt.Fmt.str`. Libraries seldom hold a module of another's name, so such a rival
 * counts only where one is known to.
 */
export function isNamesake({ path, kind }: Name): (rival: readonly string[]) => boolean {
  const tail = path.slice(kind === "module" ? -1 : -2);
  return (rival) => {
    if (
      !samePath(rival.slice(-tail.length), tail) ||
      (path[0] === "Stdlib" && path.length === 2 && kind !== "module")
    ) {
      return false;
    }
    const module = path[0] === "Stdlib" ? path[1] : undefined;
    return module === undefined || !replacesStandardModule(rival.slice(0, rival.lastIndexOf(module)), module);
  };
}

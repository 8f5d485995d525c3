// From what the resolver says of a name to whether OCaml 5 removed it.
import type { Known, Meaning } from "../../../src/ml/scopes/meaning.js";
import { isSelfContained } from "../../../src/ml/stdlib/other-libraries.js";
import { type Removal, REMOVED } from "./removed.js";

export interface Verdict {
  /** As the table has it. */
  readonly path: string;
  readonly removal: Removal;
  /** Why it may be something else. */
  readonly doubt?: string;
  /** `module type of` declares it, and the module may define it otherwise. */
  readonly isOnlyDeclared?: boolean;
}

/** Nothing if the name is not a removed one, or there is no reason to think so. */
export function verdictOn(meaning: Meaning): Verdict | undefined {
  const candidates = candidatesOf(meaning);
  const index = candidates.findIndex((candidate) => REMOVED.has(pathOf(candidate) ?? ""));
  const suspect = candidates[index];
  const path = (suspect && pathOf(suspect)) ?? "";
  const removal = REMOVED.get(path);
  if (!removal || candidates.slice(0, index).some(surelyHides)) return undefined;
  const isSure = surePath(meaning) !== undefined || (index > 0 && candidates.slice(0, index).every(isUnlikelyThread));
  const isOnlyDeclared = suspect?.kind === "outside" && suspect.isOnlyDeclared;
  return { path, removal, isOnlyDeclared, doubt: meaning.kind === "unknown" && !isSure ? meaning.reason : undefined };
}

/** The outside path that a name surely stands for, spelled as the table would. */
export function surePath(meaning: Meaning): string | undefined {
  const paths = candidatesOf(meaning).map(pathOf);
  // A lone candidate has a rival that the resolver could not name. Several agree where a library passes `Caml` on.
  const isSure = meaning.kind !== "unknown" || (paths.length > 1 && new Set(paths).size === 1);
  return isSure ? paths[0] : undefined;
}

/** As `surePath`, if no module whose members are unknown has the name. */
export function presumedPath(meaning: Meaning): string | undefined {
  const candidates = candidatesOf(meaning);
  const last = candidates.at(-1);
  return last && candidates.every(({ kind }) => kind === "outside") ? pathOf(last) : undefined;
}

function candidatesOf(meaning: Meaning): readonly Known[] {
  return meaning.kind === "unknown" ? meaning.candidates : [meaning];
}

/** `Caml` is what Base calls the standard library, and the members of `Pervasives` are those of `Stdlib`. */
function pathOf(known: Known): string | undefined {
  if (known.kind !== "outside") return undefined;
  const caml = known.path.indexOf("Caml");
  const path = caml < 0 ? known.path : ["Stdlib", ...known.path.slice(caml + 1)];
  return path
    .join(".")
    .replace(/^Stdlib\.Pervasives\./, "Stdlib.")
    .replace(/^Stdlib\.(?=[A-Z])/, "");
}

/** The `Thread` of an open library that is not known to have one. */
function isUnlikelyThread(rival: Known): boolean {
  const [library = "", ...rest] = rival.kind === "outside" ? rival.path : [];
  return rest.some((name) => /^Thread(?:Unix)?$/.test(name)) && !isSelfContained(library);
}

function surelyHides(rival: Known): boolean {
  if (rival.kind !== "outside") return false;
  const [library = "", ...rest] = rival.path.filter((name) => name !== "Std");
  if (library === "Ocamlbuild_plugin") return rest.join(".") === "&";
  if (rival.path.join(".").endsWith("Cmdliner.Arg.&")) return true;
  // The library's version of a standard module, as against a value at its top.
  return isSelfContained(library) && /^[A-Z]/.test(rest[0] ?? "");
}

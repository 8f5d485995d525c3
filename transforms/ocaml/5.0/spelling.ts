// How to write a replacement at one place, so that it means what it should there.
import { isBefore } from "../../../src/ml/editions.js";
import type { MlFile } from "../../../src/ml/file.js";
import type { Namespace } from "../../../src/ml/scopes/declarations.js";
import { type Replacement, STDLIB } from "./removed.js";
import { surePath } from "./verdicts.js";

/** The first path that means a replacement at an offset, of those from the nearest to what is written to the fullest. */
export function spellingOf(
  { scopes }: MlFile,
  offset: number,
  written: readonly string[],
  { path, since }: Replacement,
  namespace: Namespace = "value",
): { names: string[]; since?: string } | undefined {
  const [home = "", ...member] = path.split(".");
  const modules = written.slice(0, -1);
  const candidates = [
    [...modules, ...member.slice(-1)],
    [...modules, ...member],
    [...modules.slice(0, -1), home.replace(/Labels$/, ""), ...member],
    [...modules.slice(0, -1), home, ...member],
    [home, ...member],
    [STDLIB.path, home, ...member],
  ];
  const names = candidates.find((candidate) => {
    const meaning = scopes.resolveAt(offset, namespace, candidate);
    return surePath(meaning) === path && !(meaning.kind === "outside" && meaning.isOnlyDeclared);
  });
  if (!names) return undefined;
  const needsStdlib = names[0] === STDLIB.path && isBefore(since ?? "4.00", STDLIB.since);
  return { names, since: needsStdlib ? STDLIB.since : since };
}

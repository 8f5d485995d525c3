// How to write a replacement at one place, so that it means what it should there.
import { type Edit, insert, replace } from "../../../src/engine/edits.js";
import { isBefore } from "../../../src/ml/editions.js";
import type { MlFile } from "../../../src/ml/file.js";
import type { Segment } from "../../../src/ml/scopes/declarations.js";
import { type Replacement, STDLIB } from "./removed.js";
import { surePath } from "./verdicts.js";

const SYMBOL = /[!$%&*+\-./:<=>?@^|~#]/;

/** The first path that means a replacement at an offset, of those from the nearest to what is written to the fullest. */
export function spellingOf(
  { scopes }: MlFile,
  offset: number,
  written: readonly string[],
  { path, since }: Replacement,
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
  const names = candidates.find((candidate) => surePath(scopes.resolveAt(offset, "value", candidate)) === path);
  if (!names) return undefined;
  const needsStdlib = names[0] === STDLIB.path && isBefore(since ?? "4.00", STDLIB.since);
  return { names, since: needsStdlib ? STDLIB.since : since };
}

/** Turns a path into another. The names that they share at both ends stay, as do comments. */
export function respell({ tokens, text }: MlFile, path: readonly Segment[], names: readonly string[]): Edit[] {
  let [head, tail] = [0, 0];
  const shorter = Math.min(path.length, names.length);
  while (tail < shorter && path.at(-1 - tail)?.name === names.at(-1 - tail)) tail++;
  while (head < shorter - tail && path[head]?.name === names[head]) head++;
  const fresh = names.slice(head, names.length - tail).join(".");
  const old = path.slice(head, path.length - tail);
  if (old.length === 0) return [insert((path[head] as Segment).start, `${fresh}.`)];

  const drop = (segment: Segment, dotAt: 1 | -1): Edit[] => {
    const dot = tokens.indexAt(segment.start) + dotAt;
    return [replace(segment, ""), replace({ start: tokens.start(dot), end: tokens.end(dot) }, "")];
  };
  if (fresh === "") return old.flatMap((segment) => drop(segment, tail > 0 ? 1 : -1));
  const last = old.pop() as Segment;
  const gapAt = (offset: number): string =>
    SYMBOL.test(fresh.charAt(0)) && SYMBOL.test(text.charAt(offset)) ? " " : "";
  return [
    ...old.flatMap((segment) => drop(segment, 1)),
    replace(last, gapAt(last.start - 1) + fresh + gapAt(last.end)),
  ];
}

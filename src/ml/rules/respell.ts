import { type Edit, insert, replace } from "../../engine/edits.js";
import type { MlFile } from "../file.js";
import type { Segment } from "../scopes/declarations.js";

const SYMBOL = /[!$%&*+\-./:<=>?@^|~#]/;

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

import { diffArrays } from "diff";
import { applyEdits, type Edit, lastAtOrBelow } from "./edits.js";
import { splitLines } from "./lines.js";

/** Puts `added` in the place of the old lines from `start` up to `end`, which count from 0. */
export interface LineChange {
  readonly start: number;
  readonly end: number;
  readonly added: readonly string[];
}

/** Comparing costs up to this many steps a line, so the bound keeps the whole linear. */
const MAX_DIFFERING_LINES = 1000;

/** What ordered edits do to the lines of a text. Only the lines that they touch are compared. */
export function lineChanges(text: string, lines: readonly string[], edits: readonly Edit[]): LineChange[] {
  const starts = [0];
  let offset = 0;
  for (const line of lines) if (line.endsWith("\n")) starts.push((offset += line.length));

  const blocks: { first: number; last: number; edits: Edit[] }[] = [];
  for (const edit of edits) {
    const first = lastAtOrBelow(starts, edit.start);
    let block = blocks.at(-1);
    if (!block || first > block.last) blocks.push((block = { first, last: first, edits: [] }));
    block.last = lastAtOrBelow(starts, edit.end);
    block.edits.push(edit);
  }
  return blocks.flatMap(({ first, last, edits }) => {
    const base = starts[first] ?? 0;
    const shifted = edits.map(({ start, end, text }) => ({ start: start - base, end: end - base, text }));
    const after = splitLines(applyEdits(text.slice(base, starts[last + 1]), shifted));
    return differences(first, lines.slice(first, last + 1), after);
  });
}

function differences(start: number, before: readonly string[], after: readonly string[]): LineChange[] {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const removed = before.slice(head, before.length - tail);
  const added = after.slice(head, after.length - tail);
  if (removed.length + added.length === 0) return [];
  const whole = { start: start + head, end: start + head + removed.length, added };
  if (removed.length < 2 && added.length < 2) return [whole];
  const known = new Set(removed);
  if (!added.some((line) => known.has(line))) return [whole];
  return compared(whole.start, removed, added) ?? paired(whole.start, removed, added) ?? [whole];
}

function compared(start: number, before: string[], after: string[]): LineChange[] | undefined {
  let line = start;
  return diffArrays(before, after, { maxEditLength: MAX_DIFFERING_LINES })?.flatMap(
    ({ added, removed, value }): LineChange[] => {
      if (added) return [{ start: line, end: line, added: value }];
      line += value.length;
      return removed ? [{ start: line - value.length, end: line, added: [] }] : [];
    },
  );
}

/** Past the bound, lines that were rewritten in place can still be told from those that were not. */
function paired(start: number, before: string[], after: string[]): LineChange[] | undefined {
  if (before.length !== after.length) return undefined;
  return after.flatMap((line, index) =>
    line === before[index] ? [] : [{ start: start + index, end: start + index + 1, added: [line] }],
  );
}

import { SourceError } from "./errors.js";

/** A stretch of source text, in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Puts `text` in the place of a span. */
export interface Edit extends Span {
  readonly text: string;
}

/** An edit with the name of the transform that made it. */
export interface NamedEdit extends Edit {
  readonly transform: string;
}

/** The offsets alone, so that a result keeps no node alive. */
export const spanOf = ({ start, end }: Span): Span => ({ start, end });

export function replace(span: Span, text: string): Edit {
  return { start: span.start, end: span.end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Source order. An insertion goes before a replacement that starts at the same offset. */
export function bySpan(a: Span, b: Span): number {
  return a.start - b.start || a.end - b.end;
}

/** Sorts edits, and refuses any that overlap. Insertions at one offset keep the order that they came in. */
export function orderEdits(edits: readonly NamedEdit[]): NamedEdit[] {
  const ordered = edits.toSorted(bySpan);
  let previous: NamedEdit | undefined;
  for (const edit of ordered) {
    if (previous && edit.start < previous.end) {
      const names =
        previous.transform === edit.transform ? edit.transform : `${previous.transform} and ${edit.transform}`;
      throw new SourceError(`two edits of ${names} overlap`, edit.start, "Each stretch of text takes one edit a step.");
    }
    previous = edit;
  }
  return ordered;
}

/** Splices ordered edits into a text. */
export function applyEdits(text: string, ordered: readonly Edit[]): string {
  const parts: string[] = [];
  let copied = 0;
  for (const edit of ordered) {
    parts.push(text.slice(copied, edit.start), edit.text);
    copied = edit.end;
  }
  parts.push(text.slice(copied));
  return parts.join("");
}

/** How much longer an edit makes the text. */
export function growthOf(edit: Edit): number {
  return edit.text.length - (edit.end - edit.start);
}

/** The offset before ordered edits that became `offset` after them. Inside new text, that is the edit's start. */
export function offsetBefore(ordered: readonly Edit[], offset: number): number {
  return offsetsBefore(ordered)(offset);
}

/** As `offsetBefore`, for many offsets: each look-up is a binary search. */
export function offsetsBefore(ordered: readonly Edit[]): (offset: number) => number {
  let growth = 0;
  const newStarts = ordered.map((edit) => {
    const start = edit.start + growth;
    growth += growthOf(edit);
    return start;
  });
  return (offset) => {
    const index = lastAtOrBelow(newStarts, offset);
    const edit = ordered[index];
    if (!edit) return offset;
    const pastNewText = offset - (newStarts[index] ?? 0) - edit.text.length;
    return pastNewText < 0 ? edit.start : edit.end + pastNewText;
  };
}

/** The index of the last of the ascending numbers that is at most `value`, or -1. */
export function lastAtOrBelow(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ascending[middle] ?? Infinity) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The one edit that turns a text into another, less what they share at both ends. */
export function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  if (head > 0 && isLowSurrogate(before, head)) head--;
  let tail = 0;
  while (
    tail < shorter - head &&
    before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)
  )
    tail++;
  if (tail > 0 && isLowSurrogate(before, before.length - tail)) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

/** Whether `offset` lies in the middle of a character that takes two UTF-16 units. */
export function isLowSurrogate(text: string, offset: number): boolean {
  return (text.charCodeAt(offset) & 0xfc00) === 0xdc00;
}

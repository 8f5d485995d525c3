import { bySpan, type Edit, replace, type Span } from "../../engine/edits.js";
import { lineBefore } from "../../engine/lines.js";

export interface Removal extends Span {
  /** What follows it takes its place, as when `(and` goes. */
  readonly leads?: boolean;
}

const isSpace = (character: string | undefined): boolean => character !== undefined && /\s/.test(character);

/** Takes tokens out of a manifest, each run of them with the white space on one side. Comments stay. */
export function removals(text: string, spans: readonly Removal[]): Edit[] {
  const runs: Removal[] = [];
  for (const span of spans.toSorted(bySpan)) {
    const run = runs.at(-1);
    if (run && text.slice(run.end, span.start).trim() === "") runs[runs.length - 1] = { ...run, end: span.end };
    else runs.push(span);
  }
  return runs.map((run) => replace(withSpace(text, run), ""));
}

function withSpace(text: string, { start, end, leads }: Removal): Span {
  let before = start;
  while (isSpace(text[before - 1])) before--;
  let after = end;
  while (isSpace(text[after])) after++;
  const mayJoinComment = text.slice(before, start).includes("\n") && /[;#]/.test(lineBefore(text, before));
  return leads || before === start || mayJoinComment ? { start, end: after } : { start: before, end };
}

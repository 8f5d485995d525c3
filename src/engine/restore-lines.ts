// A whole-text transform knows nothing of ignored lines, so they are put back into its result.
import type { Source } from "./definitions.js";
import { applyEdits, type Edit, editBetween } from "./edits.js";
import { cannotIgnore, type IgnoredLine, IgnoredLines } from "./ignore-comments.js";
import type { Language } from "./language.js";
import { type LineChange, lineChanges } from "./line-changes.js";
import { splitLines } from "./lines.js";

/** Throws a `SourceError` where a line's change cannot be told from that of others. */
export function withLinesRestored(
  language: Language,
  source: Source,
  result: string,
  ignored: IgnoredLines,
): { text: string; restored: IgnoredLine[] } {
  const refuse = (line: IgnoredLine): never => {
    throw cannotIgnore(line, "the transform moves it, or changes it together with other lines");
  };
  const restored: IgnoredLine[] = [];
  const edits = editsByLine(source.text, result).filter((edit) => {
    const line = ignored.touchedBy(edit);
    if (!line) return true;
    const isAlone = edit.start === line.start && edit.end === line.end;
    if (!isAlone || unclosed(edit.text) !== unclosed(source.text.slice(line.start, line.end))) refuse(line);
    restored.push(line);
    return false;
  });
  const text = applyEdits(source.text, edits);
  const kept = new IgnoredLines(language, { path: source.path, text }).lines;
  const [first] = restored;
  // The line, with its comment, has turned up in a second place.
  if (first && kept.length > ignored.lines.length) refuse(first);
  return { text, restored };
}

/** One for each run of changed lines, or for each of its lines if their number stays. */
function editsByLine(before: string, after: string): Edit[] {
  const lines = splitLines(before);
  const starts = [0];
  for (const line of lines) starts.push((starts.at(-1) ?? 0) + line.length);
  const runs: LineChange[] = [];
  for (const change of lineChanges(before, lines, [editBetween(before, after)])) {
    const last = runs.at(-1)?.end === change.start ? runs.pop() : undefined;
    runs.push(last ? { start: last.start, end: change.end, added: last.added.concat(change.added) } : change);
  }
  const edit = (start: number, end: number, text: string): Edit => ({
    start: starts[start] ?? 0,
    end: starts[end] ?? 0,
    text,
  });
  return runs.flatMap(({ start, end, added }) =>
    added.length === end - start
      ? added.map((line, index) => edit(start + index, start + index + 1, line))
      : edit(start, end, added.join("")),
  );
}

/** The brackets and tags of some lines whose partners stand elsewhere. If those differ, other lines change too. */
function unclosed(text: string): string {
  const marks: string[] = [];
  for (const [mark] of text.matchAll(/[()[\]{}]|<\/?[A-Za-z][\w.-]*|\/>/g)) {
    const isCloser = (each: string): boolean => /^(?:[)\]}]|<\/|\/>)/.test(each);
    if (isCloser(mark) && !isCloser(marks.at(-1) ?? ")")) marks.pop();
    else marks.push(mark);
  }
  return marks.join(" ");
}

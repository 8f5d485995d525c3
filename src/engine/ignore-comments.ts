// The comments that keep a file or a line out of a run.
import type { Source } from "./definitions.js";
import { type Edit, lastAtOrBelow, type Span } from "./edits.js";
import { SourceError } from "./errors.js";
import type { Language } from "./language.js";
import { startOfLine, startOfNextLine } from "./lines.js";

export const IGNORE_FILE = "migrate: ignore-file";
export const IGNORE = "migrate: ignore";
const IGNORE_LINE = /migrate: ignore(-next-line)?(?![\w-])/g;

type Commented = Pick<Language, "comments">;

export function isIgnoredFile(language: Commented, source: Source): boolean {
  const { text } = source;
  return (
    text.includes(IGNORE_FILE) &&
    language.comments(source).some(({ start, end }) => text.slice(start, end).includes(IGNORE_FILE))
  );
}

/** With its line end. */
export interface IgnoredLine extends Span {
  /** Where the comment says so. */
  readonly comment: number;
}

export class IgnoredLines {
  /** In order, each once. */
  readonly lines: readonly IgnoredLine[];
  readonly #text: string;
  readonly #ends: readonly number[];

  constructor(language: Commented, source: Source) {
    const { text } = source;
    const lines = text.includes(IGNORE) ? language.comments(source).flatMap((span) => linesOf(text, span)) : [];
    this.lines = [...new Map(lines.map((line) => [line.start, line])).values()].sort((a, b) => a.start - b.start);
    this.#text = text;
    // What is added at the end of the file joins a last line that has no line end.
    this.#ends = this.lines.map(({ end }) => (text[end - 1] === "\n" ? end : Infinity));
  }

  /** The first that a stretch lies on, or that an edit would change. */
  touchedBy(span: Span | Edit): IgnoredLine | undefined {
    for (let index = lastAtOrBelow(this.#ends, span.start) + 1; ; index++) {
      const line = this.lines[index];
      if (!line || line.start > span.end) return undefined;
      // A node has a `text` too, which is the source's.
      const isEdit = "text" in span && span.text !== this.#text.slice(span.start, span.end);
      if (isEdit ? !this.#spares(span, line) : line.start < span.end || span.start === span.end) return line;
    }
  }

  /** Whether the line is still there after an edit that reaches it, under its comment if that stands above it. */
  #spares({ start, end, text }: Edit, line: IgnoredLine): boolean {
    const source = this.#text;
    const from = line.comment < line.start ? startOfLine(source, line.comment) : line.start;
    const whole = (stretch: string): string => (stretch.endsWith("\n") ? stretch : `${stretch}\n`);
    const after = source.slice(startOfLine(source, Math.min(start, from)), start) + text + source.slice(end, line.end);
    const rest = end < line.end || after.endsWith("\n") ? "" : source.slice(end, startOfNextLine(source, end));
    return `\n${whole(after + rest)}`.includes(`\n${whole(source.slice(from, line.end))}`);
  }
}

/** The error of a line that its comment cannot keep out. */
export function cannotIgnore({ comment }: Pick<IgnoredLine, "comment">, reason: string): SourceError {
  return new SourceError(
    `the line that this comment ignores cannot stay as it is: ${reason}`,
    comment,
    `The file was left as it was. Remove the comment, or keep the whole file out with "${IGNORE_FILE}".`,
  );
}

function linesOf(text: string, { start, end }: Span): IgnoredLine[] {
  return [...text.slice(start, end).matchAll(IGNORE_LINE)].flatMap(({ index, 1: isNext }) => {
    const comment = start + index;
    const first = isNext ? startOfNextLine(text, end - 1) : startOfLine(text, comment);
    return first < text.length ? [{ start: first, end: startOfNextLine(text, first), comment }] : [];
  });
}

import { isLowSurrogate, lastAtOrBelow, type NamedEdit, type Span } from "./edits.js";

/** Both count from 1. A column counts characters (code points). */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** An error or a warning, ready to show. One about a whole file has no position. */
export interface Diagnostic extends Partial<Position> {
  readonly message: string;
  /** What the user can do about it. */
  readonly advice?: string;
  /** The column in UTF-16 units, where that differs. */
  readonly utf16Column?: number;
  /** The source around the position, within its line. */
  readonly excerpt?: { readonly before: string; readonly after: string };
  /** The transform that raised it. */
  readonly transform?: string;
  /** A warning that leaves the migration unfinished until the user acts on it. */
  readonly isBlocker?: boolean;
}

interface Point extends Position {
  readonly utf16Column: number;
}

export type PlacedEdit = NamedEdit & Ends;

interface Ends {
  readonly startsAt: Point;
  readonly endsAt: Point;
}

const EXCERPT_REACH = 100;

/** Turns offsets into positions. Ascending look-ups cost linear time in all, even on one huge line. */
export class LineIndex {
  readonly #lineStarts = [0];
  #last = { offset: 0, line: 1, column: 1 };

  constructor(readonly text: string) {
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) this.#lineStarts.push(end + 1);
  }

  positionOf(offset: number): Position {
    const line = lastAtOrBelow(this.#lineStarts, offset) + 1;
    const resumes = this.#last.line === line && this.#last.offset <= offset;
    let column = resumes ? this.#last.column : 1;
    for (let at = resumes ? this.#last.offset : this.#startOf(line); at < offset; at++) {
      if (!isLowSurrogate(this.text, at)) column++;
    }
    this.#last = { offset, line, column };
    return { line, column };
  }

  /** The column as editors and SARIF count it, where an emoji takes two. */
  utf16ColumnOf(offset: number): number {
    return offset - this.#startOf(lastAtOrBelow(this.#lineStarts, offset) + 1) + 1;
  }

  diagnostic(offset: number, words: Pick<Diagnostic, "message" | "advice" | "transform" | "isBlocker">): Diagnostic {
    const position = this.positionOf(offset);
    const nextLine = this.#lineStarts[position.line];
    let lineEnd = nextLine === undefined ? this.text.length : nextLine - 1;
    if (this.text[lineEnd - 1] === "\r") lineEnd--;
    let from = Math.max(this.#startOf(position.line), offset - EXCERPT_REACH);
    let to = Math.min(lineEnd, offset + EXCERPT_REACH);
    if (isLowSurrogate(this.text, from)) from--;
    if (isLowSurrogate(this.text, to)) to++;
    const utf16Column = this.utf16ColumnOf(offset);
    return {
      ...words,
      ...position,
      ...(utf16Column !== position.column && { utf16Column }),
      excerpt: { before: this.text.slice(from, offset), after: this.text.slice(offset, to) },
    };
  }

  #startOf(line: number): number {
    return this.#lineStarts[line - 1] ?? 0;
  }
}

/** Gives ordered edits their lines and columns. */
export function placeEdits<Stretch extends Span>(text: string, edits: readonly Stretch[]): (Stretch & Ends)[] {
  const lines = new LineIndex(text);
  const pointAt = (offset: number): Point => ({
    ...lines.positionOf(offset),
    utf16Column: lines.utf16ColumnOf(offset),
  });
  return edits.map((edit) => ({ ...edit, startsAt: pointAt(edit.start), endsAt: pointAt(edit.end) }));
}

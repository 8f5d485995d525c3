import type { Span } from "../../../engine/edits.js";
import { IntTable } from "../../../syntax/int-table.js";

export enum Kind {
  /** Before the first token and after the last. */
  None,
  Name,
  /** `var"…"` */
  QuotedName,
  /** A word that every version reserves. */
  Keyword,
  Number,
  Character,
  /** A whole string or command. `$name` is part of its text. */
  String,
  /** The pieces of a string around `$(…)`: `"…$(`, `)…$(` and `)…"`. */
  StringHead,
  StringMiddle,
  StringTail,
  Operator,
  Adjoint,
  Colon,
  Dot,
  At,
  Comma,
  Semicolon,
  Open,
  Close,
}

/** What parts a token from the one before it. A comment is a space. */
export enum Gap {
  None,
  Space,
  Line,
}

const KIND_BITS = 8;

/** A file's tokens by index. */
export class Tokens {
  readonly comments: Span[] = [];
  /** Kind and gap, start and end. */
  readonly #table: IntTable;

  constructor(readonly text: string) {
    this.#table = new IntTable(text.length >> 3);
  }

  get count(): number {
    return this.#table.length;
  }

  push(kind: Kind, gap: Gap, start: number, end: number): void {
    this.#table.push(kind | (gap << KIND_BITS), start, end);
  }

  kind(index: number): Kind {
    return this.#table.get(index, 0, 0) & ((1 << KIND_BITS) - 1);
  }

  /** The end of the file is a line end. */
  gap(index: number): Gap {
    return index < this.count ? this.#table.get(index, 0, 0) >> KIND_BITS : Gap.Line;
  }

  start(index: number): number {
    return this.#table.get(index, 1, 0);
  }

  end(index: number): number {
    return this.#table.get(index, 2, 0);
  }

  span(index: number): Span {
    return { start: this.start(index), end: this.end(index) };
  }

  spelling(index: number): string {
    return this.text.slice(this.start(index), this.end(index));
  }

  is(index: number, spelling: string): boolean {
    const start = this.start(index);
    return this.end(index) - start === spelling.length && this.text.startsWith(spelling, start);
  }

  /** Whether the token is of a kind, and stands right against the one before it. */
  touches(index: number, kind: Kind): boolean {
    return this.kind(index) === kind && this.gap(index) === Gap.None;
  }

  /** The indices of the tokens that are spelled so, in order. */
  find(spelling: string): number[] {
    const found: number[] = [];
    if (!this.text.includes(spelling)) return found;
    for (let index = 0; index < this.count; index++) if (this.is(index, spelling)) found.push(index);
    return found;
  }
}

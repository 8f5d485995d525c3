import type { Span } from "../engine/edits.js";
import { IntTable } from "./int-table.js";

/** The kind of a file's last token, and of every index outside the file. */
export type EndOfFile = "end-of-file";

const START = 0;
const END = 1;
const PARTNER = 2;

/** A file's tokens by index. The last is the end of the file. Comments and white space lie between them. */
export class TokenTable<Kind extends string = string> {
  readonly kinds: (Kind | EndOfFile)[] = [];
  readonly comments: Span[] = [];
  readonly #table: IntTable;

  constructor(readonly text: string) {
    this.#table = new IntTable(text.length >> 2);
  }

  get length(): number {
    return this.kinds.length;
  }

  push(kind: Kind | EndOfFile, start: number, end: number, partner = this.kinds.length): void {
    this.kinds.push(kind);
    this.#table.push(start, end, partner);
  }

  /** Makes the next token the partner of an opening bracket. */
  closeNext(opener: number): void {
    this.#table.set(opener, PARTNER, this.kinds.length);
  }

  kind(index: number): Kind | EndOfFile {
    return index >= 0 && index < this.kinds.length ? (this.kinds[index] as Kind) : "end-of-file";
  }

  start(index: number): number {
    return this.#table.get(index, START, this.text.length);
  }

  end(index: number): number {
    return this.#table.get(index, END, this.text.length);
  }

  /** The last token of what a token opens, such as a bracket's closer, if the lexer paired them. Else its own index. */
  partner(index: number): number {
    return this.#table.get(index, PARTNER, index);
  }

  /** The text from one token through another. */
  spelling(first: number, last = first): string {
    return this.text.slice(this.start(first), this.end(last));
  }

  /** The first token that ends after an offset. */
  indexAt(offset: number): number {
    let low = 0;
    let high = this.kinds.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.end(middle) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The tokens whose spelling holds a text. Searching for it costs far less than spelling every token. */
  holding(part: string): number[] {
    const found: number[] = [];
    for (let at = this.text.indexOf(part); at >= 0; at = this.text.indexOf(part, at + 1)) {
      const index = this.indexAt(at);
      if (this.start(index) <= at && found.at(-1) !== index) found.push(index);
    }
    return found;
  }
}

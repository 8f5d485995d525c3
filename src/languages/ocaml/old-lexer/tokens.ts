import type { Span } from "../../../engine/edits.js";
import { IntTable } from "../../../syntax/int-table.js";

export const Kind = {
  /** What lies before the first token and after the last. */
  None: 0,
  /** A lowercase name, raw or not, or a keyword: which words are keywords depends on the edition. */
  Word: 1,
  Capitalized: 2,
  /** `~name:` or `?name:`. */
  Label: 3,
  /** A number, character, string or quoted extension. */
  Literal: 4,
  Symbol: 5,
  /** A name in the grammar of a `.mll` or `.mly` file, which the generator copies into OCaml code. */
  GrammarName: 6,
  /** Where such a grammar gives way to OCaml, or takes over again. */
  Boundary: 7,
} as const;

export type Kind = (typeof Kind)[keyof typeof Kind];

export const RAW_PREFIX = "\\#";

/** The tokens of a text, by index. Comments, directives and white space lie between them. */
export class Tokens {
  readonly comments: Span[] = [];
  /** Kind, start and end of each token. */
  readonly #table: IntTable;
  #partners: Int32Array | undefined;

  constructor(readonly text: string) {
    this.#table = new IntTable(text.length >> 3);
  }

  get length(): number {
    return this.#table.length;
  }

  push(kind: Kind, start: number, end: number): void {
    this.#table.push(kind, start, end);
  }

  kind(index: number): Kind {
    return this.#table.get(index, 0, Kind.None) as Kind;
  }

  start(index: number): number {
    return this.#offset(index, 1);
  }

  end(index: number): number {
    return this.#offset(index, 2);
  }

  spelling(index: number): string {
    return this.text.slice(this.start(index), this.end(index));
  }

  /** The spelling of a keyword, name or symbol of OCaml, and "" for any other token. */
  code(index: number): string {
    const kind = this.kind(index);
    return kind === Kind.Word || kind === Kind.Symbol ? this.spelling(index) : "";
  }

  /** The part of a word or label that is its name, with the `\#` of a raw one. */
  nameSpan(index: number): Span {
    const trim = this.kind(index) === Kind.Label ? 1 : 0;
    return { start: this.start(index) + trim, end: this.end(index) - trim };
  }

  isRaw(index: number): boolean {
    return this.text.startsWith(RAW_PREFIX, this.nameSpan(index).start);
  }

  /** The lowercase name that a token holds, however it is written, and "" if it holds none. */
  name(index: number): string {
    const kind = this.kind(index);
    if (kind !== Kind.Word && kind !== Kind.Label && kind !== Kind.GrammarName) return "";
    const { start, end } = this.nameSpan(index);
    return this.text.slice(this.isRaw(index) ? start + RAW_PREFIX.length : start, end);
  }

  /** The tokens whose spelling holds a text. Searching for it costs far less than spelling every token. */
  holding(part: string): number[] {
    const found: number[] = [];
    let index = 0;
    for (let at = this.text.indexOf(part); at >= 0; at = this.text.indexOf(part, at + 1)) {
      while (this.end(index) <= at) index++;
      if (this.start(index) <= at && found.at(-1) !== index) found.push(index);
    }
    return found;
  }

  opens(index: number): boolean {
    return this.kind(index) === Kind.Symbol && "([{".includes(this.text.charAt(this.start(index)));
  }

  closes(index: number): boolean {
    return this.kind(index) === Kind.Symbol && ")]}".includes(this.text.charAt(this.end(index) - 1));
  }

  /** The bracket that matches a bracket. Any other token, and a bracket that nothing matches, is its own partner. */
  partner(index: number): number {
    this.#partners ??= this.#matchBrackets();
    return this.#partners[index] ?? index;
  }

  #matchBrackets(): Int32Array {
    const partners = new Int32Array(this.length);
    const open: number[] = [];
    for (let index = 0; index < this.length; index++) {
      if (this.kind(index) === Kind.Boundary) open.length = 0;
      const partner = (this.closes(index) ? open.pop() : undefined) ?? index;
      partners[index] = partner;
      partners[partner] = index;
      if (this.opens(index)) open.push(index);
    }
    return partners;
  }

  #offset(index: number, column: 1 | 2): number {
    return this.#table.get(index, column, index < 0 ? 0 : this.text.length);
  }
}

import { SourceError } from "../../../engine/errors.js";
import { SyntaxCursor } from "../../../syntax/cursor.js";
import type { EndOfFile } from "../../../syntax/tokens.js";
import type { IsNew } from "../lexer/tokenize.js";
import { Gap, type TokenKind, type Tokens } from "../lexer/tokens.js";
import type { NodeKind } from "../node-kinds.js";

export type Kind = TokenKind | EndOfFile | "line-end";

export const kinds = (...list: Kind[]): ReadonlySet<Kind> => new Set(list);

/** The ways in which the code around an expression changes its reading. They combine as bits. */
export const Mode = {
  Plain: 0,
  /** Between the `?` and the `:` of a conditional. */
  NoRange: 1,
  /** A space can part two expressions, as in `[a -b]` and `@m a (b)`. */
  Spaced: 2,
  /** A `for` starts a generator, and no loop. */
  Generator: 4,
  /** `begin` and `end` are indices. */
  Index: 8,
  /** A line end is a space. */
  Bracketed: 16,
  NoWhere: 32,
  /** The nearest brackets are parentheses that call nothing. */
  Grouped: 64,
} as const;

/** What the text alone does not settle. */
export interface Dialect {
  readonly isNew: IsNew;
  /** Where `typegroup` opens a block in new code. 1.14 itself has "all". */
  readonly groups: "all" | "evident" | "none";
}

const DESCRIPTIONS: Partial<Record<Kind, string>> = { name: "a name", "end-of-file": "the end of the file" };
const CLOSERS = kinds("else", "elseif", "catch", "finally", ",", ")", "]", "}", ";", "end-of-file");

export class Cursor extends SyntaxCursor<NodeKind, TokenKind, Tokens> {
  mode: number = Mode.Plain;
  /** That of the last node with an infix operator. */
  lastOperator: Kind | undefined;

  constructor(
    tokens: Tokens,
    readonly dialect: Dialect,
  ) {
    super(tokens, DESCRIPTIONS);
  }

  get isNew(): boolean {
    return this.dialect.isNew(this.tokens.start(this.index));
  }

  isIn(mode: number): boolean {
    return (this.mode & mode) !== 0;
  }

  /** Gives the mode to go back to. */
  switchMode(on: number, off = 0): number {
    const { mode } = this;
    this.mode = (mode & ~off) | on;
    return mode;
  }

  /** The current kind, unless a line end that counts comes first. */
  get ahead(): Kind {
    return this.tokens.gap(this.index) >= Gap.Line && !this.isIn(Mode.Bracketed) ? "line-end" : this.kind;
  }

  /** The same for the token after it. */
  get second(): Kind {
    return this.tokens.gap(this.index + 1) >= Gap.Line && !this.isIn(Mode.Bracketed) ? "line-end" : this.peek();
  }

  eatAhead(kind: TokenKind): boolean {
    return this.kind === kind && this.ahead === kind && this.eat(kind);
  }

  /** Whether nothing stands between the current token and the one before it. */
  get isAdjacent(): boolean {
    return this.tokens.touches(this.index);
  }

  expectAdjacent(): void {
    if (!this.isAdjacent) this.refuse(`no space may stand before this ${this.tokens.spelling(this.index).charAt(0)}`);
  }

  atWord(word: string): boolean {
    return this.kind === "name" && this.tokens.is(this.index, word);
  }

  closes(kind: Kind): boolean {
    return CLOSERS.has(kind) || (kind === "end" && !this.isIn(Mode.Index));
  }

  /** Whether no expression can start there. */
  stops(kind: Kind): boolean {
    return kind === "line-end" || this.closes(kind);
  }

  /** The id of the node that was finished last. */
  get lastId(): number {
    return this.table.kinds.length - 1;
  }

  get lastKind(): NodeKind | undefined {
    return this.table.kinds[this.lastId];
  }

  /** The node that was finished last, or what it holds if it is parentheses. */
  get innerId(): number {
    let id = this.lastId;
    while (this.table.kinds[id] === "Parentheses") id--;
    return id;
  }

  get innerKind(): NodeKind | undefined {
    return this.table.kinds[this.innerId];
  }

  get followsNumber(): boolean {
    return this.innerKind === "Constant" && this.tokens.kind(this.table.last(this.innerId)) === "number";
  }

  /** The id of the first child of a node that starts with it. */
  leadingChild(id: number): number {
    const first = this.table.first(id);
    do id--;
    while (this.table.first(id) > first);
    return id;
  }

  /** Reads the `end` of the form that starts at a token. */
  expectEnd(opener: number): void {
    if (this.at("end-of-file")) this.refuse(`this ${this.tokens.spelling(opener)} has no end`, opener);
    this.expect("end");
  }

  /** Makes the current token a node. */
  leaf(kind: NodeKind): void {
    this.table.push(kind, this.index, this.index);
    this.next();
  }

  refuse(message: string, index = this.index): never {
    throw new SourceError(message, this.tokens.start(index));
  }
}

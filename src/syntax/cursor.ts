import { SourceError } from "../engine/errors.js";
import { MAX_NESTING, tooDeep } from "../engine/limits.js";
import { NodeTable } from "./node-table.js";
import type { EndOfFile, TokenTable } from "./tokens.js";

/** How many times over a file's tokens may be read again in all. Real code stays below one. */
const REREAD_FACTOR = 20;

/** A parser's place in the tokens, and the nodes that it has finished. */
export class SyntaxCursor<NodeKind extends string, TokenKind extends string, Tokens extends TokenTable<TokenKind>> {
  readonly table: NodeTable<NodeKind>;
  index = 0;
  kind: TokenKind | EndOfFile;
  #depth = 0;
  #rereadsLeft: number;

  constructor(
    readonly tokens: Tokens,
    /** What messages call the kinds that are not their own spelling. */
    private readonly descriptions: Partial<Record<TokenKind | EndOfFile, string>>,
  ) {
    this.table = new NodeTable(tokens.length);
    this.kind = tokens.kind(0);
    this.#rereadsLeft = tokens.length * REREAD_FACTOR;
  }

  at(kind: TokenKind | EndOfFile): boolean {
    return this.kind === kind;
  }

  peek(distance = 1): TokenKind | EndOfFile {
    return this.tokens.kind(this.index + distance);
  }

  moveTo(index: number): void {
    this.index = index;
    this.kind = this.tokens.kind(index);
  }

  next(): void {
    this.moveTo(this.index + 1);
  }

  eat(kind: TokenKind | EndOfFile): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  expect(kind: TokenKind | EndOfFile): void {
    if (!this.eat(kind)) this.fail(this.descriptions[kind] ?? kind);
  }

  fail(expected: string): never {
    const spelling = this.tokens.spelling(this.index);
    const isShown = spelling !== "" && spelling.length <= 30 && !spelling.includes("\n");
    const found = isShown ? spelling : (this.descriptions[this.kind] ?? `a long ${this.kind}`);
    throw new SourceError(`expected ${expected} but found ${found}`, this.tokens.start(this.index));
  }

  /** The index just after the token at `index`, or after the whole group if it opens one. */
  after(index: number): number {
    return this.tokens.partner(index) + 1;
  }

  /** Records a node from the token `first` through the last token read. */
  finish(kind: NodeKind, first: number): void {
    this.table.push(kind, first, this.index - 1);
  }

  /** Every rule that can call itself without a bracket in between counts its depth. Gives the current index. */
  enter(): number {
    if (++this.#depth > MAX_NESTING + 1) throw tooDeep(this.tokens.start(this.index));
    return this.index;
  }

  leave(kind?: NodeKind, first = this.index): void {
    this.#depth--;
    if (kind) this.finish(kind, first);
  }

  /** Tries a reading. What it read stays read only if it ends without an error and returns true. */
  attempt(read: () => boolean): boolean {
    const { index, table } = this;
    const depth = this.#depth;
    const nodeCount = table.kinds.length;
    try {
      if (read()) return true;
    } catch (error) {
      if (!(error instanceof SourceError) || this.#rereadsLeft < 0) throw error;
    }
    this.#rereadsLeft -= this.index - index;
    if (this.#rereadsLeft < 0)
      throw new SourceError("ambiguous code is nested too deeply here", this.tokens.start(index));
    this.moveTo(index);
    this.#depth = depth;
    table.truncate(nodeCount);
    return false;
  }
}

import { SourceError } from "../../../engine/errors.js";
import { SyntaxCursor } from "../../../syntax/cursor.js";
import type { EndOfFile } from "../../../syntax/tokens.js";
import type { Embedding, TokenKind, Tokens } from "../lexer/tokens.js";
import type { NodeKind } from "../node-kinds.js";

export type Kind = TokenKind | EndOfFile;

export const kinds = (...list: Kind[]): ReadonlySet<Kind> => new Set(list);

const DESCRIPTIONS: Partial<Record<Kind, string>> = {
  name: "a name",
  capitalized: "a capitalized name",
  string: "a string",
  boundary: "the end of the OCaml code",
  "end-of-file": "the end of the file",
};

export class Cursor extends SyntaxCursor<NodeKind, TokenKind, Tokens> {
  /** The tokens where a word that only some editions reserve was read as a keyword. */
  readonly keywords = new Set<number>();
  /** The part of a .mll or .mly file that is being read. */
  embedding: Embedding | undefined;

  constructor(tokens: Tokens) {
    super(tokens, DESCRIPTIONS);
  }

  /** The kind of the node that was finished last. */
  get lastKind(): NodeKind | undefined {
    return this.table.kinds[this.table.kinds.length - 1];
  }

  atWord(word: string): boolean {
    const { tokens, index } = this;
    const start = tokens.start(index);
    return this.kind === "name" && tokens.end(index) - start === word.length && tokens.text.startsWith(word, start);
  }

  takeAsKeyword(): void {
    this.keywords.add(this.index);
    this.next();
  }

  /** Whether nothing stands between the current token and the one before it. */
  get isAdjacent(): boolean {
    return this.tokens.end(this.index - 1) === this.tokens.start(this.index);
  }

  /** Makes the current token a node. */
  leaf(kind: NodeKind): void {
    this.table.push(kind, this.index, this.index);
    this.next();
  }

  expectLeaf(token: Kind, kind: NodeKind): void {
    this.expect(token);
    this.finish(kind, this.index - 1);
  }

  refuse(message: string, index = this.index): never {
    throw new SourceError(message, this.tokens.start(index));
  }

  /** Closes a chain that nests to the right, given the first token of each link. */
  finishChain(kind: NodeKind, firsts: readonly number[]): void {
    for (let link = firsts.length - 1; link >= 0; link--) this.finish(kind, firsts[link] as number);
  }
}

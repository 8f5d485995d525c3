import { SyntaxCursor } from "../../../syntax/cursor.js";
import type { TokenKind } from "../lexer/kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import type { NodeKind } from "../tree.js";
import type { DetailKind } from "./details.js";

const DESCRIPTIONS: Partial<Record<TokenKind, string>> = {
  lower: "a lower-case name",
  upper: "a capitalised name",
  string: "a string",
  "closing-tag": "a closing tag",
  "template-close": "}",
  "end-of-file": "the end of the file",
};

export class Cursor extends SyntaxCursor<NodeKind | DetailKind, TokenKind, Tokens> {
  constructor(
    tokens: Tokens,
    readonly modernFrom: number,
    private readonly recordsDetails = false,
  ) {
    super(tokens, DESCRIPTIONS);
  }

  /** Records a node that only the resolver needs. By default it is the last token read. */
  detail(kind: DetailKind, first = this.index - 1, last = this.index - 1): void {
    if (this.recordsDetails && first <= last) this.table.push(kind, first, last);
  }

  /** Whether the rules of 3.8 hold here. */
  get modern(): boolean {
    return this.index >= this.modernFrom;
  }

  /** Reason's parser supplies a `;` here, if one can stand here. */
  get followsDocComment(): boolean {
    return this.tokens.documented.has(this.index);
  }

  afterAttributes(from = this.index): number {
    let index = from;
    while (this.tokens.kind(index) === "[@") index = this.after(index);
    return index;
  }

  kindAfterAttributes(): TokenKind {
    return this.tokens.kind(this.afterAttributes());
  }

  /** Reads elements that commas separate, a trailing comma, and the closer. */
  commaList(closer: TokenKind, element: (p: Cursor) => void): void {
    while (this.kind !== closer) {
      element(this);
      if (!this.eat(",")) break;
    }
    if (!this.eat(closer)) this.fail(`, or ${closer}`);
  }
}

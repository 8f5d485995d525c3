import type { Span } from "../../../engine/edits.js";
import { TokenTable } from "../../../syntax/tokens.js";
import type { TokenKind } from "./kinds.js";

/** A version attribute. It is no token, so a file has the same tokens with and without it. */
export interface MarkerSpan extends Span {
  /** How many tokens come before it. */
  readonly tokensBefore: number;
  /** The offset of its `;`, if it is an item of its own. */
  semicolon?: number;
}

/**
 * Line directives, the shebang and doc comments are among the comments, as they may stand anywhere. The partner of a
 * piece of an operator is the last piece.
 */
export class Tokens extends TokenTable<TokenKind> {
  /** The tokens that a doc comment precedes. To Reason's parser it is an attribute, which can start a statement. */
  readonly documented = new Set<number>();
  readonly markers: MarkerSpan[] = [];
}

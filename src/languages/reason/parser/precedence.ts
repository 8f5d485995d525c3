import { isWhiteSpaceAt } from "../lexer/characters.js";
import type { TokenKind } from "../lexer/kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import type { Cursor } from "./cursor.js";

/** From loose to tight, as reason_parser.mly declares them. */
export enum Precedence {
  /** A function's body or a ternary's last branch, which takes in all that follows. */
  Body,
  Assignment,
  ReferenceAssignment,
  Ternary,
  Else,
  Or,
  And,
  Comparison,
  Range,
  Concatenation,
  Sum,
  Product,
  Power,
  Attribute,
  Unary,
}

const INFIX = new Map<TokenKind, Precedence>(
  (
    [
      [Precedence.ReferenceAssignment, [":="]],
      [Precedence.Or, ["||", "or"]],
      [Precedence.And, ["&&", "&"]],
      [Precedence.Comparison, ["infix0", "<", ">", ">..."]],
      [Precedence.Range, ["<..>"]],
      [Precedence.Concatenation, ["infix1"]],
      [Precedence.Sum, ["infix2", "+", "+.", "-", "-.", "+="]],
      [Precedence.Product, ["infix3", "*", "%", "/>"]],
      [Precedence.Power, ["infix4"]],
    ] as const
  ).flatMap(([precedence, kinds]) => kinds.map((kind) => [kind, precedence] as const)),
);

/** The precedence of the infix operator at a token, if there is one. */
export function precedenceAt(tokens: Tokens, index: number): Precedence | undefined {
  const kind = tokens.kind(index);
  const startsPieces = kind === "=" && tokens.partner(index) > index;
  return startsPieces ? Precedence.Comparison : INFIX.get(kind);
}

/** The index just after an operator. The grammar also reads `> >` as `>>`. */
export function afterOperator(tokens: Tokens, index: number): number {
  const isLoneGreater = (at: number): boolean => tokens.kind(at) === ">" && tokens.partner(at) === at;
  return isLoneGreater(index) && isLoneGreater(index + 1) ? index + 2 : tokens.partner(index) + 1;
}

export function groupsToTheRight(precedence: Precedence): boolean {
  return precedence <= Precedence.And || precedence === Precedence.Concatenation || precedence === Precedence.Power;
}

/** Whether the token is a `<` that 3.8 would take for the start of JSX or of type arguments. */
export function isTightLess(tokens: Tokens, index: number): boolean {
  const end = tokens.end(index);
  // Before a comment, the lexer has already made it an infix operator.
  const isLoose = isWhiteSpaceAt(tokens.text, end) || tokens.text[end] === "/";
  return tokens.kind(index) === "<" && tokens.partner(index) === index && !isLoose;
}

export function checkComparison(p: Cursor): void {
  if (p.at("<") && p.modern && isTightLess(p.tokens, p.index)) p.fail("a space after the comparison <");
}

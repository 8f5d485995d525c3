import type { NodeKind } from "../tree.js";
import { classifyHead, Followed } from "./arrows.js";
import { attributes, extensionSuffix } from "./attributes.js";
import { braces } from "./braces.js";
import type { Cursor } from "./cursor.js";
import { parameters } from "./functions.js";
import { items } from "./items.js";
import { atOperatorName } from "./names.js";
import { pattern } from "./patterns.js";
import { afterOperator, checkComparison, groupsToTheRight, Precedence, precedenceAt } from "./precedence.js";
import { atDocumentedOperand, primary, simpleExpression, Suffixes } from "./simple-expressions.js";
import { eatTypeConstraint, typeWithoutArrow } from "./types.js";

/** A construct that still lacks its last operand. */
interface Unfinished {
  readonly kind: NodeKind;
  readonly precedence: Precedence;
  readonly first: number;
}

/**
 * Operator-precedence parsing with an explicit stack, so that a chain of operators, `else if`s or arrows of any
 * length takes no recursion.
 */
export function expression(p: Cursor, followed: number = Followed.ByNothing): void {
  p.enter();
  const stack: Unfinished[] = [];
  for (;;) {
    const first = p.index;
    const unfinished = operand(p, followed) ?? operator(p, stack, first, followed);
    if (!unfinished) break;
    stack.push(unfinished);
  }
  finishTighterThan(p, stack, -1, 0);
  p.leave();
}

/** An element of a list in brackets, which may carry a type. */
export function constrainedExpression(p: Cursor): void {
  const first = p.index;
  expression(p, Followed.ByConstraint);
  if (eatTypeConstraint(p)) p.finish("Constraint", first);
}

/** Gives the first token of what is then the left operand. */
function finishTighterThan(p: Cursor, stack: Unfinished[], precedence: number, operandStart: number): number {
  let first = operandStart;
  for (let top = stack.at(-1); top && top.precedence > precedence; top = stack.at(-1)) {
    stack.pop();
    first = top.first;
    p.finish(top.kind, first);
  }
  return first;
}

/** Reads what joins the operand that starts at `operandStart` to another, if anything does. */
function operator(p: Cursor, stack: Unfinished[], operandStart: number, followed: number): Unfinished | undefined {
  if (followed & Followed.ByStatement && atDocumentedOperand(p)) return undefined;
  const precedence = precedenceAt(p.tokens, p.index);
  if (precedence !== undefined) {
    const first = finishTighterThan(p, stack, groupsToTheRight(precedence) ? precedence : precedence - 1, operandStart);
    operatorToken(p);
    return { kind: "Binary", precedence, first };
  }
  if (p.at("=") && endsAssignable(p)) {
    operatorToken(p);
    return { kind: "Assignment", precedence: Precedence.Assignment, first: operandStart };
  }
  if (!p.at("?")) return undefined;
  const first = finishTighterThan(p, stack, Precedence.Ternary, operandStart);
  p.next();
  const colon = followed & Followed.ByColon ? Followed.BySecondColon : Followed.ByColon;
  expression(p, (followed & ~Followed.ByStatement) | colon);
  p.expect(":");
  return { kind: "Ternary", precedence: Precedence.Body, first };
}

function operatorToken(p: Cursor): void {
  const first = p.index;
  checkComparison(p);
  p.moveTo(afterOperator(p.tokens, first));
  p.finish("Operator", first);
}

function endsAssignable({ table }: Cursor): boolean {
  const kind = table.kinds.at(-1);
  return kind === "Name" || kind === "Field" || kind === "Index";
}

/** Reads a whole operand, or the start of one that ends in an expression. */
function operand(p: Cursor, followed: number): Unfinished | undefined {
  const first = p.index;
  const suffixes = followed & Followed.ByStatement ? Suffixes.UntilDocComment : Suffixes.All;
  switch (p.kind) {
    case "lower":
    case "(":
    case "_": {
      const head = classifyHead(p, followed);
      if (head === "parameters") return arrowFunction(p, first);
      if (head === "other") simpleExpression(p, suffixes);
      return undefined;
    }
    case "[@":
      attributes(p);
      return { kind: "Attributed", precedence: Precedence.Attribute, first };
    case "-":
    case "-.":
    case "+":
    case "+.":
    case "!":
      p.next();
      return { kind: "Unary", precedence: Precedence.Unary, first };
    case "fun":
      keyword(p);
      if (!p.at("|")) return arrowFunction(p, first);
      cases(p, () => expression(p, followed));
      return finished(p, "CaseFunction", first);
    case "if":
      conditionAndBody(p);
      return p.eat("else") ? { kind: "If", precedence: Precedence.Else, first } : finished(p, "If", first);
    case "switch":
    case "try":
      switchExpression(p);
      return finished(p, "Switch", first);
    case "while":
      conditionAndBody(p);
      return finished(p, "Loop", first);
    case "for":
      forLoop(p);
      return finished(p, "Loop", first);
    case "assert":
    case "lazy":
      p.next();
      simpleExpression(p);
      return finished(p, "Assertion", first);
    default:
      simpleExpression(p, suffixes);
      return undefined;
  }
}

function finished(p: Cursor, kind: NodeKind, first: number): undefined {
  p.finish(kind, first);
}

function keyword(p: Cursor): void {
  p.next();
  extensionSuffix(p);
}

function arrowFunction(p: Cursor, first: number): Unfinished | undefined {
  if (p.at("(") && !atOperatorName(p)) parameters(p);
  else pattern(p);
  if (p.eat(":")) typeWithoutArrow(p);
  if (p.at("{")) {
    braces(p);
    return finished(p, "Function", first);
  }
  p.expect("=>");
  return { kind: "Function", precedence: Precedence.Body, first };
}

function conditionAndBody(p: Cursor): void {
  keyword(p);
  if (!p.at("(") && !p.at("{")) p.fail("a condition in parentheses");
  primary(p, Suffixes.NoCalls);
  simpleExpression(p);
}

function forLoop(p: Cursor): void {
  keyword(p);
  p.expect("(");
  pattern(p);
  p.expect("in");
  expression(p);
  if (!p.eat("downto")) p.expect("to");
  expression(p);
  p.expect(")");
  simpleExpression(p);
}

function switchExpression(p: Cursor): void {
  keyword(p);
  simpleExpression(p, Suffixes.NoBraces);
  p.expect("{");
  cases(p, () => items(p, "block"));
  p.expect("}");
}

function cases(p: Cursor, body: () => void): void {
  do {
    const first = p.index;
    p.expect("|");
    pattern(p);
    if (p.eat("when")) expression(p, Followed.ByArrow);
    p.expect("=>");
    if (!p.eat(".")) body();
    p.finish("Case", first);
  } while (p.at("|"));
}

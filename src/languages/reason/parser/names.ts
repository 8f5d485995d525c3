import type { TokenKind } from "../lexer/kinds.js";
import type { Cursor } from "./cursor.js";
import { afterOperator, checkComparison, precedenceAt } from "./precedence.js";

const OTHER_OPERATORS: ReadonlySet<TokenKind> = new Set([
  "prefix",
  "!",
  "^",
  "let-operator",
  "and-operator",
  "sharp-operator",
  "::",
]);

/** Whether `(` starts an operator's name, as in `(>>=)`. */
export function atOperatorName(p: Cursor, open = p.index): boolean {
  const { tokens } = p;
  if (tokens.kind(open) !== "(" || tokens.partner(open) !== afterOperator(tokens, open + 1)) return false;
  return precedenceAt(tokens, open + 1) !== undefined || OTHER_OPERATORS.has(tokens.kind(open + 1));
}

export function operatorName(p: Cursor): void {
  p.next();
  const first = p.index;
  checkComparison(p);
  p.moveTo(afterOperator(p.tokens, first));
  p.finish("OperatorName", first);
  p.next();
}

export function valueName(p: Cursor): void {
  if (atOperatorName(p)) operatorName(p);
  else p.expect("lower");
}

/** A name that a pattern binds. */
export function variable(p: Cursor): void {
  const first = p.index;
  valueName(p);
  p.detail("Variable", first);
}

export function anyName(p: Cursor): void {
  if (!p.eat("lower") && !p.eat("upper")) p.fail("a name");
}

/** `A.B` */
export function modulePath(p: Cursor): void {
  p.expect("upper");
  while (p.at(".") && p.peek() === "upper") p.moveTo(p.index + 2);
}

/** `x` or `A.B.x` */
export function fieldPath(p: Cursor): void {
  while (p.eat("upper")) p.expect(".");
  p.expect("lower");
}

/** A record's field, whose path may name a module. */
export function fieldName(p: Cursor): void {
  const first = p.index;
  fieldPath(p);
  p.detail("Qualifier", first, p.index - 3);
}

export function className(p: Cursor): void {
  const first = p.index;
  fieldPath(p);
  p.detail("ClassUse", first);
}

/** `A.F(X).B`: a module path that may apply functors. */
export function functorPath(p: Cursor): void {
  for (;;) {
    p.expect("upper");
    while (p.eat("(")) p.commaList(")", moduleUse);
    if (!p.at(".") || p.peek() !== "upper") return;
    p.next();
  }
}

export function moduleUse(p: Cursor): void {
  const first = p.index;
  functorPath(p);
  p.detail("ModuleUse", first);
}

/** `t` or `F(X).t` */
export function typePath(p: Cursor): void {
  if (p.at("upper")) {
    functorPath(p);
    p.expect(".");
  }
  p.expect("lower");
}

export function atVariantTag(p: Cursor): boolean {
  return p.at(p.modern ? "#" : "`");
}

export function variantTag(p: Cursor): void {
  const first = p.index;
  p.next();
  anyName(p);
  p.finish("VariantTag", first);
}

/** A class type `#c`, or a pattern `#t` for all the tags of a type. */
export function atHashType(p: Cursor): boolean {
  return p.at(p.modern ? "*" : "#");
}

export function hashType(p: Cursor): void {
  const first = p.index;
  p.next();
  typePath(p);
  p.detail("TypeUse", first + 1);
  p.finish("HashType", first);
}

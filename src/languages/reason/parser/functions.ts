import { eatAfterAttributes, extensionSuffix } from "./attributes.js";
import { braces } from "./braces.js";
import type { Cursor } from "./cursor.js";
import { constrainedExpression, expression } from "./expressions.js";
import { atOperatorName, valueName } from "./names.js";
import { constrainedPattern, pattern } from "./patterns.js";
import { eatTypeConstraint, newType, polymorphicType } from "./types.js";

/** `let … and …`, also with binding operators such as `let*`. */
export function letBindings(p: Cursor): void {
  const keyword = p.index;
  const isOperator = p.at("let-operator");
  p.next();
  if (isOperator) p.detail("ValueUse");
  extensionSuffix(p);
  const isRecursive = p.eat("rec");
  do {
    if (p.peek(-1) === "and-operator") p.detail("ValueUse");
    const first = p.index;
    pattern(p);
    const isPunned = isOperator && (p.at(";") || p.at("and-operator"));
    if (!isPunned) definition(p);
    else if (p.index === first + 1) p.detail("ValuePun");
    p.finish("Binding", first);
  } while (eatAfterAttributes(p, isOperator ? "and-operator" : "and"));
  p.detail(isRecursive ? "RecursiveLet" : "Let", keyword);
}

/** What follows the name of a value or method: parameters and a type if any, then its body. */
export function definition(p: Cursor): void {
  if (p.at("(")) parameters(p);
  eatTypeConstraint(p);
  if (p.at("{")) return braces(p);
  p.expect("=");
  expression(p);
}

export function parameters(p: Cursor): void {
  const first = p.index;
  p.expect("(");
  p.eat(".");
  p.commaList(")", parameter);
  p.finish("Parameters", first);
}

function parameter(p: Cursor): void {
  p.eat(".");
  const first = p.index;
  if (p.eat("type")) {
    do newType(p);
    while (p.at("lower"));
  } else if (eatAfterAttributes(p, "~")) {
    p.expect("lower");
    if (!p.at("as")) p.detail("Variable");
    if (p.eat("as")) constrainedPattern(p);
    else if (p.eat(":")) polymorphicType(p);
    if (p.eat("=") && !p.eat("?")) expression(p);
  } else {
    constrainedPattern(p);
  }
  p.detail("Parameter", first);
}

export function callArguments(p: Cursor): void {
  const first = p.index;
  p.expect("(");
  if (p.peek() === ")" && !p.eat(".")) p.eat(",");
  p.commaList(")", argument);
  p.finish("Arguments", first);
}

function argument(p: Cursor): void {
  p.eat(".");
  const first = p.index;
  if (!p.eat("~")) return argumentValue(p);
  const isParenthesised = !atOperatorName(p) && p.eat("(");
  const name = p.index;
  while (p.eat("upper")) p.expect(".");
  valueName(p);
  const last = p.index - 1;
  if (p.eat("=")) {
    p.eat("?");
    if (p.at(":") || p.at(":>")) p.detail("ValuePun", name, last);
    if (!eatTypeConstraint(p)) argumentValue(p);
  } else {
    p.detail("ValuePun", name);
    if (!p.eat("?")) eatTypeConstraint(p);
  }
  if (isParenthesised) p.expect(")");
  p.finish("LabelledArgument", first);
}

function argumentValue(p: Cursor): void {
  if (!p.at("_") || (p.peek() !== "," && p.peek() !== ")")) return constrainedExpression(p);
  p.next();
  p.finish("Placeholder", p.index - 1);
}

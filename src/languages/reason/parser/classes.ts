import type { TokenKind } from "../lexer/kinds.js";
import { atQuotedItem, attributes, eatAfterAttributes, eatExtension } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { definition, letBindings, parameters } from "./functions.js";
import { type Scope, semicolonList } from "./items.js";
import { className, modulePath, typePath } from "./names.js";
import { pattern } from "./patterns.js";
import { eatArguments, simpleExpression, Suffixes } from "./simple-expressions.js";
import { typeEquations } from "./type-declarations.js";
import { coreType, parenthesisedTypes, polymorphicType, typeArguments, typeParameters } from "./types.js";

const FIELD_STARTS: ReadonlySet<TokenKind> = new Set([
  "pub",
  "pri",
  "val",
  "inherit",
  "initializer",
  "constraint",
  "as",
  "[%%",
  "}",
  ";",
]);

/** `class`, in a structure or a signature, and `class type`. */
export function classDeclarations(p: Cursor, scope: Scope): void {
  p.expect("class");
  const isType = p.eat("type");
  do {
    p.eat("virtual");
    const name = p.index;
    p.expect("lower");
    if (isType || atTypeParameters(p)) typeParameters(p, "ClassTypeArguments");
    if (p.at("(")) parameters(p);
    if (p.eat(":")) classType(p);
    if (scope !== "signature" || isType) {
      if (!p.at("{")) p.expect("=");
      (isType ? classType : classExpression)(p);
    }
    p.detail("Class", name);
  } while (eatAfterAttributes(p, "and"));
}

/** In `class c('a) (x)`, only a quote tells the type parameters from the value parameters. */
function atTypeParameters(p: Cursor): boolean {
  const hasVariance = p.peek() === "+" || p.peek() === "-";
  return p.at("<") || (p.at("(") && (hasVariance ? p.peek(2) !== "number" : p.peek() === "'"));
}

function atParametersOfArrow(p: Cursor): boolean {
  return p.at("(") && p.tokens.kind(p.after(p.index)) === "=>";
}

function classExpression(p: Cursor): void {
  const first = p.enter();
  for (attributes(p); p.eat("fun") || atParametersOfArrow(p); attributes(p)) {
    parameters(p);
    p.expect("=>");
  }
  const head = p.index;
  if (p.eat("class")) {
    className(p);
    typeArguments(p, "TypeArguments");
  } else if (p.eat("{")) {
    semicolonList(p, () => classBodyElement(p));
    p.expect("}");
    p.detail("ClassBody", head);
  } else if (p.eat("(")) {
    classExpression(p);
    if (p.eat(":")) classType(p);
    p.expect(")");
  } else if (!eatExtension(p)) {
    className(p);
  }
  while (eatArguments(p, Suffixes.All));
  p.leave("ClassExpression", first);
}

function classBodyElement(p: Cursor): void {
  if (atObjectBody(p)) return field(p, false);
  if (eatOpen(p)) return;
  if (p.kindAfterAttributes() !== "let") return classExpression(p);
  attributes(p);
  letBindings(p);
}

function eatOpen(p: Cursor): boolean {
  if (p.at("let") && p.peek() === "open") p.next();
  const first = p.index;
  if (!p.eat("open")) return false;
  p.eat("!");
  const path = p.index;
  modulePath(p);
  p.detail("ModuleUse", path);
  p.detail("Open", first);
  return true;
}

export function atObjectBody(p: Cursor): boolean {
  return FIELD_STARTS.has(p.kindAfterAttributes()) || atQuotedItem(p);
}

export function objectBody(p: Cursor): void {
  semicolonList(p, () => field(p, false));
}

function classType(p: Cursor): void {
  const first = p.enter();
  for (attributes(p); atParametersOfArrow(p); attributes(p)) {
    parenthesisedTypes(p);
    p.next();
  }
  const head = p.index;
  if (p.eat("{")) {
    p.eat(".");
    semicolonList(p, () => eatOpen(p) || field(p, true));
    p.expect("}");
    p.detail("ClassBody", head);
  } else if (!eatExtension(p)) {
    typePath(p);
    p.detail("ClassUse", head);
    typeArguments(p, "ClassTypeArguments");
  }
  p.leave("ClassType", first);
}

function field(p: Cursor, inType: boolean): void {
  const first = p.index;
  attributes(p);
  if (p.eat("as")) {
    (inType ? coreType : pattern)(p);
  } else if (p.eat("inherit")) {
    p.eat("!");
    (inType ? classType : classExpression)(p);
    if (p.eat("as")) {
      p.expect("lower");
      p.detail("Variable");
    }
    p.detail("Inherit", first);
  } else if (p.eat("val") || p.eat("pub") || p.eat("pri")) {
    member(p, inType);
  } else if (p.eat("initializer")) {
    simpleExpression(p);
  } else if (p.at("constraint")) {
    typeEquations(p);
  } else if (!eatExtension(p)) {
    p.fail("pub, pri, val, inherit, initializer or constraint");
  }
  p.finish("ClassField", first);
}

function member(p: Cursor, inType: boolean): void {
  const isVariable = p.peek(-1) === "val";
  p.eat("!");
  p.eat("mutable");
  const isVirtual = p.eat("virtual");
  p.eat("mutable");
  p.expect("lower");
  if (isVariable) p.detail("ValueName");
  if (!inType && !isVirtual) return definition(p);
  p.expect(":");
  polymorphicType(p);
}

import { attributes, eatAfterAttributes, eatExtension } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { moduleType } from "./modules.js";
import { anyName, atHashType, atVariantTag, hashType, typePath, variantTag } from "./names.js";

export function coreType(p: Cursor): void {
  const first = p.enter();
  do {
    attributes(p);
    if (p.at("~")) arrowParameter(p);
    else simpleType(p);
  } while (p.eat("=>"));
  if (p.at("as") && p.peek() === "'") {
    p.next();
    typeVariable(p);
  }
  p.leave("Type", first);
}

/** A type that stops before `=>`, as a function's result type does. */
export function typeWithoutArrow(p: Cursor): void {
  const first = p.index;
  attributes(p);
  simpleType(p);
  p.finish("Type", first);
}

/** A type that may start with `'a 'b.` or `type a b.` */
export function polymorphicType(p: Cursor): void {
  let distance = 0;
  while (p.peek(distance) === "'") distance += 2;
  if (distance > 0 && p.peek(distance) === ".") {
    while (!p.eat(".")) typeVariable(p);
  } else if (p.eat("type")) {
    do newType(p);
    while (!p.eat("."));
  }
  typeOrPackage(p);
}

/** The `a` of `type a`. */
export function newType(p: Cursor): void {
  p.expect("lower");
  p.detail("NewType");
}

/** Reads `: t`, `:> t` or both, if they are there. */
export function eatTypeConstraint(p: Cursor): boolean {
  const first = p.index;
  if (p.eat(":")) polymorphicType(p);
  if (p.eat(":>")) coreType(p);
  return p.index > first;
}

export function typeOrPackage(p: Cursor): void {
  if (p.eat("module")) moduleType(p);
  else coreType(p);
}

/** The `(…)` or `<…>` after a type's name, if any. */
export function typeArguments(p: Cursor, kind: "TypeArguments" | "ClassTypeArguments", element = typeOrPackage): void {
  if (!p.at("(") && !p.at("<")) return;
  const first = p.index;
  const closer = p.at("(") ? ")" : ">";
  p.next();
  if (p.at(closer)) p.fail("a type");
  p.commaList(closer, element);
  p.finish(kind, first);
}

/** The parameters of a declaration: `('a, +'b, _)`. */
export function typeParameters(p: Cursor, kind: "TypeArguments" | "ClassTypeArguments"): void {
  typeArguments(p, kind, () => {
    if (!p.eat("+")) p.eat("-");
    if (!p.eat("_")) typeVariable(p);
  });
}

/** A tuple, a type in parentheses, or the parameters of an arrow. */
export function parenthesisedTypes(p: Cursor): void {
  p.expect("(");
  if (p.at(")")) p.fail("a type");
  p.commaList(")", arrowParameter);
}

function arrowParameter(p: Cursor): void {
  p.eat(".");
  if (!eatAfterAttributes(p, "~")) return typeOrPackage(p);
  p.expect("lower");
  p.expect(":");
  typeOrPackage(p);
  if (p.eat("=")) p.eat("?");
}

function typeVariable(p: Cursor): void {
  const first = p.index;
  p.expect("'");
  anyName(p);
  p.finish("TypeVariable", first);
}

function simpleType(p: Cursor): void {
  const first = p.index;
  switch (p.kind) {
    case "lower":
    case "upper":
      typePath(p);
      p.detail("TypeUse", first);
      return typeArguments(p, "TypeArguments");
    case "'":
      return typeVariable(p);
    case "(":
      return parenthesisedTypes(p);
    case "<":
      // The grammar lets angle brackets stand for a tuple's parentheses too.
      p.next();
      return p.commaList(">", typeOrPackage);
    case "_":
      return p.next();
    case "{":
      return objectType(p);
    case "[":
    case "[>":
    case "[<":
    case "[|":
      return variantType(p);
  }
  if (atHashType(p)) {
    hashType(p);
    typeArguments(p, "TypeArguments");
  } else if (!eatExtension(p)) {
    p.fail("a type");
  }
}

export function objectType(p: Cursor): void {
  p.expect("{");
  if (!p.eat(".") && !p.eat("..")) p.fail(". or .. to start an object type");
  p.commaList("}", () => {
    attributes(p);
    if (p.eat("...")) return simpleType(p);
    if (!p.eat("string")) p.expect("lower");
    if (p.eat(":")) polymorphicType(p);
    else if (p.peek(-1) === "lower") p.detail("TypePun");
  });
}

function variantType(p: Cursor): void {
  const opener = p.kind;
  p.next();
  if (opener === "[>" && p.eat("]")) return;
  eatAfterAttributes(p, "|");
  do variantCase(p);
  while (eatAfterAttributes(p, "|"));
  if (opener === "[<" && p.eat(">")) {
    while (atVariantTag(p)) variantTag(p);
  }
  p.expect("]");
}

function variantCase(p: Cursor): void {
  attributes(p);
  if (!atVariantTag(p)) return typeWithoutArrow(p);
  variantTag(p);
  while (p.eat("&") || p.at("(") || p.at("<")) simpleType(p);
}

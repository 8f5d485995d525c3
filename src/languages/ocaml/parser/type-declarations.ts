import { attributes, itemAttributes, keyword } from "./attributes.js";
import { type Cursor, kinds } from "./cursor.js";
import { constructorPath, eatBuiltInConstructor, nameAfter, typePath } from "./names.js";
import { aliasType, atomicType, coreType, eatQuantifier, polymorphicType } from "./types.js";

const VARIANCES = kinds("+", "-", "!", "prefix-operator", "sum-operator");
const HEAD_STARTS = kinds("name", "capitalized", "'", "(", "_", ...VARIANCES);

/** Reads `type … and …`, or `type t += …`. */
export function typeItem(p: Cursor, inSignature: boolean): void {
  const first = p.index;
  keyword(p, "type");
  // A type's name is never followed by another name or a parameter.
  const isFlag = p.atWord("nonrec") && HEAD_STARTS.has(p.peek());
  if (isFlag) p.takeAsKeyword();
  let start = p.index;
  typeParameters(p);
  if (p.kind === "capitalized" || p.peek() === "+=") {
    if (isFlag) p.refuse("an extension of a type cannot be nonrec", start - 1);
    typePath(p);
    p.expect("+=");
    p.eat("private");
    constructors(p, !inSignature);
    itemAttributes(p);
    return p.finish("TypeExtension", first);
  }
  const sign = inSignature && p.peek() === ":=" ? ":=" : "=";
  if (isFlag && sign === ":=") p.refuse("a substitution cannot be nonrec", start - 1);
  for (;;) {
    p.expectLeaf("name", "TypeName");
    if (p.eat(sign)) definition(p);
    else if (sign === ":=") p.fail(sign);
    typeEquations(p);
    itemAttributes(p);
    p.finish("TypeDeclaration", start);
    if (!p.eat("and")) return p.finish("Types", first);
    attributes(p);
    start = p.index;
    typeParameters(p);
  }
}

export function typeEquations(p: Cursor): void {
  for (let first = p.index; p.eat("constraint"); first = p.index) {
    coreType(p);
    p.expect("=");
    coreType(p);
    p.finish("TypeEquation", first);
  }
}

export function typeParameters(p: Cursor): void {
  if (p.kind === "name" || p.kind === "capitalized") return;
  if (!p.eat("(")) return typeParameter(p);
  do typeParameter(p);
  while (p.eat(","));
  p.expect(")");
}

export function typeParameter(p: Cursor): void {
  let variance = "";
  for (; VARIANCES.has(p.kind); p.next()) variance += p.tokens.spelling(p.index);
  if (!/^(?:[+-]?!?|![+-])$/.test(variance)) p.refuse(`${variance} is no variance`, p.index - 1);
  if (p.kind === "_") p.leaf("Wildcard");
  else nameAfter(p, "'");
}

function definition(p: Cursor): void {
  const isPrivate = p.eat("private");
  if (eatRepresentation(p)) return;
  coreType(p);
  if (isPrivate || !p.eat("=")) return;
  p.eat("private");
  if (!eatRepresentation(p)) p.fail("constructors or fields");
}

function eatRepresentation(p: Cursor): boolean {
  if (p.kind === "{") fields(p);
  else if (p.kind === "|" && !atConstructor(p, 1)) p.next();
  else if (p.kind === "|" || atConstructor(p, 0)) constructors(p, false);
  else return p.eat("..");
  return true;
}

function atConstructor(p: Cursor, distance: number): boolean {
  const next = p.peek(distance + 1);
  switch (p.peek(distance)) {
    case "capitalized":
      return distance > 0 || (next !== "." && next !== "(");
    case "true":
    case "false":
      return true;
    case "[":
      return next === "]";
    case "(":
      return next === ")" || next === "::";
    default:
      return false;
  }
}

function constructors(p: Cursor, mayRebind: boolean): void {
  p.eat("|");
  do constructorDeclaration(p, mayRebind);
  while (p.eat("|"));
}

function constructorDeclaration(p: Cursor, mayRebind: boolean): void {
  const first = p.index;
  if (p.kind === "capitalized") p.leaf("Constructor");
  else if (!eatBuiltInConstructor(p)) p.fail("a constructor");
  if (mayRebind && p.eat("=")) {
    constructorPath(p);
  } else if (p.eat("of")) {
    constructorArguments(p);
  } else if (p.eat(":")) {
    eatQuantifier(p);
    const isSingle = constructorArguments(p);
    if (!isSingle || p.at("->")) {
      p.expect("->");
      atomicType(p);
    }
  }
  attributes(p);
  p.finish("ConstructorDeclaration", first);
}

/** Says whether they were one type, which may be a result too. */
function constructorArguments(p: Cursor): boolean {
  if (p.kind === "{") {
    fields(p);
    return false;
  }
  atomicType(p);
  const isSingle = p.kind !== "*";
  while (p.eat("*")) atomicType(p);
  return isSingle;
}

function fields(p: Cursor): void {
  p.next();
  for (let hasMore = true; hasMore;) {
    const first = p.index;
    p.eat("mutable");
    p.expectLeaf("name", "FieldName");
    p.expect(":");
    polymorphicType(p, aliasType);
    attributes(p);
    hasMore = p.eat(";");
    attributes(p);
    p.finish("FieldDeclaration", first);
    hasMore &&= !p.at("}");
  }
  p.expect("}");
}

export function exceptionItem(p: Cursor, inSignature: boolean): void {
  const first = p.index;
  keyword(p, "exception");
  constructorDeclaration(p, !inSignature);
  itemAttributes(p);
  p.finish("Exception", first);
}

/** `first` is the `let`. */
export function localException(p: Cursor, first: number): void {
  keyword(p, "exception");
  constructorDeclaration(p, false);
  p.finish("Exception", first);
}

import { attributes, eatAfterAttributes, extensionSuffix } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { modulePath, typePath } from "./names.js";
import { coreType, objectType, polymorphicType, typeOrPackage, typeParameters } from "./types.js";

export function typeDeclarations(p: Cursor): void {
  p.expect("type");
  extensionSuffix(p);
  p.eat("nonrec");
  do {
    const first = p.index;
    typePath(p);
    typeParameters(p, "TypeArguments");
    p.detail(p.at("+=") ? "TypeUse" : "TypeName", first);
    if (p.eat("+=")) {
      p.eat("pri");
      constructors(p);
    } else if (p.eat("=") || p.eat(":=")) {
      representation(p);
      if (p.eat("=")) representation(p);
    }
    typeEquations(p);
  } while (eatAfterAttributes(p, "and"));
}

/** `constraint a = b`, any number of times. */
export function typeEquations(p: Cursor): void {
  while (p.eat("constraint")) {
    coreType(p);
    p.expect("=");
    coreType(p);
  }
}

function representation(p: Cursor): void {
  p.eat("pri");
  const start = p.afterAttributes();
  if (p.tokens.kind(start) === "|" || constructorLength(p, start) > 0) {
    constructors(p);
  } else if (isRecord(p, start)) {
    attributes(p);
    record(p);
  } else if (!p.eat("..")) {
    coreType(p);
  }
}

/** How many tokens the constructor's name at `index` takes; 0 if a type such as `F(X).t` starts there. */
function constructorLength(p: Cursor, index: number): number {
  const kindAt = (distance: number): string => p.tokens.kind(index + distance);
  switch (kindAt(0)) {
    case "upper": {
      let next = index + 1;
      while (p.tokens.kind(next) === "(") next = p.after(next);
      return p.tokens.kind(next) === "." ? 0 : 1;
    }
    case "true":
    case "false":
    case "::":
      return 1;
    case "[":
      return kindAt(1) === "]" ? 2 : 0;
    case "(":
      return kindAt(1) === ")" || kindAt(1) === "::" || (kindAt(1) === "[" && kindAt(2) === "]")
        ? p.after(index) - index
        : 0;
    default:
      return 0;
  }
}

function constructorName(p: Cursor): void {
  const length = constructorLength(p, p.index);
  if (length === 0) p.fail("a constructor");
  p.moveTo(p.index + length);
}

function constructors(p: Cursor): void {
  const isEmptyVariant = eatAfterAttributes(p, "|") && constructorLength(p, p.afterAttributes()) === 0;
  if (isEmptyVariant) return;
  do constructorDeclaration(p);
  while (eatAfterAttributes(p, "|"));
}

/** Also that of an exception. Its parentheses hold arguments of the constructor, not of a type. */
export function constructorDeclaration(p: Cursor): void {
  const first = p.index;
  attributes(p);
  constructorName(p);
  if (p.eat("=")) {
    if (p.at("upper")) modulePath(p);
    else constructorName(p);
  } else if (!p.followsDocComment) {
    if (isRecord(p, p.index)) record(p);
    else if (p.at("{")) objectType(p);
    else if (p.eat("(")) p.commaList(")", () => (isRecord(p, p.index) ? record(p) : typeOrPackage(p)));
    if (p.eat(":")) polymorphicType(p);
  }
  p.finish("ConstructorDeclaration", first);
}

function isRecord({ tokens }: Cursor, index: number): boolean {
  return tokens.kind(index) === "{" && tokens.kind(index + 1) !== "." && tokens.kind(index + 1) !== "..";
}

function record(p: Cursor): void {
  p.expect("{");
  p.commaList("}", () => {
    attributes(p);
    p.eat("mutable");
    p.expect("lower");
    if (p.eat(":")) polymorphicType(p);
    else p.detail("TypePun");
  });
}

import {
  annotation,
  atExtension,
  attributes,
  eatFloatingAnnotation,
  itemAttributes,
  keyword,
  keywordAnnotations,
  trailingAttributes,
} from "./attributes.js";
import { atParameter, eatParameters, parameter, values } from "./bindings.js";
import { classSignatureType, classType, classReference, localClassOpen, typeEquationField } from "./class-types.js";
import type { Cursor } from "./cursor.js";
import { sequence } from "./expressions.js";
import { pattern } from "./patterns.js";
import { eatArguments } from "./simple-expressions.js";
import { typeParameter } from "./type-declarations.js";
import { bindingType, coreType, eatTypeConstraint, polymorphicType } from "./types.js";

/** Reads `class … and …` or `class type … and …`. */
export function classItem(p: Cursor, inSignature: boolean): void {
  const first = p.index;
  p.next();
  const isType = p.eat("type");
  keywordAnnotations(p);
  for (;;) {
    const start = p.index;
    p.eat("virtual");
    if (p.eat("[")) {
      do typeParameter(p);
      while (p.eat(","));
      p.expect("]");
    }
    p.expectLeaf("name", "ClassName");
    if (isType || inSignature) {
      p.expect(isType ? "=" : ":");
      (isType ? classSignatureType : classType)(p);
    } else {
      while (atParameter(p)) parameter(p);
      if (p.eat(":")) classType(p);
      p.expect("=");
      classExpression(p);
    }
    itemAttributes(p);
    p.finish("ClassBinding", start);
    if (!p.eat("and")) return p.finish("Classes", first);
    attributes(p);
  }
}

function classExpression(p: Cursor): void {
  const first = p.enter();
  if (p.eat("fun")) {
    attributes(p);
    do parameter(p);
    while (!p.eat("->"));
    classExpression(p);
    return p.leave("ClassFunction", first);
  }
  const lets: number[] = [];
  while (p.at("let")) {
    lets.push(p.index);
    if (p.peek() === "open") localClassOpen(p);
    else if (p.peek() === "%") p.refuse("the let of a class takes no extension", p.index + 1);
    else values(p);
    p.expect("in");
  }
  if (lets.length > 0) {
    classExpression(p);
    p.finishChain("ClassLet", lets);
  } else if (atExtension(p)) {
    annotation(p, "Extension");
  } else {
    simpleClass(p);
    if (eatArguments(p)) p.finish("ClassApplication", first);
  }
  trailingAttributes(p, first);
  p.leave();
}

function simpleClass(p: Cursor): void {
  const first = p.index;
  if (p.kind === "object") return objectBody(p);
  if (!p.eat("(")) return classReference(p);
  classExpression(p);
  if (p.eat(":")) classType(p);
  p.expect(")");
  p.finish("ClassParentheses", first);
}

export function objectBody(p: Cursor): void {
  const first = p.enter();
  keyword(p, "object");
  const start = p.index;
  if (p.eat("(")) {
    pattern(p);
    if (p.eat(":")) coreType(p);
    p.expect(")");
    p.finish("SelfPattern", start);
  }
  while (!p.eat("end")) if (!eatFloatingAnnotation(p)) field(p);
  p.leave("Object", first);
}

function field(p: Cursor): void {
  const { index: first, kind } = p;
  if (kind === "constraint") return typeEquationField(p);
  if (kind !== "inherit" && kind !== "val" && kind !== "method" && kind !== "initializer") p.fail("a field or end");
  p.next();
  const overrides = kind !== "initializer" && p.eat("!");
  attributes(p);
  if (kind === "initializer") {
    sequence(p);
  } else if (kind === "inherit") {
    classExpression(p);
    if (p.eat("as")) p.expectLeaf("name", "Variable");
  } else {
    member(p, kind === "method", overrides);
  }
  itemAttributes(p);
  p.finish(FIELD_KINDS[kind], first);
}

const FIELD_KINDS = { inherit: "Inherit", val: "InstanceValue", method: "Method", initializer: "Initializer" } as const;

/** Reads `virtual` and `private` or `mutable`, in either order, and the name. It says whether `virtual` was there. */
export function memberHead(p: Cursor, isMethod: boolean): boolean {
  const flag = isMethod ? "private" : "mutable";
  const hasFlag = p.eat(flag);
  const isVirtual = p.eat("virtual");
  if (!hasFlag) p.eat(flag);
  p.expectLeaf("name", isMethod ? "MethodName" : "Variable");
  return isVirtual;
}

function member(p: Cursor, isMethod: boolean, overrides: boolean): void {
  const first = p.index;
  if (memberHead(p, isMethod)) {
    if (overrides) p.refuse("what is virtual cannot override", first);
    p.expect(":");
    return (isMethod ? polymorphicType : coreType)(p);
  }
  if (isMethod && p.eat(":")) {
    bindingType(p);
  } else {
    if (!isMethod || eatParameters(p)) eatTypeConstraint(p);
  }
  p.expect("=");
  sequence(p);
}

import {
  annotation,
  atExtension,
  attributes,
  eatFloatingAnnotation,
  itemAttributes,
  trailingAttributes,
} from "./attributes.js";
import { memberHead } from "./classes.js";
import type { Cursor } from "./cursor.js";
import { modulePath, typePath } from "./names.js";
import { coreType, eatArrowLabel, polymorphicType, tupleType } from "./types.js";

export function classType(p: Cursor): void {
  const arrows: number[] = [];
  // Only the arrow after it tells a parameter's type from the name of a class.
  const readsParameter = (): boolean => {
    eatArrowLabel(p);
    tupleType(p);
    return p.eat("->");
  };
  for (let first = p.index; !p.at("object") && p.attempt(readsParameter); first = p.index) arrows.push(first);
  classSignatureType(p);
  p.finishChain("ClassArrow", arrows);
}

export function classSignatureType(p: Cursor): void {
  const first = p.enter();
  if (p.kind === "let") {
    localClassOpen(p);
    p.expect("in");
    classSignatureType(p);
    p.finish("ClassLet", first);
  } else if (p.eat("object")) {
    attributes(p);
    if (p.eat("(")) {
      coreType(p);
      p.expect(")");
    }
    while (!p.eat("end")) if (!eatFloatingAnnotation(p)) fieldType(p);
    p.finish("ClassSignature", first);
  } else if (atExtension(p)) {
    annotation(p, "Extension");
  } else {
    classReference(p);
  }
  trailingAttributes(p, first);
  p.leave();
}

export function classReference(p: Cursor): void {
  const first = p.index;
  if (p.eat("[")) {
    do coreType(p);
    while (p.eat(","));
    p.expect("]");
  }
  typePath(p, "ClassPath");
  p.finish("ClassReference", first);
}

export function localClassOpen(p: Cursor): void {
  const first = p.index;
  p.next();
  p.expect("open");
  p.eat("!");
  attributes(p);
  modulePath(p);
  p.finish("Open", first);
}

function fieldType(p: Cursor): void {
  const { index: first, kind } = p;
  if (kind === "constraint") return typeEquationField(p);
  if (kind !== "inherit" && kind !== "val" && kind !== "method") p.fail("a field or end");
  p.next();
  attributes(p);
  if (kind === "inherit") {
    classSignatureType(p);
  } else {
    memberHead(p, kind === "method");
    p.expect(":");
    (kind === "method" ? polymorphicType : coreType)(p);
  }
  itemAttributes(p);
  p.finish(kind === "inherit" ? "Inherit" : kind === "val" ? "InstanceValue" : "Method", first);
}

export function typeEquationField(p: Cursor): void {
  const first = p.index;
  p.next();
  attributes(p);
  coreType(p);
  p.expect("=");
  coreType(p);
  itemAttributes(p);
  p.finish("TypeEquation", first);
}

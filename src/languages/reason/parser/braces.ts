import { atObjectBody, objectBody } from "./classes.js";
import type { Cursor } from "./cursor.js";
import { constrainedExpression, expression } from "./expressions.js";
import { items } from "./items.js";
import { fieldName } from "./names.js";

/** A record, an object or a block, as its first tokens tell. */
export function braces(p: Cursor): void {
  const first = p.index;
  p.expect("{");
  if (atRecordBody(p)) {
    p.commaList("}", field);
    return p.finish("Record", first);
  }
  const isObject = atObjectBody(p);
  if (isObject) objectBody(p);
  else items(p, "block");
  p.expect("}");
  p.finish(isObject ? "Object" : "Block", first);
}

/** `{<x: 1>}` */
export function objectCopy(p: Cursor): void {
  const first = p.index;
  p.expect("{<");
  p.commaList(">}", field);
  p.finish("ObjectCopy", first);
}

function atRecordBody(p: Cursor): boolean {
  if (p.at("...")) return true;
  let distance = 0;
  while (p.peek(distance) === "upper" && p.peek(distance + 1) === ".") distance += 2;
  const isLabel = p.peek(distance) === "lower" || p.at("string");
  return isLabel && (p.peek(distance + 1) === ":" || p.peek(distance + 1) === ",");
}

function field(p: Cursor): void {
  if (p.eat("...")) return constrainedExpression(p);
  const isQuoted = p.eat("string");
  if (!isQuoted) fieldName(p);
  if (p.eat(":")) expression(p);
  else if (!isQuoted) p.detail("ValuePun");
}

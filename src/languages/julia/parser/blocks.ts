import { Gap } from "../lexer/tokens.js";
import { type Cursor, kinds } from "./cursor.js";
import { expression } from "./expressions.js";
import { nameList } from "./imports.js";

const BLOCK_ENDS = kinds("end", "else", "elseif", "catch", "finally", "end-of-file");
const AFTER_PUBLIC_AS_NAME = kinds("(", "=", "[");

type Read = (p: Cursor) => void;

/** Reads statements up to the word that ends them. */
export function statements(p: Cursor, read: Read): void {
  for (;;) {
    while (p.eat(";"));
    if (BLOCK_ENDS.has(p.kind)) return;
    read(p);
    if (p.ahead !== "line-end" && !p.at(";") && !BLOCK_ENDS.has(p.kind)) p.fail("the end of the statement");
  }
}

export function block(p: Cursor, read: Read = expression): void {
  while (p.eat(";"));
  const first = p.index;
  statements(p, read);
  if (p.index > first) p.table.push("Block", first, p.table.last(p.lastId));
}

/** A statement of a file or a module. */
export function topLevel(p: Cursor): void {
  if (p.atWord("public") && !AFTER_PUBLIC_AS_NAME.has(p.second)) nameList(p, "Public");
  else documented(p);
}

export function documented(p: Cursor, read: Read = expression): void {
  const first = p.index;
  read(p);
  const kind = p.innerKind;
  if ((kind !== "String" && kind !== "InterpolatedString") || p.closes(p.kind)) return;
  if (p.tokens.gap(p.index) === Gap.Lines) return;
  read(p);
  p.finish("Documented", first);
}

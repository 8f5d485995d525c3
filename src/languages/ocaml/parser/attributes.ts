import { KEYWORDS } from "../lexer/tokens.js";
import { type Cursor, type Kind, kinds } from "./cursor.js";
import { sequence } from "./expressions.js";
import { SIGNATURE_STARTS, signature, structure } from "./items.js";
import { pattern } from "./patterns.js";
import { coreType } from "./types.js";

const NAME_PARTS = kinds("name", "capitalized", ...KEYWORDS.filter((word) => word !== "_"));

export function attributeName(p: Cursor): void {
  const first = p.index;
  do {
    if (!NAME_PARTS.has(p.kind)) p.fail("the name of an attribute or extension");
    if (p.atWord("nonrec")) p.takeAsKeyword();
    else p.next();
  } while (p.eat("."));
  p.finish("AttributeName", first);
}

function payload(p: Cursor): void {
  const first = p.index + 1;
  if (p.eat(":")) {
    if (p.at("]") || SIGNATURE_STARTS.has(p.kind)) signature(p);
    else coreType(p);
  } else if (p.eat("?")) {
    pattern(p);
    if (p.eat("when")) sequence(p);
    p.finish("PatternPayload", first);
  } else {
    structure(p);
  }
}

/** Reads the attribute or extension whose opening bracket is here. */
export function annotation(p: Cursor, kind: "Attribute" | "Extension"): void {
  if (p.kind === "quoted-extension" || p.kind === "quoted-item") return p.leaf(kind);
  const first = p.enter();
  p.next();
  attributeName(p);
  payload(p);
  p.expect("]");
  p.leave(kind, first);
}

export function attributes(p: Cursor, opener: Kind = "[@"): void {
  while (p.kind === opener) annotation(p, "Attribute");
}

export const itemAttributes = (p: Cursor): void => attributes(p, "[@@");

/** Reads what may follow a keyword: `%name`, then attributes. */
export function keywordAnnotations(p: Cursor): void {
  if (p.eat("%")) attributeName(p);
  attributes(p);
}

/** Takes a keyword with its annotations. */
export function keyword(p: Cursor, word: Kind): void {
  p.expect(word);
  keywordAnnotations(p);
}

/** Makes what began at `first` the subject of each attribute that follows. */
export function trailingAttributes(p: Cursor, first: number): void {
  while (p.kind === "[@") {
    annotation(p, "Attribute");
    p.finish("Attributed", first);
  }
}

export const atExtension = (p: Cursor): boolean => p.kind === "[%" || p.kind === "quoted-extension";

/** Reads an attribute or an extension that stands as an item or a field, if one is here. */
export function eatFloatingAnnotation(p: Cursor): boolean {
  const first = p.index;
  if (p.kind === "[@@@") {
    annotation(p, "Attribute");
    return true;
  }
  if (p.kind !== "[%%" && p.kind !== "quoted-item") return false;
  annotation(p, "Extension");
  if (!p.at("[@@")) return true;
  itemAttributes(p);
  p.finish("Attributed", first);
  return true;
}

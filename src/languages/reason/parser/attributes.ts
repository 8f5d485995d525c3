import { isWord, type TokenKind } from "../lexer/kinds.js";
import type { Cursor } from "./cursor.js";
import { expression } from "./expressions.js";
import { items } from "./items.js";
import { pattern } from "./patterns.js";
import { coreType } from "./types.js";

// prettier-ignore
const SIGNATURE_STARTS: ReadonlySet<TokenKind> = new Set([
  "let", "external", "type", "exception", "module", "open", "include", "class", "[%%", ";", "]",
]);

export function attributes(p: Cursor): void {
  while (p.at("[@")) bracketed(p, "Attribute");
}

/** Reads attributes and `keyword` if that is what follows them. Otherwise they belong to the next item. */
export function eatAfterAttributes(p: Cursor, keyword: TokenKind): boolean {
  if (p.kindAfterAttributes() !== keyword) return false;
  attributes(p);
  return p.eat(keyword);
}

export function eatExtension(p: Cursor): boolean {
  if (p.at("[%") || p.at("[%%")) bracketed(p, "Extension");
  else if (p.eat("quoted-extension")) p.finish("Extension", p.index - 1);
  else return false;
  return true;
}

/** `{%%name|…|}`, perhaps after attributes. */
export function atQuotedItem(p: Cursor): boolean {
  return p.kindAfterAttributes() === "quoted-extension" && p.tokens.spelling(p.afterAttributes()).startsWith("{%%");
}

/** The `%name` of `let%name` and its kin. */
export function extensionSuffix(p: Cursor): void {
  if (p.eat("%")) attributeName(p);
}

function bracketed(p: Cursor, kind: "Attribute" | "Extension"): void {
  const first = p.index;
  p.next();
  attributeName(p);
  payload(p);
  p.expect("]");
  p.finish(kind, first);
}

function attributeName(p: Cursor): void {
  do {
    if (!isWord(p.kind)) p.fail("the name of an attribute or extension");
    p.next();
  } while (p.eat("."));
}

function payload(p: Cursor): void {
  if (p.eat(":")) {
    if (SIGNATURE_STARTS.has(p.kindAfterAttributes()) || atQuotedItem(p)) items(p, "signature");
    else coreType(p);
  } else if (p.eat("?")) {
    pattern(p);
    if (p.eat("when")) expression(p);
  } else {
    items(p, "structure");
  }
}

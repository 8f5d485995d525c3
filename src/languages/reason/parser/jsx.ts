import { isWord } from "../lexer/kinds.js";
import type { Cursor } from "./cursor.js";
import { functorPath } from "./names.js";
import { isTightLess } from "./precedence.js";
import { simpleExpression, Suffixes } from "./simple-expressions.js";

export function jsx(p: Cursor): void {
  const first = p.enter();
  if (p.eat("<>")) {
    children(p, "</>");
  } else {
    if (p.modern && !isTightLess(p.tokens, first)) p.fail("an expression (JSX takes no space after its <)");
    p.expect("<");
    element(p);
  }
  p.leave("Jsx", first);
}

/** The first element of a list, whose `<` the lexer joined to the bracket. */
export function jsxAfterBracket(p: Cursor): void {
  const first = p.index;
  p.expect("[<");
  if (p.eat(">")) children(p, "</>");
  else element(p);
  p.finish("Jsx", first);
}

function element(p: Cursor): void {
  const first = p.index;
  const isQualified = p.at("upper");
  if (isQualified) functorPath(p);
  if (!isQualified || p.eat(".")) {
    if (!isWord(p.kind)) p.fail("the name of a JSX tag");
    p.next();
  }
  // What a tag such as `div` means, and which function of a module is called, is for a preprocessor to say.
  if (isQualified) p.detail(p.peek(-1) === "lower" ? "ValueUse" : "ModuleUse", first);
  while (p.at("lower") || p.at("?")) attribute(p);
  if (p.eat("/>")) return;
  if (!p.eat(">...") && !p.eat(">")) p.fail("a JSX attribute, > or />");
  p.eat("...");
  children(p, "closing-tag");
}

function attribute(p: Cursor): void {
  const first = p.index;
  p.eat("?");
  p.expect("lower");
  if (p.eat("=")) {
    p.eat("?");
    simpleExpression(p);
  } else {
    p.detail("ValuePun");
  }
  p.finish("JsxAttribute", first);
}

function children(p: Cursor, closer: "closing-tag" | "</>"): void {
  const first = p.index;
  while (!p.eat(closer)) simpleExpression(p, Suffixes.NoCalls);
  p.finish("JsxChildren", first);
}

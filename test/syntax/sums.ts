// A language of words, `+` and parentheses, with `;` between sums and `#` comments.
import { SyntaxCursor } from "../../src/syntax/cursor.js";
import { TokenTable } from "../../src/syntax/tokens.js";
import { SyntaxFile } from "../../src/syntax/tree.js";

export function cursorOver(text) {
  const tokens = new TokenTable(text);
  for (const { 0: spelling, index: start } of text.matchAll(/#.*|\w+|\S/g)) {
    const end = start + spelling.length;
    if (spelling.startsWith("#")) tokens.comments.push({ start, end });
    else tokens.push(/\w/.test(spelling) ? "word" : spelling, start, end);
  }
  tokens.push("end-of-file", text.length, text.length);
  return new SyntaxCursor(tokens, { word: "a word", "end-of-file": "the end" });
}

export function sum(p) {
  const first = p.enter();
  operand(p);
  while (p.eat("+")) {
    operand(p);
    p.finish("Sum", first);
  }
  p.leave();
}

function operand(p) {
  const first = p.index;
  if (!p.eat("(")) {
    p.expect("word");
    return p.finish("Word", first);
  }
  sum(p);
  p.expect(")");
  p.finish("Parentheses", first);
}

export function parseSums(text) {
  const p = cursorOver(text);
  do sum(p);
  while (p.eat(";"));
  p.expect("end-of-file");
  return new SyntaxFile("a.sum", p.tokens, p.table);
}

// The tokens of C and C++, with the preprocessor's lines. Nothing is expanded.
import type { Span } from "../../engine/edits.js";
import { TokenTable } from "../../syntax/tokens.js";

/** A "directive" is the `#` that opens a line of the preprocessor. Its partner is the empty "directive-end". */
export type TokenKind = "name" | "number" | "string" | "punctuation" | "directive" | "directive-end";

export class Tokens extends TokenTable<TokenKind> {
  /** For each token, the bracket or directive that holds it, or -1. A closer is held by its opener. */
  readonly holders: number[] = [];
  readonly directives: number[] = [];
  /** A comment that runs to the end of the file. */
  unclosed: Span | undefined;

  holder(index: number): number {
    return this.holders[index] ?? -1;
  }
}

const BLANK = /(?:[ \t\f\v\r]|\\\r?\n)+/y;
const LINE_COMMENT = /\/\/(?:\\\r?\n|[^\n])*/y;
const RAW_STRING_START = /(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y;
const HEADER_NAME = /<[^>\n]*>/y;
const NAME = /[A-Za-z_$\u0080-\uffff][\w$\u0080-\uffff]*/y;
const NUMBER = /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/y;
const PUNCTUATION = /->|::|##|&&|\|\||[<>=!]=|[^]/y;
const OPENERS: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };

/** Never throws: what a compiler skips, such as prose under `#if 0`, need not be C. */
export function tokenize(text: string): Tokens {
  const tokens = new Tokens(text);
  /** The innermost open bracket, and what it was at each open `#if`, where every branch starts from. */
  let holder = -1;
  const holdersAtIf: number[] = [];
  let directive = -1;
  let isLineStart = true;
  let at = 0;

  function endOf(pattern: RegExp): number | undefined {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : undefined;
  }

  function push(kind: TokenKind, end: number): void {
    tokens.holders.push(holder);
    tokens.push(kind, at, end);
    at = end;
    isLineStart = false;
  }

  function endDirective(): void {
    tokens.closeNext(directive);
    push("directive-end", at);
    holder = tokens.holder(directive);
    const word = tokens.spelling(directive + 1);
    if (word.startsWith("if")) holdersAtIf.push(holder);
    else if (word.startsWith("el")) holder = holdersAtIf.at(-1) ?? holder;
    else if (word === "endif") holdersAtIf.pop();
    directive = -1;
  }

  function punctuation(): void {
    const character = text.charAt(at);
    if (character === "#" && isLineStart) {
      tokens.directives.push((directive = tokens.length));
      push("directive", at + 1);
      holder = directive;
      return;
    }
    const closes = holder >= 0 && tokens.spelling(holder) === OPENERS[character];
    if (closes) tokens.closeNext(holder);
    push("punctuation", endOf(PUNCTUATION) ?? text.length);
    if (closes) holder = tokens.holder(holder);
    else if ("([{".includes(character)) holder = tokens.length - 1;
  }

  function commentEnd(): number | undefined {
    if (!text.startsWith("/*", at)) return endOf(LINE_COMMENT);
    const close = text.indexOf("*/", at + 2);
    if (close < 0) tokens.unclosed = { start: at, end: text.length };
    return close < 0 ? text.length : close + 2;
  }

  function stringEnd(): number | undefined {
    if (directive === tokens.length - 2 && isInclusion(tokens, directive) && text[at] === "<")
      return endOf(HEADER_NAME);
    if (text[at] === '"' || text[at] === "'") return quotedEnd(text, at);
    const open = endOf(RAW_STRING_START);
    if (open === undefined) return undefined;
    const closer = `)${text.slice(text.indexOf('"', at) + 1, open - 1)}"`;
    const close = text.indexOf(closer, open);
    return close < 0 ? text.length : close + closer.length;
  }

  while ((at = endOf(BLANK) ?? at) < text.length) {
    let end: number | undefined;
    if (text[at] === "\n") {
      if (directive >= 0) endDirective();
      isLineStart = true;
      at++;
    } else if ((end = commentEnd())) {
      tokens.comments.push({ start: at, end });
      at = end;
    } else if ((end = stringEnd())) push("string", end);
    else if ((end = endOf(NAME))) push("name", end);
    else if ((end = endOf(NUMBER))) push("number", end);
    else punctuation();
  }
  if (directive >= 0) endDirective();
  tokens.push("end-of-file", at, at);
  return tokens;
}

/** Objective-C spells it `#import`. */
export function isInclusion(tokens: Tokens, directive: number): boolean {
  return ["include", "import"].includes(tokens.spelling(directive + 1));
}

/** A quote that its line does not close ends with that line. */
function quotedEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === text[start]) return at + 1;
    if (text[at] === "\n") return at;
    if (text[at] === "\\") at += text.startsWith("\r\n", at + 1) ? 2 : 1;
  }
  return text.length;
}

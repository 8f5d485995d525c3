import { codePointName, SourceError } from "../../../engine/errors.js";
import { isDigit, isNameStart, isOperator, isSpace, isUppercase, nameEnd } from "./characters.js";
import { matchEnd, stringEnd } from "../../../ml/scanning.js";
import { type Binding, directiveEnd } from "./directives.js";
import { characterEnd, commentEnd, numberEnd, quotedStringEnd } from "./literals.js";
import { Kind, RAW_PREFIX, Tokens } from "./tokens.js";

const BINDING_OPERATOR = /(?:let|and)[$&*+\-/<=>@^|][!$%&*+\-/:=>?@^|]*/y;
const OPEN_BRACKET = /\[(?:[|<>]|@{1,3}|%{1,2})?/y;
const DOT = /\.(?:\.|[!$%&*+\-/:=>?@^|][!$%&*+\-./:<=>?@^|~]*)?/y;
const CONTINUED_LINE = /\\\r*\n/y;
/** `$1` and `$startpos`, which a parser generator replaces. */
const PLACEHOLDER = /\$(?:\d+|(?:(?:symbol)?start|end)(?:pos|ofs)\b|s?loc\b)/y;
const HASH = 0x23;

/** Reads OCaml tokens as parsing/lexer.mll of OCaml 5.3 does. The readers of `.mll` and `.mly` files drive it too. */
export class Scanner {
  at = 0;
  readonly tokens: Tokens;
  readonly bindings: Binding[] = [];
  /** Set within the actions of a `.mly` file. */
  readsPlaceholders = false;
  #sawDirective = false;

  constructor(readonly text: string) {
    this.tokens = new Tokens(text);
  }

  /** Reads the tokens that start before `end`. */
  readUpTo(end: number): void {
    while (this.skipTrivia() && this.at < end) this.readToken();
  }

  /** Moves to the next token, and says whether there is one. */
  skipTrivia(): boolean {
    const { text } = this;
    for (;;) {
      while (isSpace(text.charCodeAt(this.at))) this.at++;
      const character = text[this.at];
      if (character === "(" && text[this.at + 1] === "*") this.skipComment(commentEnd(text, this.at));
      else if (!((character === "#" || character === "\\") && this.#skipDirective())) return character !== undefined;
    }
  }

  skipComment(end: number): void {
    this.tokens.comments.push({ start: this.at, end });
    this.at = end;
  }

  take(kind: Kind, end: number): void {
    this.tokens.push(kind, this.at, end);
    this.at = end;
  }

  readToken(): void {
    const { text, at } = this;
    const code = text.charCodeAt(at);
    if (isNameStart(code)) return this.#readName(code);
    if (isDigit(code)) return this.take(Kind.Literal, numberEnd(text, at));
    switch (text[at]) {
      case '"':
        return this.take(Kind.Literal, stringEnd(text, at));
      case "'":
        return this.#readQuote();
      case "{":
        return this.#takeOr(Kind.Literal, quotedStringEnd(text, at), text[at + 1] === "<" ? at + 2 : at + 1);
      case "~":
      case "?":
        return this.#takeOr(Kind.Label, this.#labelEnd(), this.#operatorEnd(true));
      case "$":
        return this.#takeOr(Kind.Literal, this.#placeholderEnd(at), this.#operatorEnd(false));
      case "\\":
        return this.#readRawName();
      default:
        return this.take(Kind.Symbol, this.#symbolEnd());
    }
  }

  #skipDirective(): boolean {
    const { text, at } = this;
    const isContinuation = text[at] === "\\";
    if (isContinuation && !this.#sawDirective) return false;
    const end = isContinuation ? matchEnd(CONTINUED_LINE, text, at) : directiveEnd(text, at, this.bindings);
    if (end < 0) return false;
    this.#sawDirective = true;
    this.at = end;
    return true;
  }

  #takeOr(kind: Kind, end: number, symbolEnd: number): void {
    if (end >= 0) this.take(kind, end);
    else this.take(Kind.Symbol, symbolEnd);
  }

  #readName(first: number): void {
    const { text, at } = this;
    const end = nameEnd(text, at);
    const operatorEnd = end === at + 3 ? matchEnd(BINDING_OPERATOR, text, at) : -1;
    if (operatorEnd >= 0) this.take(Kind.Symbol, operatorEnd);
    else this.take(isUppercase(first) ? Kind.Capitalized : Kind.Word, end);
  }

  #readRawName(): void {
    const end = this.text.startsWith(RAW_PREFIX, this.at) ? this.#lowercaseEnd(this.at + RAW_PREFIX.length) : -1;
    if (end < 0) throw this.#illegalCharacter();
    this.take(Kind.Word, end);
  }

  #readQuote(): void {
    const { text, at } = this;
    const end = characterEnd(text, at);
    const isBroken = text[at + 1] === "'" || (text[at + 1] === "\\" && text[at + 2] !== "#");
    if (end < 0 && isBroken) throw new SourceError("this is no valid character literal", at);
    this.#takeOr(Kind.Literal, end, at + 1);
  }

  #labelEnd(): number {
    const { text, at } = this;
    const end = this.#lowercaseEnd(text.startsWith(RAW_PREFIX, at + 1) ? at + 1 + RAW_PREFIX.length : at + 1);
    return text[end] === ":" ? end + 1 : -1;
  }

  #lowercaseEnd(start: number): number {
    const first = this.text.charCodeAt(start);
    return isNameStart(first) && !isUppercase(first) ? nameEnd(this.text, start) : -1;
  }

  #placeholderEnd(start: number): number {
    return this.readsPlaceholders ? matchEnd(PLACEHOLDER, this.text, start) : -1;
  }

  #symbolEnd(): number {
    const { text, at } = this;
    const next = text.charAt(at + 1);
    switch (text[at]) {
      case "(":
      case ")":
      case "]":
      case "}":
      case ",":
      case "`":
        return at + 1;
      case ";":
        return next === ";" ? at + 2 : at + 1;
      case ":":
        return next === ":" || next === "=" || next === ">" ? at + 2 : at + 1;
      case "[":
        return matchEnd(OPEN_BRACKET, text, at);
      case ".":
        return matchEnd(DOT, text, at);
      case "|":
        return next === "]" ? at + 2 : this.#operatorEnd(false);
      case ">":
        return next === "]" || next === "}" ? at + 2 : this.#operatorEnd(false);
      case "!":
      case "#":
        return this.#operatorEnd(true);
      default:
        if (!isOperator(text.charCodeAt(at))) throw this.#illegalCharacter();
        return this.#operatorEnd(false);
    }
  }

  #operatorEnd(takesHash: boolean): number {
    for (let end = this.at + 1; ; end++) {
      const code = this.text.charCodeAt(end);
      if (!(isOperator(code) || (takesHash && code === HASH)) || this.#placeholderEnd(end) >= 0) return end;
    }
  }

  #illegalCharacter(): SourceError {
    const code = this.text.charCodeAt(this.at);
    const shown = code > 0x20 && code < 0x7f ? this.text[this.at] : codePointName(this.text, this.at);
    return new SourceError(`the character ${shown} is not allowed here`, this.at);
  }
}

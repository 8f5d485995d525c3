import type { Span } from "../../../engine/edits.js";
import { codePointName, SourceError } from "../../../engine/errors.js";
import { isDigit, isNameStart, isOperator, isUppercase, nameEnd, spaceEnd } from "./characters.js";
import { matchEnd, stringEnd } from "../../../ml/scanning.js";
import { directiveAt, lineDirectiveEnd, macrosOf } from "./directives.js";
import { characterEnd, checkEscape, commentEnd, numberEnd, quotedStringEnd } from "./literals.js";
import { fixedKind, operatorKind } from "./spellings.js";
import { RAW_PREFIX, type TokenKind, Tokens } from "./tokens.js";

const BINDING_OPERATOR = /(?:let|and)[$&*+\-/<=>@^|][!$%&*+\-/:=>?@^|]*/y;
const OPEN_BRACKET = /\[(?:[|<>]|@{1,3}|%{1,2})?/y;
const DOT = /\.(?:\.|[!$%&*+\-/:=>?@^|][!$%&*+\-./:<=>?@^|~]*)?/y;
const CONTINUED_LINE = /\\\r*\n/y;
/** `$1` and `$startpos`, which a parser generator replaces. */
const PLACEHOLDER = /\$(?:\d+|(?:(?:symbol)?start|end)(?:pos|ofs)\b|s?loc\b|(?:syntax|previous)error\b)/y;
const HASH = 0x23;
const OPEN_PAREN = 0x28;
const STAR = 0x2a;
const BACKSLASH = 0x5c;

/** Reads OCaml tokens as parsing/lexer.mll of OCaml 5.3 does. The readers of `.mll` and `.mly` files drive it too. */
export class Scanner {
  at = 0;
  readonly tokens: Tokens;
  /** Set within the actions of a `.mly` file. */
  readsPlaceholders = false;
  #skippedSoFar = 0;

  constructor(
    readonly text: string,
    /** The branches of cppo to leave out, in order. Where they are given, the bodies of macros are left out too. */
    private readonly skipped?: readonly Span[],
  ) {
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
      this.at = spaceEnd(text, this.at);
      if (this.at >= text.length) return false;
      const code = text.charCodeAt(this.at);
      if (code === OPEN_PAREN && text.charCodeAt(this.at + 1) === STAR) this.skipComment(commentEnd(text, this.at));
      else if (code === HASH ? !this.#skipDirective() : code !== BACKSLASH || !this.#skipContinuation()) {
        return true;
      }
    }
  }

  skipComment(end: number): void {
    this.tokens.comments.push({ start: this.at, end });
    this.at = end;
  }

  take(kind: TokenKind, end: number): void {
    this.tokens.push(kind, this.at, end);
    this.at = end;
  }

  readToken(): void {
    const { text, at } = this;
    const code = text.charCodeAt(at);
    if (isNameStart(code)) return this.#readName(code);
    if (isDigit(code)) return this.take("number", numberEnd(text, at));
    switch (text[at]) {
      case '"':
        return this.take("string", stringEnd(text, at, "this string", checkEscape));
      case "'":
        return this.#readQuote();
      case "{":
        return this.#takeOr(this.#quotationKind(), quotedStringEnd(text, at), text[at + 1] === "<" ? at + 2 : at + 1);
      case "~":
      case "?":
        return this.#takeOr(text[at] === "~" ? "label" : "optional-label", this.#labelEnd(), this.#operatorEnd(true));
      case "$":
        return this.#takeOr("placeholder", this.#placeholderEnd(at), this.#operatorEnd(false));
      case "\\":
        return this.#readRawName();
      default:
        return this.takeSymbol(this.#symbolEnd());
    }
  }

  takeSymbol(end: number): void {
    this.take(fixedKind(this.text, this.at, end) ?? operatorKind(this.text, this.at), end);
  }

  #skipDirective(): boolean {
    const { text, tokens, skipped, at } = this;
    const directive = directiveAt(text, at);
    // Before any condition, `#error "…"` at the start of a line calls a method.
    const isMessage = directive?.keyword === "error" || directive?.keyword === "warning";
    if (!directive || (isMessage && tokens.directives.length === 0)) {
      this.at = Math.max(at, lineDirectiveEnd(text, at));
      return this.at > at;
    }
    tokens.directives.push(directive);
    tokens.bindings.push(...macrosOf(directive, text.length));
    this.at = (skipped && directive.bodyEnd) ?? directive.end;
    const branch = skipped?.[this.#skippedSoFar];
    if (branch && branch.start <= this.at) {
      this.at = Math.max(this.at, branch.end);
      this.#skippedSoFar++;
    }
    return true;
  }

  #skipContinuation(): boolean {
    const end = this.tokens.directives.length > 0 ? matchEnd(CONTINUED_LINE, this.text, this.at) : -1;
    if (end >= 0) this.at = end;
    return end >= 0;
  }

  #takeOr(kind: TokenKind, end: number, symbolEnd: number): void {
    if (end >= 0) this.take(kind, end);
    else this.takeSymbol(symbolEnd);
  }

  #quotationKind(): TokenKind {
    if (this.text[this.at + 1] !== "%") return "string";
    return this.text[this.at + 2] === "%" ? "quoted-item" : "quoted-extension";
  }

  #readName(first: number): void {
    const { text, at } = this;
    const end = nameEnd(text, at);
    if (isUppercase(first)) return this.take("capitalized", end);
    const kind = fixedKind(text, at, end) ?? "name";
    const mayBind = (kind === "let" || kind === "and") && isOperator(text.charCodeAt(end));
    const operatorEnd = mayBind ? matchEnd(BINDING_OPERATOR, text, at) : -1;
    if (operatorEnd >= 0) this.take(kind === "let" ? "let-operator" : "and-operator", operatorEnd);
    else this.take(kind, end);
  }

  #readRawName(): void {
    const end = this.text.startsWith(RAW_PREFIX, this.at) ? this.#lowercaseEnd(this.at + RAW_PREFIX.length) : -1;
    if (end < 0) throw this.#illegalCharacter();
    this.take("name", end);
  }

  #readQuote(): void {
    const { text, at } = this;
    const end = characterEnd(text, at);
    const isBroken = text[at + 1] === "'" || (text[at + 1] === "\\" && text[at + 2] !== "#");
    if (end < 0 && isBroken) throw new SourceError("this is no valid character literal", at);
    if (end >= 0) checkEscape(text, at + 1);
    this.#takeOr("character", end, at + 1);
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

import type { Span } from "../../../engine/edits.js";
import { codePointName, SourceError } from "../../../engine/errors.js";
import { MAX_NESTING, tooDeep } from "../../../engine/limits.js";
import type { EndOfFile } from "../../../syntax/tokens.js";
import { code, endOfName, isDigit, startsName, unicodeSpace } from "./characters.js";
import {
  badEscapeIn,
  endOfCharacter,
  endOfComment,
  endOfNumber,
  endOfStringPiece,
  isBadNumber,
  overflows,
  type Quotation,
  quotationAt,
  unclosed,
} from "./literals.js";
import { endOfAllSuffixes, mayFuse, operatorAt } from "./operators.js";
import { Gap, KEYWORDS, PREFIX_WORDS, type TokenKind, Tokens } from "./tokens.js";

/** Whether the text at an offset is read as 1.14. */
export type IsNew = (offset: number) => boolean;

const WORDS = new Map<string, TokenKind>([
  ...[...KEYWORDS, "in" as const, "isa" as const, "where" as const].map((word) => [word, word] as const),
  ["true", "boolean"],
  ["false", "boolean"],
]);
const CLOSERS: Partial<Record<TokenKind | EndOfFile, TokenKind>> = { "(": ")", "[": "]", "{": "}" };

// prettier-ignore
const BEFORE_ADJOINT = new Set<TokenKind | EndOfFile | undefined>([
  "name", "end", ")", "]", "}", "'", ".", "number", "boolean", "character",
]);
/** After these, a `'` is an adjoint only if it cannot open a character. */
const BEFORE_EITHER = new Set<TokenKind | EndOfFile | undefined>(["in", "isa", "where", ":"]);

const QUOTED_BEFORE_ADJOINT = new Set<TokenKind | EndOfFile | undefined>([
  "sign",
  "plus",
  "times",
  "power",
  "comparison",
]);

const BACKTICK = code("`");
const DOLLAR = code("$");
const DOT = code(".");
const HASH = code("#");
const LINE_FEED = code("\n");
const OPEN = code("(");
const PRIME = code("'");
const QUOTE = code('"');
const SPACE = code(" ");
const TAB = code("\t");
const RETURN = code("\r");

const PUNCTUATION = Array.from({ length: 0x80 }, (_, char) =>
  (["(", ")", "[", "]", "{", "}", ",", ";", "@"] as const).find((kind) => code(kind) === char),
);

/** Throws a `SourceError` unless every bracket, string and comment closes. */
export function tokenize(text: string, isNew: IsNew): Tokens {
  const lexer = new Lexer(text, isNew);
  lexer.run();
  return lexer.tokens;
}

/** The comments up to the first fault. */
export function commentsOf(text: string): readonly Span[] {
  const lexer = new Lexer(text, () => false);
  try {
    lexer.run();
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
  }
  return lexer.tokens.comments;
}

class Lexer {
  readonly tokens: Tokens;
  #at = 0;
  #gap: Gap = Gap.Lines;
  /** The index of each open bracket. */
  readonly #open: number[] = [];
  /** The strings that go on after a `$(…)`, by the index of its bracket. */
  readonly #interrupted = new Map<number, Quotation>();

  constructor(
    private readonly text: string,
    private readonly isNew: IsNew,
  ) {
    this.tokens = new Tokens(text);
  }

  run(): void {
    const { text, tokens } = this;
    while (this.#at < text.length) {
      const char = text.charCodeAt(this.#at);
      const punctuation = char < 0x80 ? PUNCTUATION[char] : undefined;
      if (char === LINE_FEED) this.#endLine();
      else if (char === SPACE || (char >= TAB && char <= RETURN)) this.#skip(this.#at + 1);
      else if (punctuation) this.#punctuation(punctuation);
      else if (startsName(text, this.#at)) this.#name();
      else if (char === HASH) this.#comment();
      else if (char === QUOTE || char === BACKTICK) this.#string();
      else if (char === PRIME) this.#prime();
      else if (isDigit(text.charCodeAt(char === DOT ? this.#at + 1 : this.#at))) this.#number();
      else if (unicodeSpace(text, this.#at)) this.#skip(this.#at + 1);
      else this.#operator();
    }
    const open = this.#open.pop();
    if (open !== undefined) {
      const quotation = this.#interrupted.get(open);
      throw quotation
        ? unclosed(quotation)
        : new SourceError(`this ${tokens.kind(open)} is never closed`, tokens.start(open));
    }
    this.#emit("end-of-file", text.length);
  }

  #endLine(): void {
    this.#gap = this.#gap >= Gap.Line ? Gap.Lines : Gap.Line;
    this.#at++;
  }

  #skip(end: number): void {
    if (this.#gap === Gap.None) this.#gap = Gap.Space;
    this.#at = end;
  }

  #emit(kind: TokenKind | EndOfFile, end: number): void {
    this.tokens.push(kind, this.#at, end);
    this.tokens.gaps.push(this.#gap);
    this.#gap = Gap.None;
    this.#at = end;
  }

  #flag(message: string, offset = this.#at): void {
    this.tokens.fault ??= new SourceError(message, offset);
  }

  /** The kind of the token that ends right here. */
  #touching(): TokenKind | EndOfFile | undefined {
    return this.#gap === Gap.None ? this.tokens.kind(this.tokens.length - 1) : undefined;
  }

  #comment(): void {
    const end = endOfComment(this.text, this.#at);
    this.tokens.comments.push({ start: this.#at, end });
    this.#skip(end);
  }

  #name(): void {
    const { text } = this;
    const end = endOfName(text, this.#at);
    const name = text.slice(this.#at, end);
    if (name === "var" && text.charCodeAt(end) === QUOTE && !text.startsWith('"""', end)) {
      this.#emit("quoted-name", endOfStringPiece(text, end + 1, quotationAt(text, end, true)));
    } else {
      this.#emit(WORDS.get(name) ?? "name", end);
    }
  }

  #number(): void {
    const end = endOfNumber(this.text, this.#at);
    if (isBadNumber(this.text, this.#at, end)) this.#flag("this number is malformed, or needs a space after it");
    if (overflows(this.text, this.#at, end)) this.#flag("this number is too large for its floating-point type");
    this.#emit("number", end);
  }

  #punctuation(kind: TokenKind): void {
    const { tokens } = this;
    if (kind !== ")" && kind !== "]" && kind !== "}") {
      const opens = kind === "(" || kind === "[" || kind === "{";
      if (opens && this.#open.push(tokens.length) > MAX_NESTING) throw tooDeep(this.#at);
      return this.#emit(kind, this.#at + 1);
    }
    const open = this.#open.pop();
    if (open === undefined) throw new SourceError(`this ${kind} closes nothing`, this.#at);
    const expected = CLOSERS[tokens.kind(open)];
    if (kind !== expected) throw new SourceError(`expected ${expected} but found ${kind}`, this.#at);
    tokens.closeNext(open);
    this.#emit(kind, this.#at + 1);
    const quotation = this.#interrupted.get(open);
    if (quotation) this.#stringPieces(quotation);
  }

  #string(): void {
    const quotation = quotationAt(this.text, this.#at, PREFIX_WORDS.has(this.#touching()));
    this.#stringPieces(quotation);
  }

  /** Reads to the end of a string, or to its next `$(`. */
  #stringPieces(quotation: Quotation): void {
    const { text } = this;
    for (;;) {
      const isFirst = this.#at === quotation.start;
      const end = endOfStringPiece(text, this.#at + (isFirst ? quotation.delimiter.length : 0), quotation);
      if (quotation.interpolates) this.#checkEscapes(end);
      if (text.charCodeAt(end - 1) !== DOLLAR) {
        return this.#emit(!isFirst ? "string-tail" : text.charCodeAt(end - 1) === QUOTE ? "string" : "command", end);
      }
      this.#emit(isFirst ? "string-head" : "string-middle", end);
      if (text.charCodeAt(end) === OPEN) return void this.#interrupted.set(this.tokens.length, quotation);
      if (startsName(text, end)) this.#emit("name", endOfName(text, end));
      else this.#flag("a name or ( must follow a $ in a string", end - 1);
    }
  }

  #checkEscapes(end: number): void {
    const at = badEscapeIn(this.text.slice(this.#at, end));
    if (at !== undefined) this.#flag("this is no escape sequence", this.#at + at);
  }

  #prime(): void {
    const { text } = this;
    const previous = this.#followsQuotedOperator() ? "name" : this.#touching();
    const end = BEFORE_ADJOINT.has(previous) ? undefined : endOfCharacter(text, this.#at);
    if (end !== undefined) {
      this.#checkEscapes(end);
      return this.#emit("character", end);
    }
    if (!BEFORE_ADJOINT.has(previous) && !BEFORE_EITHER.has(previous)) {
      const fault = new SourceError("this character literal is not closed after one character", this.#at);
      if (previous !== "quoted-name" && previous !== "string" && previous !== "string-tail") throw fault;
      this.tokens.fault ??= fault;
    }
    const oldEnd = endOfAllSuffixes(text, this.#at + 1, false);
    this.#emit(
      "'",
      this.#fuses(oldEnd, endOfAllSuffixes(text, oldEnd, true)) ? endOfAllSuffixes(text, oldEnd, true) : oldEnd,
    );
  }

  /** As in `:+'`, where the colon makes no range. */
  #followsQuotedOperator(): boolean {
    const { tokens } = this;
    const colon = tokens.length - 2;
    if (tokens.kind(colon) !== ":" || !tokens.touches(colon + 1) || !QUOTED_BEFORE_ADJOINT.has(this.#touching()))
      return false;
    return !tokens.touches(colon) || !BEFORE_ADJOINT.has(tokens.kind(colon - 1));
  }

  #operator(): void {
    const { text } = this;
    const old = operatorAt(text, this.#at, false);
    if (!old) throw new SourceError(`the character ${codePointName(text, this.#at)} cannot stand here`, this.#at);
    const fresh = mayFuse(text, old.end) ? (operatorAt(text, this.#at, true) ?? old) : old;
    const { kind, end } = this.#fuses(old.end, fresh.end) ? fresh : old;
    if (text[end] === text[end - 1] && (text[end] === "-" || text[end] === "*")) {
      this.#flag(`${text.slice(this.#at, end + 1)} is no operator`);
    }
    this.#emit(kind, end);
  }

  /** Notes an operator that has two readings, and says whether the longer one holds. */
  #fuses(oldEnd: number, newEnd: number): boolean {
    if (oldEnd === newEnd) return false;
    this.tokens.fusions.push({ start: this.#at, end: oldEnd });
    return this.isNew(this.#at);
  }
}

import { codePointName, SourceError } from "../../../engine/errors.js";
import { endOfLine } from "../../../engine/lines.js";
import {
  isDigitAt,
  isLetterAt,
  isLowerAt,
  isUpperAt,
  isWhiteSpaceAt,
  skipAnyOf,
  skipDottedName,
  skipName,
  skipSpaces,
} from "./characters.js";
import { kindOfWord, type TokenKind, type TriviaKind } from "./kinds.js";
import {
  endOfBlockComment,
  endOfChar,
  endOfNumber,
  endOfQuotedString,
  endOfString,
  endOfTemplatePart,
  NO_MATCH,
} from "./literals.js";
import { endOfOperator, kindOfOperator } from "./operators.js";

export const VERSION_MARKER = "[@reason.version";
export const UPGRADE_MARKER = "[@reason.upgradeFrom";

const BINDING_OPERATOR_START = "$&*+-/<=>@^|.!";
const BINDING_OPERATOR_SYMBOLS = "!$%&*+-/:=>?@^|\\";

const DOTS: readonly TokenKind[] = ["...", ".."];
const COLONS: readonly TokenKind[] = ["::", ":=", ":>"];
const BRACKETS: readonly TokenKind[] = ["[%%", "[%", "[|", "[<", "[>"];
const CLOSERS: readonly TokenKind[] = ["|]", ">}"];

type Scanned = TokenKind | TriviaKind;

/** Reads single tokens as reason_declarative_lexer.mll does: the longest match wins. */
export class Scanner {
  /** Just after the token that was last scanned. */
  end = 0;

  constructor(
    readonly text: string,
    /** In 3.8, a backtick before white space opens a template string. */
    readonly modern: boolean,
  ) {}

  /** The kind of the token at `start`, which is no white space. */
  scan(start: number): Scanned {
    const { text } = this;
    if (isLowerAt(text, start)) return this.#word(start);
    if (isUpperAt(text, start)) return this.#until(skipName(text, start), "upper");
    this.end = start + 1;
    switch (text[start]) {
      case "(":
        return "(";
      case ")":
        return ")";
      case ",":
        return ",";
      case ";":
        return ";";
      case "}":
        return "}";
      case "]":
        return "]";
      case ".":
        return this.#firstOf(start, DOTS) ?? ".";
      case ":":
        return this.#firstOf(start, COLONS) ?? ":";
      case '"':
        return this.#until(endOfString(text, start), "string");
      case "{":
        return this.#brace(start);
      case "[":
        return this.#bracket(start);
      case "'": {
        const end = endOfChar(text, start);
        return end === NO_MATCH ? "'" : this.#until(end, "char");
      }
      case "`":
        return this.modern && isWhiteSpaceAt(text, start + 1)
          ? this.templatePart(start, "template", "template-open")
          : "`";
      default:
        if (isDigitAt(text, start)) return this.#until(endOfNumber(text, start), "number");
        return this.#lookalike(start) ?? this.#operator(start);
    }
  }

  /** Reads template text. It is of the first kind if a backtick ends it, and of the second if `${` does. */
  templatePart(start: number, ended: TokenKind, continued: TokenKind): TokenKind {
    this.end = endOfTemplatePart(this.text, start);
    return this.text[this.end - 1] === "`" ? ended : continued;
  }

  #until<Kind extends Scanned>(end: number, kind: Kind): Kind {
    this.end = end;
    return kind;
  }

  #firstOf(start: number, marks: readonly TokenKind[]): TokenKind | undefined {
    const second = this.text[start + 1];
    for (const mark of marks) {
      if (mark[1] === second && this.text.startsWith(mark, start)) return this.#until(start + mark.length, mark);
    }
    return undefined;
  }

  #word(start: number): TokenKind {
    const { text } = this;
    const end = skipName(text, start);
    const kind = kindOfWord(text, start, end);
    if ((kind !== "let" && kind !== "and") || skipAnyOf(text, end, BINDING_OPERATOR_START) === end)
      return this.#until(end, kind);
    if (text.startsWith("/*", end) || text.startsWith("//", end)) return this.#until(end, kind);
    let operatorEnd = end + 1;
    for (let before = end; before < operatorEnd;) {
      before = operatorEnd;
      operatorEnd = skipName(text, skipAnyOf(text, operatorEnd, BINDING_OPERATOR_SYMBOLS));
    }
    return this.#until(operatorEnd, kind === "let" ? "let-operator" : "and-operator");
  }

  #brace(start: number): TokenKind {
    const { text } = this;
    const quotedEnd = endOfQuotedString(text, start);
    if (quotedEnd !== NO_MATCH) return this.#until(quotedEnd, text[start + 1] === "%" ? "quoted-extension" : "string");
    if (text[start + 1] !== "<") return "{";
    // `{<a: 1>}` copies an object, and `{<a />}` holds JSX.
    const isJsx = isLetterAt(text, start + 2)
      ? text[skipSpaces(text, skipName(text, start + 2))] !== ":"
      : text[start + 2] === ">" && text[start + 3] !== "}";
    return isJsx ? "{" : this.#until(start + 2, "{<");
  }

  #bracket(start: number): Scanned {
    const { text } = this;
    if (text[start + 1] !== "@") return this.#firstOf(start, BRACKETS) ?? "[";
    const isMarker =
      text[start + 2] === "r" &&
      [VERSION_MARKER, UPGRADE_MARKER].some(
        (name) => text.startsWith(name, start) && skipDottedName(text, start + 2) === start + name.length,
      );
    const close = isMarker ? text.indexOf("]", start) : -1;
    return close < 0 ? this.#until(start + 2, "[@") : this.#until(close + 1, "marker");
  }

  /** What starts like an operator and is none. */
  #lookalike(start: number): Scanned | undefined {
    const { text } = this;
    const next = text[start + 1];
    switch (text[start]) {
      case "/":
        if (next === "/") return this.#until(endOfLine(text, start), "comment");
        return next === "*" ? this.#until(endOfBlockComment(text, start), "comment") : undefined;
      case "\\":
        return next === "#" && isLowerAt(text, start + 2) ? this.#until(skipName(text, start + 2), "lower") : undefined;
      case "#":
        if (isDigitAt(text, skipSpaces(text, start + 1)) || (start === 0 && next === "!")) {
          return this.#until(endOfLine(text, start), "directive");
        }
        // The lexer takes `#/*` for an operator, and only then cuts the comment off.
        return text.startsWith("#/*", start) || text.startsWith("#//", start) ? "sharp-operator" : undefined;
      case "<": {
        if (next !== "/") return undefined;
        const name = skipSpaces(text, start + 2);
        const close = skipSpaces(text, skipDottedName(text, name));
        return isLetterAt(text, name) && text[close] === ">" ? this.#until(close + 1, "closing-tag") : undefined;
      }
      default:
        return this.#firstOf(start, CLOSERS);
    }
  }

  #operator(start: number): TokenKind {
    const { text } = this;
    this.end = endOfOperator(text, start);
    const kind = kindOfOperator(text.slice(start, this.end));
    if (kind) return kind;
    throw new SourceError(
      `the character ${codePointName(text, start)} cannot stand outside a string or comment`,
      start,
    );
  }
}

import { SourceError } from "../../../engine/errors.js";
import { matchEnd, stringEnd } from "../../../ml/scanning.js";
import { isAsciiLetter, isAsciiNamePart } from "./characters.js";

const CHARACTER = /'(?:\r*\n|[^\\'\r\n]|\\(?:[\\'"ntbr ]|\d{3}|o[0-7]{3}|x[\da-fA-F]{2}))'/y;
const NUMERIC_ESCAPE = /\\(?:(\d{3})|o([0-7]{3})|u\{([\da-fA-F]+)\})/y;

const HEXADECIMAL = String.raw`0[xX][\da-fA-F][\da-fA-F_]*(?:\.[\da-fA-F_]*)?(?:[pP][+-]?\d[\d_]*)?`;
const DECIMAL = String.raw`\d[\d_]*(?:\.[\d_]*)?(?:[eE][+-]?\d[\d_]*)?`;
const NUMBER = new RegExp(`(?:${HEXADECIMAL}|0[oO][0-7][0-7_]*|0[bB][01][01_]*|${DECIMAL})[g-zG-Z]?`, "y");

const NAME = String.raw`[A-Za-z_\P{ASCII}][\w'\P{ASCII}]*`;
const DELIMITER = String.raw`[\p{Ll}\p{M}_]*`;
const QUOTE_OPENING = new RegExp(
  String.raw`\{(?:%%?${NAME}(?:\.${NAME})*(?:[ \t\f]+(${DELIMITER}))?|(${DELIMITER}))\|`,
  "uy",
);
const QUOTE_CLOSING = new RegExp(String.raw`\|(${DELIMITER})\}`, "gu");

const DOUBLE_QUOTE = 0x22;
const QUOTE = 0x27;
const OPEN_PAREN = 0x28;
const CLOSE_PAREN = 0x29;
const STAR = 0x2a;
const OPEN_BRACE = 0x7b;

/** -1 if the quote at `start` opens no character: it may belong to a type variable. */
export function characterEnd(text: string, start: number): number {
  return matchEnd(CHARACTER, text, start);
}

/** Refuses the escape at `start` if its number is no byte or code point. The compiler lets any other escape pass. */
export function checkEscape(text: string, start: number): void {
  NUMERIC_ESCAPE.lastIndex = start;
  const escape = NUMERIC_ESCAPE.exec(text);
  if (!escape) return;
  const [whole, decimal, octal, unicode] = escape;
  const code = unicode ? parseInt(unicode, 16) : octal ? parseInt(octal, 8) : Number(decimal);
  const isValid = unicode ? unicode.length <= 6 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) : code <= 0xff;
  if (!isValid) throw new SourceError(`the escape ${whole.slice(0, 12)} is out of range`, start);
}

export function numberEnd(text: string, start: number): number {
  const end = matchEnd(NUMBER, text, start);
  if (isAsciiNamePart(text.charCodeAt(end))) throw new SourceError("this number runs into a name", start);
  return end;
}

/** The end of `{id|…|id}` or `{%ext id|…|id}`, or -1 if the brace at `start` opens neither. */
export function quotedStringEnd(text: string, start: number, what = "this string"): number {
  QUOTE_OPENING.lastIndex = start;
  const opening = QUOTE_OPENING.exec(text);
  if (!opening) return -1;
  const delimiter = (opening[1] ?? opening[2] ?? "").normalize();
  QUOTE_CLOSING.lastIndex = QUOTE_OPENING.lastIndex;
  for (let closing; (closing = QUOTE_CLOSING.exec(text));) {
    if (closing[1]?.normalize() === delimiter) return QUOTE_CLOSING.lastIndex;
  }
  throw new SourceError(`${what} is never closed`, start);
}

/** Comments nest, and the strings, characters and names in them are read as such. */
export function commentEnd(text: string, start: number): number {
  const inner = "this string inside a comment";
  let depth = 1;
  let at = start + 2;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (isAsciiLetter(code)) {
      while (isAsciiNamePart(text.charCodeAt(at))) at++;
    } else if (code === OPEN_PAREN && text.charCodeAt(at + 1) === STAR) {
      depth++;
      at += 2;
    } else if (code === STAR && text.charCodeAt(at + 1) === CLOSE_PAREN) {
      at += 2;
      if (--depth === 0) return at;
    } else if (code === DOUBLE_QUOTE) {
      at = stringEnd(text, at, inner);
    } else if (code === OPEN_BRACE) {
      at = Math.max(at + 1, quotedStringEnd(text, at, inner));
    } else if (code === QUOTE) {
      at = text.charCodeAt(at + 1) === QUOTE ? at + 2 : Math.max(at + 1, characterEnd(text, at));
    } else {
      at++;
    }
  }
  throw new SourceError("this comment is never closed", start);
}

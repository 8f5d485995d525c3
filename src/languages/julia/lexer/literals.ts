import { SourceError } from "../../../engine/errors.js";
import { MAX_NESTING, tooDeep } from "../../../engine/limits.js";
import { endOfLine } from "../../../engine/lines.js";
import { code, isDigit, startsName } from "./characters.js";
import { operatorAt } from "./operators.js";

const BACKSLASH = code("\\");
const DOLLAR = code("$");
const EQUALS = code("=");
const HASH = code("#");

/** A string or command that has been opened. */
export interface Quotation {
  readonly start: number;
  /** One or three quotes or backticks. */
  readonly delimiter: string;
  /** Prefixed strings and commands leave `$` to their macro. */
  readonly interpolates: boolean;
}

export function quotationAt(text: string, start: number, isPrefixed: boolean): Quotation {
  const quote = text.charAt(start);
  const triple = quote.repeat(3);
  return {
    start,
    delimiter: text.startsWith(triple, start) ? triple : quote,
    interpolates: quote === '"' && !isPrefixed,
  };
}

/** The offset after the closing delimiter, or after the next `$` that interpolates. */
export function endOfStringPiece(text: string, at: number, quotation: Quotation): number {
  const { delimiter, interpolates } = quotation;
  const quote = code(delimiter);
  for (; at < text.length; at++) {
    const char = text.charCodeAt(at);
    if (char === BACKSLASH) at++;
    else if (char === quote && text.startsWith(delimiter, at)) return at + delimiter.length;
    else if (char === DOLLAR && interpolates) return at + 1;
  }
  throw unclosed(quotation);
}

const ESCAPE = /\\(?:x[\da-fA-F]|u[\da-fA-F]|U([\da-fA-F]{1,8})|([0-7]{1,3})|[ntrebfva\\'"$`\r\n]|([^]))/g;

/** The offset of the first escape in a literal's text that Julia does not know. */
export function badEscapeIn(literal: string): number | undefined {
  if (!literal.includes("\\")) return undefined;
  for (const { 1: point = "0", 2: octal = "0", 3: unknown, index } of literal.matchAll(ESCAPE)) {
    if (unknown || parseInt(point, 16) > 0x10ffff || parseInt(octal, 8) > 0xff) return index;
  }
  return undefined;
}

export function unclosed({ start, delimiter }: Quotation): SourceError {
  return new SourceError(`this ${delimiter.startsWith("`") ? "command" : "string"} is never closed`, start);
}

/** Up to four bytes can be spelled out, as in `'\xce\xb1'`. */
const CHARACTER = /'(?:[^\\]|(?:\\[^][0-9a-fA-F]{0,8}){1,4})'/uy;

/** Nothing if no character literal starts here. */
export function endOfCharacter(text: string, start: number): number | undefined {
  CHARACTER.lastIndex = start;
  return CHARACTER.test(text) ? CHARACTER.lastIndex : undefined;
}

/** An underscore counts only before a digit: `2_a` is a product. */
const DIGITS = String.raw`\d*(?:_\d+)*`;
const HEXADECIMAL = String.raw`0x[\da-fA-F_]*(?:(?:\.[\da-fA-F_]*)?[pP][-+−]?\d+)?`;
const DECIMAL = String.raw`${DIGITS}(?:\.(?!\.)${DIGITS})?(?:[eEf][-+−]?\d+)?`;
const NUMBER = new RegExp(`${HEXADECIMAL}|0[bo]${DIGITS}|${DECIMAL}`, "y");

export function endOfNumber(text: string, start: number): number {
  NUMBER.lastIndex = start;
  NUMBER.test(text);
  return NUMBER.lastIndex;
}

/** Whether a number is malformed in itself, or by what touches it: `0x`, `0b12`, `1.+`, `1.x`, `1.2.3`. */
export function isBadNumber(text: string, start: number, end: number): boolean {
  const [last, next] = [text.charAt(end - 1), text.charAt(end)];
  const runsOn = (): boolean => startsName(text, end) || isDigit(text.charCodeAt(end));
  const goesOnWithDot = next === "." && (operatorAt(text, end, false)?.kind ?? ".") === ".";
  if (text[start] === "0" && end > start + 1 && "box".includes(text.charAt(start + 1))) {
    return !/[pP]/.test(text.slice(start, end)) && (end === start + 2 || runsOn() || goesOnWithDot);
  }
  if (last !== ".") return goesOnWithDot;
  return runsOn() || /[([{@`"]/.test(next) || operatorAt(text, end - 1, false)?.kind !== ".";
}

export function overflows(text: string, start: number, end: number): boolean {
  const spelling = end - start > 3 ? text.slice(start, end) : "";
  if (!/^[\d_.]+[eEf]/.test(spelling)) return false;
  const value = Number(spelling.replaceAll("_", "").replace("f", "e").replace("−", "-"));
  return (spelling.includes("f") ? Math.fround(value) : value) === Infinity;
}

export function endOfComment(text: string, start: number): number {
  if (text.charCodeAt(start + 1) !== EQUALS) return endOfLine(text, start);
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const char = text.charCodeAt(at);
    if (char === HASH && text.charCodeAt(at + 1) === EQUALS) {
      if (++depth > MAX_NESTING) throw tooDeep(at);
      at++;
    } else if (char === EQUALS && text.charCodeAt(at + 1) === HASH) {
      if (--depth === 0) return at + 2;
      at++;
    }
  }
  throw new SourceError("this comment is never closed", start);
}

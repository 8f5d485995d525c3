import { asciiClasses, DIGIT, LOWER, OPERATOR, PRIME, SPACE, UPPER } from "../../../ml/ascii.js";

const CLASSES = asciiClasses("!$%&*+-./:<=>?@^|~");

function isIn(classes: number, code: number): boolean {
  return code < 128 && ((CLASSES[code] ?? 0) & classes) !== 0;
}

export const isDigit = (code: number): boolean => isIn(DIGIT, code);
export const isOperator = (code: number): boolean => isIn(OPERATOR, code);
export const isAsciiLetter = (code: number): boolean => isIn(LOWER | UPPER, code);
export const isAsciiNamePart = (code: number): boolean => isIn(LOWER | UPPER | DIGIT | PRIME, code);

/** Compilers before 5.3 take Latin-1 letters in names, and later ones UTF-8. Either way they are no separators. */
export const isNameStart = (code: number): boolean => code >= 128 || isAsciiLetter(code);

export function isUppercase(code: number): boolean {
  return code < 128 ? isIn(UPPER, code) : /\p{Lu}/u.test(String.fromCharCode(code));
}

// These loops stay within the text: one read past its end makes V8 compile them for floating-point codes.

export function nameEnd(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 128 && !isAsciiNamePart(code)) break;
  }
  return at;
}

export function spaceEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && isIn(SPACE, text.charCodeAt(at))) at++;
  return at;
}

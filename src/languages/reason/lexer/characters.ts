import { asciiClasses, DIGIT, LOWER, OPERATOR, PRIME, SPACE, UPPER } from "../../../ml/ascii.js";

const ASCII = asciiClasses("!$%&*+-./:<=>?@^|~#");

/** Names may hold the accented letters of Latin-1 and Latin-9, composed or not. */
function classOfAccented(code: number): number {
  if (code >= 0x300 && code <= 0x36f) return PRIME;
  const isLetter = (code >= 0xc0 && code <= 0x17f && code !== 0xd7 && code !== 0xf7) || code === 0x1e9e;
  if (!isLetter) return 0;
  const letter = String.fromCharCode(code);
  return letter.toLowerCase() === letter ? LOWER : UPPER;
}

function classAt(text: string, offset: number): number {
  if (offset >= text.length) return 0;
  const code = text.charCodeAt(offset);
  return code < 128 ? (ASCII[code] as number) : classOfAccented(code);
}

export const isLowerAt = (text: string, offset: number): boolean => classAt(text, offset) === LOWER;
export const isUpperAt = (text: string, offset: number): boolean => classAt(text, offset) === UPPER;
export const isLetterAt = (text: string, offset: number): boolean => (classAt(text, offset) & (LOWER | UPPER)) !== 0;
export const isDigitAt = (text: string, offset: number): boolean => classAt(text, offset) === DIGIT;
export const isOperatorAt = (text: string, offset: number): boolean => classAt(text, offset) === OPERATOR;
export const isWhiteSpaceAt = (text: string, offset: number): boolean => classAt(text, offset) === SPACE;

function skip(text: string, offset: number, classes: number): number {
  let end = offset;
  while ((classAt(text, end) & classes) !== 0) end++;
  return end;
}

export const skipName = (text: string, offset: number): number => skip(text, offset, LOWER | UPPER | DIGIT | PRIME);
export const skipLowerCase = (text: string, offset: number): number => skip(text, offset, LOWER);
export const skipWhiteSpace = (text: string, offset: number): number => skip(text, offset, SPACE);

/** Skips a run of the given characters. */
export function skipAnyOf(text: string, offset: number, characters: string): number {
  let end = offset;
  while (end < text.length && characters.includes(text.charAt(end))) end++;
  return end;
}

export const skipSpaces = (text: string, offset: number): number => skipAnyOf(text, offset, " \t");

export function skipSpacesBackwards(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start;
}

export function skipDottedName(text: string, offset: number): number {
  let end = skipName(text, offset);
  while (text[end] === ".") end = skipName(text, end + 1);
  return end;
}

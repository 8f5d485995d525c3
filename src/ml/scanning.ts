import { SourceError } from "../engine/errors.js";

const DOUBLE_QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** Where a sticky pattern that matches at `start` ends, or -1. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** `onEscape` is given the offset of each escape's backslash. */
export function stringEnd(
  text: string,
  start: number,
  what = "this string",
  onEscape?: (text: string, at: number) => void,
): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === DOUBLE_QUOTE) return at + 1;
    if (code !== BACKSLASH) continue;
    onEscape?.(text, at);
    at++;
  }
  throw new SourceError(`${what} is never closed`, start);
}

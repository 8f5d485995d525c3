// The lowercase name in a token, which may be raw, and may be a whole label such as `~name:`.
import type { Span } from "../../../engine/edits.js";
import type { TokenTable } from "../../../syntax/tokens.js";
import { RAW_PREFIX } from "../lexer/tokens.js";

/** Whether a word stands anywhere in a text, even in a comment. It costs far less than reading the tokens. */
export function mentions(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/\w/.test(text.charAt(at - 1)) && !/[\w']/.test(text.charAt(at + word.length))) return true;
  }
  return false;
}

function isLabel(tokens: TokenTable, index: number): boolean {
  return tokens.kind(index) === "label" || tokens.kind(index) === "optional-label";
}

/** With the `\#` of a raw one. */
export function nameSpan(tokens: TokenTable, index: number): Span {
  const trim = isLabel(tokens, index) ? 1 : 0;
  return { start: tokens.start(index) + trim, end: tokens.end(index) - trim };
}

export function isRaw(tokens: TokenTable, index: number): boolean {
  return tokens.text.startsWith(RAW_PREFIX, nameSpan(tokens, index).start);
}

/** However it is written. For a token that is no name, its spelling. */
export function nameAt(tokens: TokenTable, index: number): string {
  const { start, end } = nameSpan(tokens, index);
  return tokens.text.slice(tokens.text.startsWith(RAW_PREFIX, start) ? start + RAW_PREFIX.length : start, end);
}

/** In order. */
export function tokensNamed(tokens: TokenTable, words: readonly string[]): { index: number; word: string }[] {
  return words
    .flatMap((word) =>
      tokens.holding(word).flatMap((index) => (nameAt(tokens, index) === word ? [{ index, word }] : [])),
    )
    .sort((a, b) => a.index - b.index);
}

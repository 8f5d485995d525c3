// The words of a line of make or the shell.
import type { Span } from "../../engine/edits.js";

export interface Word extends Span {
  readonly file: string;
  /** With its quotes. */
  readonly text: string;
}

const SPACE = /(?:\s|\\\r?\n)+/y;
const PLAIN = /[\w$./=+-]+/y;
const OPERATOR = /&&|\|\||[;|()]/y;

/** Splits a stretch up to its comment. Quotes and `$(…)` hold a word together, and `;` or `&&` is a word of its own. */
export function wordsIn(file: string, text: string, { start: from, end: limit }: Span): Word[] {
  const words: Word[] = [];
  for (let start = from, end; start < limit && text[start] !== "#"; start = end) {
    SPACE.lastIndex = OPERATOR.lastIndex = start;
    if (SPACE.test(text)) {
      end = SPACE.lastIndex;
      continue;
    }
    end = OPERATOR.test(text) ? OPERATOR.lastIndex : wordEnd(text, start, limit);
    words.push({ file, start, end, text: text.slice(start, end) });
  }
  return words;
}

function wordEnd(text: string, start: number, limit: number): number {
  let quote: string | undefined;
  let depth = 0;
  for (let at = start; at < limit; at++) {
    PLAIN.lastIndex = at;
    if (PLAIN.test(text) && (at = PLAIN.lastIndex) >= limit) break;
    const character = text.charAt(at);
    const isBare = depth === 0 && quote === undefined && at > start;
    if (isBare && (/[\s;|)#]/.test(character) || /^(?:\\\r?\n|&&)/.test(text.slice(at, at + 3)))) return at;
    if (character === "\\") at++;
    else if (quote !== undefined) quote = character === quote ? undefined : quote;
    else if ("({".includes(character)) depth++;
    else if (")}".includes(character)) depth = Math.max(0, depth - 1);
    else if (depth === 0 && "\"'`".includes(character)) quote = character;
  }
  return limit;
}

/** The word inside its quotes, if it has any. */
export function unquoted(word: Word): Word {
  if (!/^(["'])[^]*\1$/.test(word.text)) return word;
  return { file: word.file, start: word.start + 1, end: word.end - 1, text: word.text.slice(1, -1) };
}

/** The names in a list that commas or spaces divide. */
export function namesIn(text: string, { start, end }: Span): (Span & { readonly text: string })[] {
  return [...text.slice(start, end).matchAll(/[^\s,"'\\]+/g)].map(({ 0: name, index }) => ({
    start: start + index,
    end: start + index + name.length,
    text: name,
  }));
}

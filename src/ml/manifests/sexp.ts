import type { Span } from "../../engine/edits.js";
import { SourceError } from "../../engine/errors.js";
import { MAX_NESTING, tooDeep } from "../../engine/limits.js";
import { matchEnd, stringEnd } from "../scanning.js";

/** An atom, or a list if it has no `atom`. */
export interface Sexp extends Span {
  /** Without its quotes. */
  readonly atom?: string;
  readonly items: readonly Sexp[];
}

const TRIVIA = /\s+|;[^\n]*/y;
const LINE_STRING = /"\\[|>][^\n]*/y;
const ATOM = /[^\s();"]+/y;

export const isDuneScript = (text: string): boolean => text.startsWith("(* -*- tuareg -*- *)");

/** Reads a file in dune's syntax. Throws a `SourceError`. */
export function parseSexps(text: string): Sexp[] {
  if (isDuneScript(text)) throw new SourceError("it is an OCaml script", 0);
  const outer: { start: number; siblings: Sexp[] }[] = [];
  let items: Sexp[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = matchEnd(TRIVIA, text, start);
    if (end >= 0) continue;
    end = start + 1;
    if (text[start] === "(") {
      if (outer.push({ start, siblings: items }) > MAX_NESTING) throw tooDeep(start);
      items = [];
    } else if (text[start] === ")") {
      const list = outer.pop();
      if (!list) throw new SourceError("this ) closes nothing", start);
      list.siblings.push({ start: list.start, end, items });
      items = list.siblings;
    } else if (text[start] === '"') {
      end = matchEnd(LINE_STRING, text, start);
      if (end < 0) end = stringEnd(text, start);
      items.push({ start, end, atom: text.slice(start + 1, end - 1), items: [] });
    } else {
      end = matchEnd(ATOM, text, start);
      items.push({ start, end, atom: text.slice(start, end), items: [] });
    }
  }
  const unclosed = outer.at(-1);
  if (unclosed) throw new SourceError("this ( is never closed", unclosed.start);
  return items;
}

export function headOf(sexp: Sexp): string | undefined {
  return sexp.items[0]?.atom;
}

/** What follows the name in `(name …)`, for the first such list among some. */
export function field(among: readonly Sexp[], name: string): readonly Sexp[] | undefined {
  return among.find((sexp) => headOf(sexp) === name)?.items.slice(1);
}

/** The span of an atom's text, inside its quotes. */
export function contentOf({ start, end, atom = "" }: Sexp): Span {
  const quote = (end - start - atom.length) / 2;
  return { start: start + quote, end: end - quote };
}

/** What a set adds, and what it then takes away. */
export function splitAtBackslash(set: readonly Sexp[]): [added: readonly Sexp[], taken: readonly Sexp[]] {
  const backslash = set.findIndex(({ atom }) => atom === "\\");
  return backslash < 0 ? [set, []] : [set.slice(0, backslash), set.slice(backslash + 1)];
}

import { Gap, type Tokens } from "../lexer/tokens.js";
import type { Cursor } from "./cursor.js";

const STARTS_TYPE = /^(?:struct|mutable|abstract|primitive|end|@|"[^]*)$/;

export function opensTypeGroup(p: Cursor): boolean {
  const { groups } = p.dialect;
  if (groups === "none" || !p.atWord("typegroup") || !p.isNew) return false;
  return groups === "all" || isEvidentGroup(p.tokens, p.index);
}

/** A type follows on the same line, or further indented. */
function isEvidentGroup(tokens: Tokens, index: number): boolean {
  const next = tokens.kind(index + 1) === ";" ? index + 2 : index + 1;
  if (!STARTS_TYPE.test(tokens.spelling(next))) return false;
  if (tokens.gap(next) < Gap.Line) return tokens.gap(index) >= Gap.Line && !tokens.touches(next);
  const column = (at: number): number => tokens.start(at) - tokens.text.lastIndexOf("\n", tokens.start(at));
  return tokens.gap(index) >= Gap.Line && column(next) > column(index);
}

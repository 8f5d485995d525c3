import type { OperatorKind } from "../lexer/tokens.js";
import { type Kind, kinds } from "./cursor.js";

/** From the loosest. A comma is looser than `=` here, and a tuple's elements start at `Pair`, so `a, b = c, d` works. */
export const Level = {
  Comma: 0,
  Assignment: 1,
  Pair: 2,
  Conditional: 3,
  Arrow: 4,
  Or: 5,
  And: 6,
  Comparison: 7,
  PipeLeft: 8,
  PipeRight: 9,
  Splat: 10,
  Range: 11,
  Plus: 12,
  Times: 13,
  Rational: 14,
  Shift: 15,
  // The operands of all the above.
  Where: 16,
  Juxtaposition: 17,
  Unary: 18,
  Power: 19,
  Typed: 20,
  Call: 21,
} as const;

const INFIX: readonly (readonly [number, ...Kind[]])[] = [
  [Level.Comma, ","],
  [Level.Assignment, "=", "update", "definition", "~"],
  [Level.Pair, "pair"],
  [Level.Conditional, "?"],
  [Level.Arrow, "arrow"],
  [Level.Or, "||"],
  [Level.And, "&&"],
  [Level.Comparison, "comparison", "subtype", "in", "isa"],
  [Level.PipeLeft, "<|"],
  [Level.PipeRight, "|>"],
  [Level.Splat, "..."],
  [Level.Range, ":", "range"],
  [Level.Plus, "plus", "sign", "$"],
  [Level.Times, "times", "&", "⋆"],
  [Level.Rational, "rational"],
  [Level.Shift, "shift"],
];
const LEVELS = new Map(INFIX.flatMap(([level, ...members]) => members.map((kind) => [kind, level] as const)));

/** Nothing for the operators that bind tighter than a prefix. */
export const infixLevel = (kind: Kind): number | undefined => LEVELS.get(kind);

export const associatesRight = (level: number): boolean => level <= Level.PipeLeft && level !== Level.Comparison;

/** They are syntax, and never a value. */
export const SYNTACTIC = kinds("=", "update", "&&", "||", ".", "...", "->");
export const PREFIXES = kinds("sign", "⋆", "~", "negation", "radical", "subtype");

const TIGHT: readonly OperatorKind[] = ["power", "::", ".", "->", "'", "negation", "radical"];
export const OPERATORS = kinds(...[...LEVELS.keys()].filter((kind) => kind !== ","), ...TIGHT, "where");

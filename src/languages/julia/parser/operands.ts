// What binds tighter than the infix operators: `where`, juxtaposition, prefixes, `^`, `::` and `->`.
import type { NodeKind } from "../node-kinds.js";
import { atom } from "./atoms.js";
import { braces, list, parentheses } from "./brackets.js";
import { suffixes } from "./calls.js";
import { type Cursor, kinds, Mode } from "./cursor.js";
import { element, expression } from "./expressions.js";
import { keywordForm, startsKeywordForm } from "./keyword-forms.js";
import { Level, OPERATORS, PREFIXES, SYNTACTIC } from "./precedence.js";

const NEVER_CALLED_AS_PREFIX = kinds(...SYNTACTIC, "in", "isa", "where", ":", "'", "$", "&", "::");

// prettier-ignore
const NO_FACTORS = new Set<NodeKind | undefined>([
  "Begin", "Sequence", "Quote", "Symbol", "If", "For", "While", "Let", "Function", "Macro", "AbstractType",
  "PrimitiveType", "Struct", "Try", "Module", "Interpolation", "Typed", "Return", "Break", "Continue", "TypeGroup",
  "Export", "Using", "Import", "Const", "Global", "Local",
]);

export function operand(p: Cursor): void {
  const first = p.index;
  if (p.at("subtype") && !standsAlone(p) && p.second !== "(" && p.second !== "{") {
    p.enter();
    p.leaf("Operator");
    operand(p);
    return p.leave("Unary", first);
  }
  juxtaposition(p);
  whereClauses(p, first);
}

export function whereClauses(p: Cursor, first: number): void {
  if (!p.at("where") || p.isIn(Mode.NoWhere)) return;
  const mode = p.switchMode(Mode.NoWhere);
  while (p.eatAhead("where")) {
    if (p.at("{")) braces(p);
    else expression(p, Level.Comparison);
    p.finish("Where", first);
  }
  p.mode = mode;
}

function juxtaposition(p: Cursor): void {
  const first = p.index;
  unary(p);
  if (!isJuxtaposed(p)) return;
  do unary(p);
  while (isJuxtaposed(p));
  p.finish("Juxtaposition", first);
}

function isJuxtaposed(p: Cursor): boolean {
  const { kind } = p;
  if (!p.isAdjacent || p.closes(kind) || (OPERATORS.has(kind) && kind !== "radical")) return false;
  const previous = p.innerKind;
  if (!p.followsNumber && (kind === "number" || kind === "@" || NO_FACTORS.has(previous))) return false;
  if (previous === "String" || previous === "InterpolatedString" || kind === "string" || kind === "string-head") {
    p.refuse("an operator is missing beside this string");
  }
  return !startsKeywordForm(p);
}

/** Whether the operator here has no operand, and so is a value. */
const standsAlone = (p: Cursor): boolean => p.stops(p.second) || p.second === "=";

function unary(p: Cursor): void {
  const first = p.enter();
  const { kind } = p;
  if (!OPERATORS.has(kind) || NEVER_CALLED_AS_PREFIX.has(kind)) {
    call(p);
    powers(p, first);
  } else if (isSignedNumber(p)) {
    p.moveTo(first + 2);
    p.finish("Constant", first);
    powers(p, first);
  } else if (standsAlone(p)) {
    atom(p);
  } else if (p.second === "{" || (p.second === "(" && !PREFIXES.has(kind))) {
    call(p);
    powers(p, first);
  } else if (p.second === "(") {
    prefixBeforeParentheses(p);
  } else {
    if (!PREFIXES.has(kind)) p.fail("an expression");
    p.leaf("Operator");
    unary(p);
    p.finish("Unary", first);
  }
  p.leave();
}

/** `-2^x` negates the power, and `-0x1` is a call. */
function isSignedNumber(p: Cursor): boolean {
  const { tokens, index } = p;
  if (!p.at("sign") || p.peek() !== "number" || !tokens.touches(index + 1)) return false;
  const after = p.peek(2);
  const bindsTighter = after === "power" || after === "[" || after === "{";
  return !bindsTighter && /^(?:\+|[-−](?!0[box][^pP]*$))[\d.]/.test(tokens.spelling(index, index + 1));
}

/** `-(a, b)` is a call, while in `-(a)^2` the parentheses only start the operand. */
function prefixBeforeParentheses(p: Cursor): void {
  const first = p.index;
  const operator = p.table.kinds.length;
  p.leaf("Operator");
  const kind = list(p, { hasKeywords: true, mayGroup: true, maySplat: true });
  const isCall = kind === "Tuple";
  if (isCall && !p.tokens.touches(first + 1)) p.refuse("no space may stand before this (", first + 1);
  if (isCall) p.table.kinds[operator] = "Name";
  p.finish(isCall ? "Call" : kind, isCall ? first : first + 1);
  suffixes(p, isCall ? first : first + 1);
  powers(p, isCall ? first : first + 1);
  if (!isCall) p.finish("Unary", first);
}

/** Reads the `::`, `->` and `^` after a call. */
function powers(p: Cursor, first: number): void {
  while (p.at("::") && p.ahead === "::") {
    p.leaf("Operator");
    typeOperand(p);
    p.finish("Typed", first);
  }
  if (p.at("->") && p.ahead === "->") {
    p.leaf("Operator");
    element(p);
    p.finish("Lambda", first);
  }
  while (p.at("power") && p.ahead === "power") {
    p.leaf("Operator");
    juxtaposition(p);
    p.finish("Binary", first);
  }
}

function typeOperand(p: Cursor): void {
  const first = p.index;
  call(p);
  whereClauses(p, first);
}

export function call(p: Cursor): void {
  const first = p.index;
  if (startsKeywordForm(p)) return keywordForm(p);
  sigilled(p);
  suffixes(p, first);
}

/** An atom, with any `$`, `&` or `::` before it. */
export function sigilled(p: Cursor, isInterpolated = false): void {
  const { kind } = p;
  if (kind !== "$" && kind !== "&" && kind !== "::") return kind === "(" ? parentheses(p, isInterpolated) : atom(p);
  if (kind !== "::" && p.stops(p.second)) return p.leaf("Name");
  const first = p.enter();
  if (kind === "$") {
    p.next();
    sigilled(p, true);
  } else {
    p.leaf("Operator");
    typeOperand(p);
  }
  p.leave(kind === "$" ? "Interpolation" : kind === "&" ? "Unary" : "Typed", first);
}

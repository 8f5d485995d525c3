import { Gap } from "../lexer/tokens.js";
import { atom, isQuotable } from "./atoms.js";
import { argumentList } from "./calls.js";
import { type Cursor, type Kind, Mode } from "./cursor.js";
import { expression } from "./expressions.js";
import { OPERATORS } from "./precedence.js";

/** From its `@`. In `A.@m` the path stands before it, and none may follow. */
export function macroName(p: Cursor, isQualified = false): void {
  const first = p.index;
  nameAfterAt(p);
  while (p.at(".") && p.isAdjacent) {
    if (isQualified) p.refuse("the @ must stand before the first or the last part of a macro's name");
    p.next();
    if (!isQuotable(p.kind) || p.at("$")) p.fail("a macro's name");
    p.next();
  }
  p.finish("MacroName", first);
}

export function nameAfterAt(p: Cursor): void {
  p.next();
  if (!p.isAdjacent) p.refuse("no space may follow an @", p.index - 1);
  const isGrouped = p.eat("(");
  if (!isQuotable(p.kind)) p.fail("a macro's name");
  p.next();
  if (isGrouped) p.expect(")");
}

/** Reads the arguments, after the name. */
export function macroCall(p: Cursor, first: number): void {
  if (p.isAdjacent && p.at("(")) return argumentList(p, "MacroCall", first);
  if (p.isAdjacent && (p.at("[") || p.at("{"))) atom(p);
  else spacedArguments(p);
  p.finish("MacroCall", first);
}

function spacedArguments(p: Cursor): void {
  const isDoc = p.tokens.is(p.index - 1, "doc");
  const spansLines = p.isIn(Mode.Grouped) && p.isIn(Mode.Bracketed) && p.isNew;
  const mode = p.switchMode(Mode.Spaced, Mode.Bracketed);
  let count = 0;
  const next = (): Kind => (spansLines && !OPERATORS.has(p.kind) && !p.at("for") ? p.kind : p.ahead);
  for (; !p.stops(next()) && !(p.at("for") && p.isIn(Mode.Generator)); count++) expression(p);
  // What `@doc "…"` documents may stand on the next line.
  if (isDoc && count === 1 && p.tokens.gap(p.index) === Gap.Line && !p.closes(p.kind)) expression(p);
  p.mode = mode;
}

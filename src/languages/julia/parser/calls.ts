// What follows an atom with no space: arguments, indices, fields, adjoints and the text of a string macro.
import { PREFIX_WORDS } from "../lexer/tokens.js";
import type { NodeKind } from "../node-kinds.js";
import { atom, isQuotable, quotation, WORDS } from "./atoms.js";
import { block } from "./blocks.js";
import { array, list } from "./brackets.js";
import { type Cursor, Mode } from "./cursor.js";
import { commaSeparated, expression } from "./expressions.js";
import { macroCall, macroName } from "./macros.js";
import { Level } from "./precedence.js";

export function suffixes(p: Cursor, first: number): void {
  // `2(x)` is a product.
  if (p.at("(") && p.followsNumber) return;
  for (;;) {
    const kind = p.ahead;
    if (kind === "(" || kind === "[" || kind === "{") {
      if (p.isIn(Mode.Spaced) && !p.isAdjacent) return;
      p.expectAdjacent();
      if (kind === "[") index(p, first);
      else argumentList(p, kind === "(" ? "Call" : "Curly", first);
    } else if (kind === ".") {
      p.expectAdjacent();
      p.next();
      afterDot(p, first);
    } else if (kind === "'") {
      p.leaf("Operator");
      p.finish("Adjoint", first);
    } else if ((kind === "string" || kind === "command") && p.isAdjacent && PREFIX_WORDS.has(p.peek(-1))) {
      stringMacro(p, first);
    } else {
      return;
    }
  }
}

/** From the opening bracket. */
export function argumentList(p: Cursor, kind: NodeKind, first: number): void {
  const mode = p.switchMode(Mode.Generator, Mode.Grouped);
  const isRound = p.at("(");
  list(p, { hasKeywords: kind === "Call" || kind === "Broadcast", isCall: true });
  p.mode = mode;
  if (isRound && p.at("do") && p.ahead === "do") doBlock(p);
  p.finish(kind, first);
}

function doBlock(p: Cursor): void {
  const first = p.index;
  const mode = p.switchMode(Mode.Plain, p.mode);
  p.next();
  if (p.ahead !== "line-end" && !p.at(";")) commaSeparated(p, () => expression(p, Level.Splat));
  block(p);
  p.expectEnd(first);
  p.mode = mode;
  p.finish("Do", first);
}

function index(p: Cursor, first: number): void {
  array(p, true);
  p.finish("Index", first);
}

function afterDot(p: Cursor, first: number): void {
  const start = p.index;
  if (p.ahead === "(") {
    p.expectAdjacent();
    return argumentList(p, "Broadcast", first);
  }
  if (p.at("@")) {
    macroName(p, true);
    p.finish("Field", first);
    return macroCall(p, first);
  }
  if (p.at("'")) p.refuse("the operator .' is no more", start - 1);
  if (p.at(":")) {
    quotation(p);
  } else if (p.eat("$")) {
    atom(p);
    p.finish("Interpolation", start);
  } else if (isQuotable(p.kind)) {
    p.leaf("FieldName");
  } else {
    atom(p);
  }
  p.finish("Field", first);
}

function stringMacro(p: Cursor, first: number): void {
  const prefix = p.lastKind === "Field" ? p.lastId - 1 : p.lastId;
  const { kinds } = p.table;
  if (kinds[prefix] !== "Name" && kinds[prefix] !== "FieldName") p.refuse("an operator is missing beside this string");
  kinds[prefix] = "Affix";
  p.leaf(p.at("string") ? "String" : "Command");
  if (p.isAdjacent && (WORDS.has(p.kind) || p.at("number"))) p.leaf("Affix");
  p.finish("StringMacro", first);
}

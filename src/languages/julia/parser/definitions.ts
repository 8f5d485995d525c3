import { Gap } from "../lexer/tokens.js";
import type { NodeKind } from "../node-kinds.js";
import { RESERVED } from "./atoms.js";
import { block, documented, topLevel } from "./blocks.js";
import { list, parentheses } from "./brackets.js";
import { suffixes } from "./calls.js";
import { type Cursor, Mode } from "./cursor.js";
import { expression } from "./expressions.js";
import { call, sigilled, whereClauses } from "./operands.js";
import { Level } from "./precedence.js";

/** After the keyword, and up to the `end`. */
export function functionDefinition(p: Cursor, keyword: "function" | "macro"): NodeKind {
  const first = p.index;
  const kind = keyword === "function" ? "Function" : "Macro";
  const isParenthesized = kind === "Function" && p.at("(");
  if (!isParenthesized) sigilled(p);
  if (!isParenthesized || !parenthesizedSignature(p)) {
    suffixes(p, first);
    const signature = p.innerKind;
    if ((signature === "Name" || signature === "Interpolation") && p.at("end")) return kind;
    if (signature !== "Call" && signature !== "MacroCall") p.refuse(`this ${keyword} needs a list of arguments`, first);
  }
  if (kind === "Function" && p.ahead === "::") {
    p.leaf("Operator");
    call(p);
    p.finish("Typed", first);
  }
  whereClauses(p, first);
  block(p);
  return kind;
}

/** The parentheses hold a function's arguments, its whole signature, or only its name. False for the last. */
function parenthesizedSignature(p: Cursor): boolean {
  const first = p.index;
  const after = p.after(first);
  const isName = ["(", "."].includes(p.tokens.kind(after)) && p.tokens.gap(after) < Gap.Line;
  if (isName) parentheses(p);
  else if (!p.attempt(() => wholeSignature(p))) {
    list(p, { hasKeywords: true });
    const isOnly = p.table.first(p.lastId) === first + 1 && p.table.last(p.lastId) === after - 2;
    if (isOnly && (p.lastKind === "MacroCall" || p.lastKind === "Interpolation")) {
      p.refuse("this could be a signature or an argument; add a comma, or drop the parentheses", first);
    }
    p.finish("Tuple", first);
  }
  return !isName;
}

/** Reads parentheses, and says whether they hold a call, perhaps with a result type and `where`. */
function wholeSignature(p: Cursor): boolean {
  parentheses(p);
  const { kinds } = p.table;
  let id = p.lastId;
  while (kinds[id] === "Parentheses" || kinds[id] === "Where" || kinds[id] === "Typed") {
    id = kinds[id] === "Parentheses" ? id - 1 : p.leadingChild(id);
  }
  return kinds[id] === "Call" || kinds[id] === "Binary" || kinds[id] === "Unary";
}

/** From the first keyword, and up to the `end`. */
export function typeDefinition(p: Cursor): NodeKind {
  const kind = p.atWord("abstract") ? "AbstractType" : p.atWord("primitive") ? "PrimitiveType" : "Struct";
  p.moveTo(p.index + (p.at("struct") ? 1 : 2));
  if (RESERVED.has(p.kind)) p.fail("the type's name");
  if (kind === "PrimitiveType") p.switchMode(Mode.Spaced);
  expression(p, Level.Comparison);
  if (kind === "PrimitiveType") expression(p, Level.Conditional);
  if (kind === "Struct") block(p, () => documented(p, field));
  while (p.eat(";"));
  return kind;
}

function field(p: Cursor): void {
  const first = p.index;
  const isConstant = p.eat("const");
  expression(p);
  if (isConstant) p.finish("Const", first);
}

export function moduleDefinition(p: Cursor): NodeKind {
  sigilled(p);
  block(p, topLevel);
  return "Module";
}

const DECLARATIONS = { const: "Const", global: "Global", local: "Local" } as const;

/** `const`, `global` or `local`, or `const` with one of the others. */
export function declaration(p: Cursor): void {
  const first = p.index;
  const isConstant = p.at("const");
  p.next();
  const hasTwo = isConstant ? p.eatAhead("global") || p.eatAhead("local") : p.eatAhead("const");
  expression(p);
  if ((isConstant || hasTwo) && (p.lastKind !== "Assignment" || p.lastOperator !== "=")) {
    p.refuse("this const needs a value", first);
  }
  for (const index of hasTwo ? [first + 1, first] : [first]) {
    p.finish(DECLARATIONS[p.tokens.kind(index) as keyof typeof DECLARATIONS], index);
  }
}

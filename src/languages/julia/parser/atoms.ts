import { KEYWORDS } from "../lexer/tokens.js";
import { array, braces, parentheses } from "./brackets.js";
import { type Cursor, type Kind, kinds, Mode } from "./cursor.js";
import { macroCall, macroName } from "./macros.js";
import { OPERATORS, SYNTACTIC } from "./precedence.js";

export const RESERVED = kinds(...KEYWORDS);
export const WORDS = kinds("name", "in", "isa", "where", "boolean", ...KEYWORDS);

/** What may follow a `:`, a `.` or an `@` as a name. */
export const isQuotable = (kind: Kind): boolean => WORDS.has(kind) || OPERATORS.has(kind) || kind === "quoted-name";

export function atom(p: Cursor): void {
  const { kind, index: first } = p;
  switch (kind) {
    case "name":
      return p.leaf("Name");
    case "quoted-name":
      p.leaf("Name");
      if (p.isAdjacent && (WORDS.has(p.kind) || ["number", "string", "command"].includes(p.kind))) {
        p.refuse('nothing may be joined to var"…"');
      }
      return;
    case "number":
    case "character":
    case "boolean":
      return p.leaf("Constant");
    case "string":
      return p.leaf("String");
    case "command":
      return p.leaf("Command");
    case "string-head":
      return interpolatedString(p);
    case "(":
      return parentheses(p);
    case "[":
      return p.finish(array(p), first);
    case "{":
      return braces(p);
    case ":":
      return colon(p);
    case "@":
      macroName(p);
      return macroCall(p, first);
    default:
      if (p.isIn(Mode.Index) && (kind === "begin" || kind === "end")) return p.leaf("Bound");
      if (!OPERATORS.has(kind) || SYNTACTIC.has(kind) || kind === "?") p.fail("an expression");
      p.leaf("Name");
  }
}

function colon(p: Cursor): void {
  const { second } = p;
  const isAlone = p.closes(second) && !(RESERVED.has(second) && p.tokens.touches(p.index + 1));
  if (isAlone) p.leaf("Name");
  else quotation(p);
}

/** From its colon. */
export function quotation(p: Cursor): void {
  const first = p.enter();
  p.next();
  if (!p.isAdjacent) p.refuse("no space may follow a : that quotes", first);
  if (isQuotable(p.kind) && !p.at("boolean") && !(p.at(":") && !p.closes(p.second))) {
    p.next();
    return p.leave("Symbol", first);
  }
  const mode = p.switchMode(Mode.Plain, Mode.Index);
  if (p.at("(") && p.peek(2) === ")" && (SYNTACTIC.has(p.peek()) || p.peek() === "::" || p.peek() === "?")) {
    p.next();
    p.leaf("Operator");
    p.next();
    p.finish("Parentheses", first + 1);
  } else {
    atom(p);
  }
  p.mode = mode;
  p.leave("Quote", first);
}

function interpolatedString(p: Cursor): void {
  const first = p.index;
  do {
    p.next();
    const open = p.index;
    if (p.at("name")) p.leaf("Name");
    else parentheses(p, true);
    const isSimple = p.lastKind === "Name" || (p.lastKind === "Parentheses" && p.table.kinds.at(-2) !== "Generator");
    if (!isSimple) p.refuse("a string can interpolate only one expression here", open);
  } while (p.at("string-middle"));
  p.expect("string-tail");
  p.finish("InterpolatedString", first);
}

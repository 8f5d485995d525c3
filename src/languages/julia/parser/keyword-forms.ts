// The forms that begin with a keyword, and those among them that steer control.
import { Gap } from "../lexer/tokens.js";
import type { NodeKind } from "../node-kinds.js";
import { RESERVED } from "./atoms.js";
import { block, documented } from "./blocks.js";
import { iteration } from "./brackets.js";
import { type Cursor, kinds, Mode } from "./cursor.js";
import { declaration, functionDefinition, moduleDefinition, typeDefinition } from "./definitions.js";
import { commaSeparated, element, expression } from "./expressions.js";
import { imports, nameList } from "./imports.js";
import { sigilled } from "./operands.js";
import { Level } from "./precedence.js";
import { opensTypeGroup } from "./type-groups.js";

export function startsKeywordForm(p: Cursor): boolean {
  const { kind } = p;
  if (kind !== "name") {
    return RESERVED.has(kind) && !p.closes(kind) && kind !== "end" && !(kind === "begin" && p.isIn(Mode.Index));
  }
  const second = p.tokens.gap(p.index + 1) < Gap.Line ? p.peek() : "line-end";
  if (second === "struct" && p.atWord("mutable")) return true;
  if (second === "name" && (p.atWord("abstract") || p.atWord("primitive"))) {
    return p.tokens.is(p.index + 1, "type");
  }
  return opensTypeGroup(p);
}

export function keywordForm(p: Cursor): void {
  const first = p.index;
  const mode = p.switchMode(Mode.Plain, p.mode);
  if (p.at("return") || p.at("break") || p.at("continue")) jump(p, mode);
  else if (p.at("const") || p.at("global") || p.at("local")) declaration(p);
  else if (p.at("using") || p.at("import")) imports(p);
  else if (p.at("export")) nameList(p, "Export");
  else {
    const kind = untilEnd(p);
    p.expectEnd(first);
    p.finish(kind, first);
  }
  p.mode = mode;
}

function untilEnd(p: Cursor): NodeKind {
  const { kind, index } = p;
  if (kind === "do") p.fail("an expression");
  if (kind === "struct" || (kind === "name" && !p.atWord("typegroup"))) return typeDefinition(p);
  p.next();
  switch (kind) {
    case "function":
    case "macro":
      return functionDefinition(p, kind);
    case "module":
    case "baremodule":
      return moduleDefinition(p);
    case "if":
      return branches(p);
    case "try":
      return tryClauses(p, index);
    case "while":
      expression(p, Level.Conditional);
      block(p);
      return "While";
    case "for":
      commaSeparated(p, iteration);
      block(p);
      return "For";
    case "let":
      if (p.ahead !== "line-end" && !p.at(";")) commaSeparated(p, element);
      if (!p.stops(p.ahead)) p.fail("a ; or a new line after the variables");
      block(p);
      return "Let";
    default:
      block(p, documented);
      return kind === "begin" ? "Begin" : kind === "quote" ? "Quote" : "TypeGroup";
  }
}

function branches(p: Cursor): NodeKind {
  branch(p);
  for (let first = p.index; p.eat("elseif"); first = p.index) {
    branch(p);
    p.finish("ElseIf", first);
  }
  if (p.at("else") && p.second === "if") p.refuse("else if is written elseif");
  clause(p, "else", "Else");
  return "If";
}

function branch(p: Cursor): void {
  if (p.ahead === "line-end") p.refuse("the condition must start on this line", p.index - 1);
  expression(p, Level.Conditional);
  block(p);
}

function clause(p: Cursor, keyword: "catch" | "else" | "finally", kind: NodeKind): boolean {
  const first = p.index;
  if (!p.eat(keyword)) return false;
  if (keyword === "catch" && !p.stops(p.ahead)) {
    element(p);
    if (p.innerKind !== "Name" && p.innerKind !== "Interpolation") p.refuse("only a name may follow catch", first + 1);
  }
  block(p);
  p.finish(kind, first);
  return true;
}

function tryClauses(p: Cursor, first: number): NodeKind {
  block(p);
  if (clause(p, "catch", "Catch")) {
    clause(p, "else", "Else");
    clause(p, "finally", "Finally");
  } else if (clause(p, "finally", "Finally")) {
    clause(p, "catch", "Catch");
  } else if (!p.at("end-of-file")) {
    p.refuse("this try needs a catch or a finally", first);
  }
  return "Try";
}

const AFTER_OLD_JUMP = kinds("line-end", ";", ")", ":", "end", "end-of-file");
const LABELS = kinds("name", "quoted-name", "where", "$");

/** In 1.14 a jump can have a label, and keeps the meaning of `:` and `begin` from around it. */
function jump(p: Cursor, outerMode: number): void {
  const { kind, index: first, isNew } = p;
  const endsBranch = (): boolean => p.at(":") && (outerMode & Mode.NoRange) !== 0 && !p.tokens.touches(p.index + 1);
  const isOver = (): boolean => p.stops(p.ahead) || (isNew && endsBranch());
  p.next();
  if (isNew) p.switchMode(outerMode & Mode.Index);
  if (kind === "return") {
    if (!isOver()) expression(p);
    return p.finish("Return", first);
  }
  if (isNew && LABELS.has(p.ahead)) {
    if (p.at("$")) sigilled(p);
    else p.leaf("Label");
    if (kind === "break" && !isOver() && !p.isAdjacent) expression(p);
  }
  if (isNew ? !isOver() : !AFTER_OLD_JUMP.has(p.ahead)) p.fail("the end of the statement");
  p.finish(kind === "break" ? "Break" : "Continue", first);
}

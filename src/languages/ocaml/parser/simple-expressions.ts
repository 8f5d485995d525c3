// Applications, and the expressions that can be an argument.
import { annotation, keyword } from "./attributes.js";
import { objectBody } from "./classes.js";
import { type Cursor, type Kind, kinds } from "./cursor.js";
import { expression, sequence } from "./expressions.js";
import { moduleExpression } from "./modules.js";
import {
  atConsName,
  atValueName,
  CLOSER_OF,
  eatBuiltInConstructor,
  lowercasePath,
  nameAfter,
  operatorNameLength,
  skipModules,
  valueName,
} from "./names.js";
import { eatTypeConstraint, packageType } from "./types.js";

// prettier-ignore
export const SIMPLE_STARTS = kinds(
  "name", "capitalized", "number", "character", "string", "placeholder", "true", "false", "(", "[", "[|", "{", "{<",
  "`", "!", "prefix-operator", "begin", "new", "object", "[%", "quoted-extension",
);
export const ARGUMENT_STARTS = kinds(...SIMPLE_STARTS, "~", "?", "label", "optional-label");

/** Reads a simple expression and its arguments. It says whether it stopped after the `<-` of an assignment. */
export function application(p: Cursor): boolean {
  const first = p.index;
  if (!SIMPLE_STARTS.has(p.kind)) p.fail("an expression");
  simpleExpression(p);
  if (p.kind === "<-") {
    const target = p.lastKind;
    return (target === "Field" || target === "Index" || (target === "Name" && p.index === first + 1)) && p.eat("<-");
  }
  if (!ARGUMENT_STARTS.has(p.kind)) return false;
  const head = p.lastKind;
  if ((head === "Constructor" || head === "VariantTag") && SIMPLE_STARTS.has(p.kind)) {
    simpleExpression(p);
    p.finish("Construction", first);
  } else {
    eatArguments(p);
    p.finish("Call", first);
  }
  return false;
}

export function eatArguments(p: Cursor): boolean {
  const start = p.index;
  while (ARGUMENT_STARTS.has(p.kind)) {
    const { index: first, kind } = p;
    if (kind === "label" || kind === "optional-label") {
      p.leaf("Label");
      simpleExpression(p);
    } else if (kind === "~" || kind === "?") {
      p.next();
      const isTyped = kind === "~" && p.eat("(");
      p.expectLeaf("name", "Label");
      if (isTyped && !eatTypeConstraint(p)) p.fail(":");
      if (isTyped) p.expect(")");
    } else {
      simpleExpression(p);
      continue;
    }
    p.finish("LabelledArgument", first);
  }
  return p.index > start;
}

export function simpleExpression(p: Cursor, takesHash = true): void {
  const first = p.index;
  primary(p);
  for (;;) {
    const { kind } = p;
    if (kind === "." || kind === "dot-operator") {
      p.finish(selector(p), first);
    } else if (kind === "#" && takesHash) {
      p.next();
      p.expectLeaf("name", "MethodName");
      p.finish("MethodCall", first);
    } else if (kind === "hash-operator" && takesHash) {
      p.leaf("Operator");
      simpleExpression(p, false);
      p.finish("Binary", first);
    } else {
      return;
    }
  }
}

function selector(p: Cursor): "Field" | "Index" {
  let first = p.index;
  if (p.eat(".")) {
    if (p.at("(") || p.at("[") || p.at("{")) return index(p);
    first = p.index;
    if (p.at("capitalized")) skipModules(p);
    if (p.index === first || !p.at("dot-operator")) {
      p.moveTo(first);
      lowercasePath(p, "FieldName");
      return "Field";
    }
  }
  p.next();
  p.finish("Operator", first);
  return index(p);
}

function index(p: Cursor): "Index" {
  const { kind } = p;
  if (kind !== "(" && kind !== "[" && kind !== "{") return p.fail("a bracket");
  p.next();
  sequence(p);
  p.expect(CLOSER_OF[kind]);
  return "Index";
}

function primary(p: Cursor): void {
  const first = p.index;
  switch (p.kind) {
    case "name":
      return p.leaf("Name");
    case "capitalized":
      return qualified(p);
    case "number":
    case "character":
    case "string":
      return p.leaf("Constant");
    case "placeholder":
      return placeholder(p);
    case "`":
      return nameAfter(p, "`");
    case "!":
    case "prefix-operator":
      p.enter();
      p.leaf("Operator");
      primary(p);
      return p.leave("Prefix", first);
    case "begin":
      keyword(p, "begin");
      if (p.eat("end")) return p.finish("Constant", first);
      sequence(p);
      p.expect("end");
      return p.finish("Parentheses", first);
    case "new":
      keyword(p, "new");
      lowercasePath(p, "ClassPath");
      return p.finish("New", first);
    case "object":
      return objectBody(p);
    case "[%":
    case "quoted-extension":
      return annotation(p, "Extension");
    default:
      if (operatorNameLength(p) > 0) return valueName(p, "Name");
      if (!eatBuiltInConstructor(p)) bracketed(p);
  }
}

/** Menhir replaces the whole of `$loc(x)`, so it is one argument. */
function placeholder(p: Cursor): void {
  const first = p.index;
  const isPosition = /^\$\D/.test(p.tokens.spelling(first));
  p.leaf("Constant");
  if (!isPosition || !p.at("(") || !p.isAdjacent) return;
  parenthesized(p);
  p.finish("Call", first);
}

function qualified(p: Cursor): void {
  const first = p.index;
  skipModules(p);
  if (!p.eat(".")) return p.finish("Constructor", first);
  if (atValueName(p)) return valueName(p, "Name", first);
  if (atConsName(p)) return void eatBuiltInConstructor(p, first);
  p.table.push("ModulePath", first, p.index - 2);
  if (p.at("true") || p.at("false")) p.fail("a name or a bracket");
  if (p.at("{<") && p.peek() === ">}") p.refuse("a copy of an object needs a field after a module");
  if (!eatBuiltInConstructor(p)) bracketed(p);
  if (p.lastKind === "Constraint") p.refuse("this constraint needs parentheses of its own after a module", first);
  p.finish("LocalOpen", first);
}

function bracketed(p: Cursor): void {
  const { index: first, kind } = p;
  switch (kind) {
    case "(":
      return parenthesized(p);
    case "[":
    case "[|":
      p.next();
      separated(p, kind === "[" ? "]" : "|]", expression);
      return p.finish(kind === "[" ? "List" : "Array", first);
    case "{<":
      p.next();
      separated(p, ">}", objectField);
      return p.finish("ObjectCopy", first);
    case "{":
      p.next();
      if (!atField(p)) {
        p.enter();
        simpleExpression(p);
        p.leave();
        p.expect("with");
      }
      if (p.at("}")) p.fail("a field");
      separated(p, "}", recordField);
      return p.finish("Record", first);
    default:
      p.fail("an expression");
  }
}

function parenthesized(p: Cursor): void {
  const first = p.index;
  p.next();
  if (p.at("module")) {
    keyword(p, "module");
    moduleExpression(p);
    if (p.eat(":")) packageType(p);
    p.expect(")");
    return p.finish("PackedModule", first);
  }
  sequence(p);
  const isConstrained = eatTypeConstraint(p);
  p.expect(")");
  p.finish(isConstrained ? "Constraint" : "Parentheses", first);
}

function separated(p: Cursor, closer: Kind, element: (p: Cursor) => void): void {
  while (p.kind !== closer) {
    element(p);
    if (!p.eat(";")) break;
  }
  p.expect(closer);
}

/** Tells `{ M.x = …` from `{ M.x with …`. */
function atField(p: Cursor): boolean {
  let distance = 0;
  while (p.peek(distance) === "capitalized" && p.peek(distance + 1) === ".") distance += 2;
  const after = p.peek(distance + 1);
  return (
    p.peek(distance) === "name" && (after === "=" || after === ";" || after === "}" || after === ":" || after === ":>")
  );
}

function recordField(p: Cursor): void {
  const first = p.index;
  lowercasePath(p, "FieldName");
  eatTypeConstraint(p);
  if (p.eat("=")) expression(p);
  p.finish("RecordField", first);
}

function objectField(p: Cursor): void {
  const first = p.index;
  p.expectLeaf("name", "InstanceVariable");
  if (p.eat("=")) expression(p);
  p.finish("ObjectField", first);
}

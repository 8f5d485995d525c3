import type { TokenKind } from "../lexer/kinds.js";
import type { NodeKind } from "../tree.js";
import { eatExtension } from "./attributes.js";
import { braces, objectCopy } from "./braces.js";
import type { Cursor } from "./cursor.js";
import { constrainedExpression, expression } from "./expressions.js";
import { callArguments } from "./functions.js";
import { atDeclaration, items } from "./items.js";
import { jsx, jsxAfterBracket } from "./jsx.js";
import { packedModule } from "./modules.js";
import { atOperatorName, atVariantTag, className, fieldName, modulePath, operatorName, variantTag } from "./names.js";

/** Which brackets after an expression apply it to arguments. */
export enum Suffixes {
  All,
  /** In JSX children and after `->`, only a constructor takes arguments. */
  NoCalls,
  /** After `switch`, a brace opens the cases. */
  NoBraces,
  /** In a statement, those after a doc comment start the next one. */
  UntilDocComment,
}

// prettier-ignore
const OPERAND_STARTS: ReadonlySet<TokenKind> = new Set([
  "lower", "upper", "number", "char", "string", "true", "false", "template", "template-open", "quoted-extension",
  "(", "[", "[|", "[<", "[@", "[%", "{", "{<", "<", "<>", "`", "#", "_", "prefix", "!", "-", "-.", "+", "+.",
  "fun", "if", "switch", "try", "while", "for", "assert", "lazy", "new",
]);

/** An expression that binds tighter than every infix operator. */
export function simpleExpression(p: Cursor, suffixes = Suffixes.All, isAssignedValue = false): void {
  const first = p.index;
  primary(p, suffixes);
  for (;;) {
    // `a #= b#c` calls the method on the assignment.
    if (isAssignedValue && (p.at("#=") || atMethodCall(p))) return;
    const kind = suffix(p, suffixes);
    if (!kind) return;
    p.finish(kind, first);
  }
}

function atMethodCall(p: Cursor): boolean {
  return p.at(p.modern ? "::" : "#");
}

export function atDocumentedOperand(p: Cursor): boolean {
  return p.followsDocComment && OPERAND_STARTS.has(p.kind);
}

function suffix(p: Cursor, suffixes: Suffixes): NodeKind | undefined {
  if (suffixes === Suffixes.UntilDocComment && atDocumentedOperand(p)) return undefined;
  switch (p.kind) {
    case "(":
    case "{":
    case "[<":
    case "{<":
      return suffixes !== Suffixes.NoCalls && eatArguments(p, suffixes) ? "Call" : undefined;
    case ".":
      p.next();
      if (p.at("[") || p.at("{")) return index(p);
      fieldName(p);
      return "Field";
    case "[":
      return index(p);
    case "->":
    case "sharp-operator": {
      const kind = p.at("->") ? "PipeFirst" : "SharpOperation";
      p.next();
      primary(p, suffixes);
      return kind;
    }
    case "#=":
      p.next();
      p.enter();
      simpleExpression(p, Suffixes.All, true);
      p.leave();
      return "SharpOperation";
    case "#":
    case "::":
      if (!atMethodCall(p)) return undefined;
      p.next();
      p.expect("lower");
      return "MethodCall";
    case "^":
      p.next();
      return "Dereference";
    case "infix1":
      // `a^^` dereferences twice, unless an operand follows.
      if (p.tokens.spelling(p.index).replaceAll("^", "") !== "" || OPERAND_STARTS.has(p.peek())) return undefined;
      p.next();
      return "Dereference";
    default:
      return undefined;
  }
}

function index(p: Cursor): "Index" {
  if (p.eat("{")) {
    p.commaList("}", expression);
  } else {
    p.expect("[");
    expression(p);
    p.expect("]");
  }
  return "Index";
}

/** Arguments in parentheses, or a single one that brings its own brackets. */
export function eatArguments(p: Cursor, suffixes: Suffixes): boolean {
  if (suffixes === Suffixes.UntilDocComment && atDocumentedOperand(p)) return false;
  if (p.at("(") && p.peek() !== "module") callArguments(p);
  else if (p.at("(") || p.at("[<") || p.at("{<") || (p.at("{") && suffixes !== Suffixes.NoBraces)) primary(p, suffixes);
  else return false;
  return true;
}

export function primary(p: Cursor, suffixes: Suffixes): void {
  const first = p.index;
  switch (p.kind) {
    case "lower":
      p.next();
      return p.finish("Name", first);
    case "upper":
      return qualified(p, suffixes);
    case "number":
    case "char":
    case "string":
    case "true":
    case "false":
      p.next();
      return p.finish("Constant", first);
    case "(":
      return parentheses(p);
    case "{":
      return braces(p);
    case "{<":
      return objectCopy(p);
    case "[":
    case "[|":
    case "[<":
      return collection(p);
    case "<":
    case "<>":
      return jsx(p);
    case "template":
    case "template-open":
      return template(p);
    case "prefix":
      p.enter();
      p.next();
      simpleExpression(p, suffixes, true);
      return p.leave("Prefix", first);
    case "new":
      p.next();
      className(p);
      return p.finish("New", first);
  }
  if (atVariantTag(p)) {
    variantTag(p);
    if (eatArguments(p, suffixes)) p.finish("Construction", first);
  } else if (!eatExtension(p)) {
    p.fail("an expression");
  }
}

/** `M.x`, `M.C(a)`, or brackets inside which `M` is open. */
function qualified(p: Cursor, suffixes: Suffixes): void {
  const first = p.index;
  modulePath(p);
  if (!p.eat(".")) {
    p.detail("Qualifier", first, p.index - 3);
    p.finish("Constructor", first);
    if (eatArguments(p, suffixes)) p.finish("Construction", first);
    return;
  }
  if (p.eat("lower")) return p.finish("Name", first);
  if (atOperatorName(p)) {
    operatorName(p);
    return p.finish("Name", first);
  }
  p.detail("ModuleUse", first, p.index - 2);
  if (p.at("(")) parentheses(p, true);
  else if (p.kind.startsWith("[") || p.kind.startsWith("{")) primary(p, suffixes);
  else p.fail("a name or an opening bracket");
  p.finish("LocalOpen", first);
}

function parentheses(p: Cursor, mayHoldStatements = false): void {
  const first = p.index;
  if (atOperatorName(p)) {
    operatorName(p);
    return p.finish("Name", first);
  }
  if (p.peek() === "module" && !(mayHoldStatements && holdsSemicolon(p))) return packedModule(p);
  p.next();
  if (p.eat(")")) return p.finish("Constant", first);
  if (!mayHoldStatements || !atDeclaration(p)) constrainedExpression(p);
  if (mayHoldStatements && !p.at(",")) items(p, "block");
  const isTuple = p.eat(",") && !p.at(")");
  if (isTuple) p.commaList(")", constrainedExpression);
  else p.expect(")");
  p.finish(isTuple ? "Tuple" : "Parentheses", first);
}

/** It alone tells `M.(module N: S = O; a)` from `M.(module N: S with type t = u)`. */
function holdsSemicolon(p: Cursor): boolean {
  for (let at = p.index + 1; at < p.tokens.partner(p.index); at = p.after(at))
    if (p.tokens.kind(at) === ";") return true;
  return false;
}

function collection(p: Cursor): void {
  const first = p.index;
  const isArray = p.at("[|");
  if (p.at("[<")) {
    jsxAfterBracket(p);
    if (!p.at("]")) p.expect(",");
  } else {
    p.next();
    if (p.peek() === "|]") p.eat(",");
  }
  p.commaList(isArray ? "|]" : "]", element);
  p.finish(isArray ? "Array" : "List", first);
}

function element(p: Cursor): void {
  p.eat("...");
  constrainedExpression(p);
}

function template(p: Cursor): void {
  const first = p.index;
  if (!p.eat("template")) {
    p.next();
    do items(p, "block");
    while (p.eat("template-middle"));
    p.expect("template-close");
  }
  p.finish("Template", first);
}

import type { TokenKind } from "../lexer/kinds.js";
import { attributes, eatExtension } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { moduleType } from "./modules.js";
import {
  atHashType,
  atOperatorName,
  atVariantTag,
  fieldName,
  hashType,
  modulePath,
  operatorName,
  variable,
  variantTag,
} from "./names.js";
import { polymorphicType } from "./types.js";

const BRACKETS: readonly TokenKind[] = ["(", "[", "[|", "{"];
const CONSTRUCTOR_ARGUMENT_STARTS: ReadonlySet<TokenKind> = new Set([...BRACKETS, "upper", "true", "false"]);
// prettier-ignore
const TAG_ARGUMENT_STARTS: ReadonlySet<TokenKind> = new Set([
  ...CONSTRUCTOR_ARGUMENT_STARTS, "lower", "_", "number", "char", "string", "-", "+", "`", "#", "*", "[%",
  "quoted-extension",
]);

export function pattern(p: Cursor): void {
  const first = p.index;
  do {
    do attributes(p);
    while (p.eat("exception") || p.eat("lazy"));
    application(p);
    while (p.eat("as")) variable(p);
  } while (p.eat("|"));
  p.finish("Pattern", first);
}

/** What may stand in a pattern's parentheses: `p`, `p: t` or `module M: S`. */
export function constrainedPattern(p: Cursor): void {
  if (p.eat("module")) {
    const name = p.index;
    if (!p.eat("_")) p.expect("upper");
    if (p.eat(":")) {
      p.eat("module");
      moduleType(p);
    }
    return p.detail("Unpack", name);
  }
  pattern(p);
  if (p.eat(":")) polymorphicType(p);
}

function application(p: Cursor): void {
  const isConstructor = p.at("upper") || (p.at("(") && p.peek() === "::");
  const argumentStarts = atVariantTag(p)
    ? TAG_ARGUMENT_STARTS
    : isConstructor
      ? CONSTRUCTOR_ARGUMENT_STARTS
      : undefined;
  simplePattern(p);
  if (argumentStarts?.has(p.kind)) simplePattern(p);
}

function simplePattern(p: Cursor): void {
  const first = p.index;
  switch (p.kind) {
    case "lower":
      return variable(p);
    case "_":
    case "true":
    case "false":
      return p.next();
    case "upper":
      modulePath(p);
      if (!p.eat(".")) return p.detail("Qualifier", first, p.index - 3);
      p.detail("ModuleUse", first, p.index - 2);
      if (!BRACKETS.includes(p.kind)) p.fail("a constructor or a pattern in brackets");
      simplePattern(p);
      return p.detail("PatternOpen", first);
    case "(":
      if (atOperatorName(p)) return p.peek() === "::" ? operatorName(p) : variable(p);
      p.next();
      return p.commaList(")", constrainedPattern);
    case "[":
      p.next();
      return p.commaList("]", element);
    case "[|":
      p.next();
      return p.commaList("|]", element);
    case "{":
      p.next();
      return p.commaList("}", field);
  }
  if (atVariantTag(p)) return variantTag(p);
  if (atHashType(p)) return hashType(p);
  if (eatExtension(p)) return;
  constant(p);
  // `1..9` is lexed as `1.`, `.` and `9`.
  if (p.eat("..") || p.eat(".")) constant(p);
}

function constant(p: Cursor): void {
  if (p.eat("-") || p.eat("+")) p.expect("number");
  else if (!p.eat("number") && !p.eat("char") && !p.eat("string")) p.fail("a pattern");
}

function element(p: Cursor): void {
  p.eat("...");
  pattern(p);
}

function field(p: Cursor): void {
  if (p.eat("_")) return;
  fieldName(p);
  if (p.eat(":")) return pattern(p);
  p.detail("Variable");
  if (p.eat("as")) variable(p);
}

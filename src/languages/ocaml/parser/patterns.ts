import { annotation, atExtension, keyword, trailingAttributes } from "./attributes.js";
import { type Cursor, type Kind, kinds } from "./cursor.js";
import {
  atConsName,
  eatBuiltInConstructor,
  lowercasePath,
  moduleName,
  nameAfter,
  operatorNameLength,
  skipModules,
  typePath,
  valueName,
} from "./names.js";
import { coreType, eatTypeParameter, packageType } from "./types.js";

// prettier-ignore
export const SIMPLE_PATTERN_STARTS = kinds(
  "name", "capitalized", "_", "(", "[", "[|", "{", "`", "#", "number", "character", "string", "true", "false", "-",
  "+", "[%", "quoted-extension",
);

const startsPattern = (kind: Kind): boolean =>
  SIMPLE_PATTERN_STARTS.has(kind) || kind === "lazy" || kind === "exception";

const ALIAS = 0;
const OR = 1;
const TUPLE = 2;
const COMPONENT = 3;
const ARGUMENT = 4;

export function pattern(p: Cursor, level = ALIAS): void {
  const first = p.enter();
  operand(p);
  for (;;) {
    const { kind } = p;
    if (kind === "::" && level <= COMPONENT) {
      const links = [first];
      for (p.next(); ; p.next()) {
        const start = p.index;
        operand(p);
        if (!p.at("::")) break;
        links.push(start);
      }
      p.finishChain("ConsPattern", links);
    } else if (kind === "[@" && level <= COMPONENT) {
      trailingAttributes(p, first);
    } else if (kind === "," && level <= TUPLE) {
      while (p.eat(",")) pattern(p, COMPONENT);
      p.finish("TuplePattern", first);
    } else if (kind === "|" && level <= OR) {
      p.next();
      pattern(p, TUPLE);
      p.finish("OrPattern", first);
    } else if (kind === "as" && level <= ALIAS) {
      p.next();
      valueName(p, "Variable");
      p.finish("AliasPattern", first);
    } else {
      return p.leave();
    }
  }
}

function operand(p: Cursor): void {
  const { index: first, kind } = p;
  if (kind === "exception") {
    keyword(p, kind);
    pattern(p, ARGUMENT);
    return p.finish("ExceptionPattern", first);
  }
  if (kind === "lazy") {
    keyword(p, kind);
    simplePattern(p);
    return p.finish("LazyPattern", first);
  }
  // A variable is never followed by a pattern, so this is the keyword whatever the edition.
  if (kind === "name" && startsPattern(p.peek()) && p.atWord("effect")) {
    p.takeAsKeyword();
    pattern(p, ARGUMENT);
    if (p.lastKind === "ExceptionPattern" || p.lastKind === "EffectPattern") {
      p.refuse("this pattern needs parentheses after effect", first + 1);
    }
    p.expect(",");
    simplePattern(p);
    return p.finish("EffectPattern", first);
  }
  simplePattern(p);
  const head = p.lastKind;
  if ((head !== "Constructor" && head !== "VariantTag") || !startsPattern(p.kind)) return;
  if (head === "Constructor" && eatTypeParameter(p)) simplePattern(p);
  else pattern(p, ARGUMENT);
  p.finish("ConstructionPattern", first);
}

export function simplePattern(p: Cursor): void {
  const first = p.index;
  switch (p.kind) {
    case "name":
      return p.leaf("Variable");
    case "_":
      return p.leaf("Wildcard");
    case "capitalized":
      return qualifiedPattern(p);
    case "`":
      return nameAfter(p, "`");
    case "#":
      p.next();
      typePath(p);
      return p.finish("HashPattern", first);
    case "number":
    case "character":
    case "string":
    case "-":
    case "+":
      constant(p);
      if (!p.eat("..")) return;
      constant(p);
      return p.finish("RangePattern", first);
    default:
      if (atExtension(p)) return annotation(p, "Extension");
      if (operatorNameLength(p) > 0) return valueName(p, "Variable");
      if (!eatBuiltInConstructor(p)) bracketedPattern(p);
  }
}

function constant(p: Cursor): void {
  const first = p.index;
  if (p.eat("-") || p.eat("+") || !(p.eat("character") || p.eat("string"))) p.expect("number");
  p.finish("Constant", first);
}

function qualifiedPattern(p: Cursor): void {
  const first = p.index;
  skipModules(p);
  if (p.kind !== ".") return p.finish("Constructor", first);
  p.next();
  if (atConsName(p)) return void eatBuiltInConstructor(p, first);
  p.table.push("ModulePath", first, p.index - 2);
  if (p.at("true") || p.at("false")) p.fail("a bracket");
  if (!eatBuiltInConstructor(p)) bracketedPattern(p);
  if (p.lastKind === "ConstraintPattern" || p.lastKind === "ModulePattern") {
    p.refuse("this pattern needs parentheses of its own after a module", first);
  }
  p.finish("OpenPattern", first);
}

function bracketedPattern(p: Cursor): void {
  const { index: first, kind } = p;
  if (kind === "{") return recordPattern(p);
  if (kind === "[" || kind === "[|") {
    const closer = kind === "[" ? "]" : "|]";
    p.next();
    while (!p.at(closer)) {
      pattern(p);
      if (!p.eat(";")) break;
    }
    p.expect(closer);
    return p.finish(kind === "[" ? "ListPattern" : "ArrayPattern", first);
  }
  if (!p.eat("(")) p.fail("a pattern");
  const isModule = p.at("module");
  if (isModule) {
    keyword(p, "module");
    moduleName(p);
  } else {
    pattern(p);
  }
  const isConstrained = p.eat(":");
  if (isConstrained) (isModule ? packageType : coreType)(p);
  p.expect(")");
  p.finish(isModule ? "ModulePattern" : isConstrained ? "ConstraintPattern" : "ParenthesesPattern", first);
}

function recordPattern(p: Cursor): void {
  const first = p.index;
  p.next();
  do {
    const start = p.index;
    if (p.at("_") && start > first + 1) {
      p.leaf("Wildcard");
      p.eat(";");
      break;
    }
    lowercasePath(p, "FieldName");
    if (p.eat(":")) coreType(p);
    if (p.eat("=")) pattern(p);
    p.finish("FieldPattern", start);
  } while (p.eat(";") && !p.at("}"));
  p.expect("}");
  p.finish("RecordPattern", first);
}

import { annotation, atExtension, attributes, keyword, trailingAttributes } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { lowercasePath, moduleTypePath, nameAfter, skipAppliedModules, typePath } from "./names.js";

export function coreType(p: Cursor): void {
  const first = p.index;
  aliasType(p);
  trailingAttributes(p, first);
}

/** A type without attributes after it. */
export function aliasType(p: Cursor): void {
  const first = p.enter();
  const arrows: number[] = [];
  for (;;) {
    const start = p.index;
    const isLabelled = eatArrowLabel(p);
    tupleType(p);
    if (isLabelled) p.expect("->");
    else if (!p.eat("->")) break;
    arrows.push(start);
  }
  p.finishChain("ArrowType", arrows);
  while (p.eat("as")) {
    nameAfter(p, "'");
    p.finish("AliasType", first);
  }
  p.leave();
}

export function eatArrowLabel(p: Cursor): boolean {
  if (p.kind === "optional-label") {
    p.leaf("Label");
  } else if (p.eat("?") || (p.kind === "name" && p.peek() === ":")) {
    p.expectLeaf("name", "Label");
    p.expect(":");
  } else {
    return false;
  }
  return true;
}

export function tupleType(p: Cursor): void {
  const first = p.index;
  atomicType(p);
  if (p.kind !== "*") return;
  while (p.eat("*")) atomicType(p);
  p.finish("TupleType", first);
}

export function atomicType(p: Cursor): void {
  const first = p.index;
  simpleType(p);
  while (eatTypeConstructor(p, first));
}

function eatTypeConstructor(p: Cursor, first: number): boolean {
  if (p.kind === "name" || p.kind === "capitalized") {
    typePath(p);
    p.finish("TypeApplication", first);
  } else if (p.eat("#")) {
    typePath(p, "ClassPath");
    p.finish("HashType", first);
  } else {
    return false;
  }
  return true;
}

function simpleType(p: Cursor): void {
  const first = p.index;
  switch (p.kind) {
    case "name":
      return p.leaf("TypePath");
    case "'":
      return nameAfter(p, "'");
    case "_":
      return p.leaf("Wildcard");
    case "#":
      return void eatTypeConstructor(p, first);
    case "capitalized":
      skipAppliedModules(p);
      p.expect(".");
      if (p.eat("name")) return p.finish("TypePath", first);
      p.table.push("ModulePath", first, p.index - 2);
      delimitedType(p, false);
      return p.finish("OpenType", first);
    case "<":
      return objectType(p);
    default:
      return atExtension(p) ? annotation(p, "Extension") : delimitedType(p, true);
  }
}

function delimitedType(p: Cursor, mayBeArguments: boolean): void {
  const first = p.index;
  if (p.kind === "[" || p.kind === "[<" || p.kind === "[>") return variantType(p);
  if (!p.eat("(")) p.fail("a type");
  if (p.at("module")) {
    keyword(p, "module");
    packageModuleType(p);
    p.expect(")");
    return p.finish("PackageType", first);
  }
  coreType(p);
  if (p.eat(")")) return p.finish("ParenthesesType", first);
  while (mayBeArguments && p.eat(",")) coreType(p);
  p.expect(")");
  if (!eatTypeConstructor(p, first)) p.fail("the name of a type");
}

/** The type of a first-class module is a path, with or without equations. It says whether there were any. */
function packageModuleType(p: Cursor): boolean {
  const first = p.enter();
  let isConstrained = false;
  if (p.eat("(")) {
    isConstrained = packageModuleType(p);
    p.expect(")");
    p.finish("ModuleTypeParentheses", first);
  } else {
    moduleTypePath(p);
  }
  trailingAttributes(p, first);
  if (!isConstrained && p.eat("with")) {
    isConstrained = true;
    do packageConstraint(p);
    while (p.eat("and"));
    p.finish("ModuleTypeWith", first);
    trailingAttributes(p, first);
  }
  p.leave();
  return isConstrained;
}

function packageConstraint(p: Cursor): void {
  const first = p.index;
  p.expect("type");
  lowercasePath(p, "TypePath");
  p.expect("=");
  aliasType(p);
  p.finish("WithConstraint", first);
}

export function packageType(p: Cursor): void {
  const first = p.index;
  packageModuleType(p);
  p.finish("PackageType", first);
}

function objectType(p: Cursor): void {
  const first = p.enter();
  p.next();
  while (!p.at(">") && !p.eat("..")) {
    const start = p.index;
    const isMethod = p.at("name") && p.peek() === ":";
    if (isMethod) {
      p.leaf("MethodName");
      p.next();
      polymorphicType(p, aliasType);
      attributes(p);
    } else {
      atomicType(p);
    }
    const hasMore = p.eat(";");
    if (isMethod) {
      attributes(p);
      p.finish("MethodType", start);
    }
    if (!hasMore) break;
  }
  p.expect(">");
  p.leave("ObjectType", first);
}

function variantType(p: Cursor): void {
  const { index: first, kind: opener } = p;
  p.next();
  const hasBar = p.eat("|");
  if (hasBar || opener !== "[>" || !p.at("]")) {
    const isTag = rowField(p);
    if (opener === "[" && !hasBar && !isTag && !p.at("|")) p.fail("|");
    while (p.eat("|")) rowField(p);
  }
  if (opener === "[<" && p.eat(">")) {
    do nameAfter(p, "`");
    while (p.at("`"));
  }
  p.expect("]");
  p.finish("VariantType", first);
}

/** Says whether it was a tag. */
function rowField(p: Cursor): boolean {
  const first = p.index;
  if (p.kind !== "`") {
    coreType(p);
    return false;
  }
  nameAfter(p, "`");
  if (p.eat("of")) {
    p.eat("&");
    do aliasType(p);
    while (p.eat("&"));
  }
  attributes(p);
  p.finish("TagType", first);
  return true;
}

/** Reads `'a 'b.` if it is here. */
export function eatQuantifier(p: Cursor): boolean {
  let distance = 0;
  while (p.peek(distance) === "'") distance += 2;
  if (distance === 0 || p.peek(distance) !== ".") return false;
  while (!p.eat(".")) nameAfter(p, "'");
  return true;
}

export function polymorphicType(p: Cursor, body = coreType): void {
  const first = p.index;
  const isPolymorphic = eatQuantifier(p);
  body(p);
  if (isPolymorphic) p.finish("PolymorphicType", first);
}

/** Also `type a b. t`, as a binding may have it. */
export function bindingType(p: Cursor): void {
  const first = p.index;
  if (!p.eat("type")) return polymorphicType(p);
  typeNames(p);
  p.expect(".");
  coreType(p);
  p.finish("PolymorphicType", first);
}

function typeNames(p: Cursor): void {
  do p.expectLeaf("name", "TypeName");
  while (p.kind === "name");
}

/** Reads `(type a b)` if it is here. */
export function eatTypeParameter(p: Cursor): boolean {
  const first = p.index;
  if (p.kind !== "(" || p.peek() !== "type") return false;
  p.moveTo(first + 2);
  typeNames(p);
  p.expect(")");
  p.finish("TypeParameter", first);
  return true;
}

/** Reads `: t`, `:> u` or both, if they are here. */
export function eatTypeConstraint(p: Cursor): boolean {
  const first = p.index;
  if (p.eat(":")) coreType(p);
  if (p.eat(":>")) coreType(p);
  return p.index > first;
}

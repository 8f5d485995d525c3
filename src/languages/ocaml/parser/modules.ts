import { annotation, atExtension, attributes, itemAttributes, keyword, trailingAttributes } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { expression } from "./expressions.js";
import { eatEnclosedGrammar } from "./generators.js";
import { signature, structure } from "./items.js";
import { anyCaseName, lowercasePath, moduleName, modulePath, moduleTypePath, skipAppliedModules } from "./names.js";
import { typeEquations, typeParameters } from "./type-declarations.js";
import { aliasType, packageType } from "./types.js";

export function moduleExpression(p: Cursor): void {
  const first = p.enter();
  if (p.eat("functor")) {
    attributes(p);
    functorHead(p);
    moduleExpression(p);
    return p.leave("Functor", first);
  }
  if (p.eat("struct")) {
    attributes(p);
    do structure(p);
    while (eatEnclosedGrammar(p));
    p.expect("end");
    p.finish("Structure", first);
  } else if (atExtension(p)) {
    annotation(p, "Extension");
  } else if (p.at("(")) {
    parenthesizedModule(p);
  } else if (p.at("capitalized")) {
    modulePath(p);
  } else {
    p.fail("a module");
  }
  for (trailingAttributes(p, first); p.at("("); trailingAttributes(p, first)) {
    if (p.peek() === ")") p.moveTo(p.index + 2);
    else parenthesizedModule(p);
    p.finish("ModuleApplication", first);
  }
  p.leave();
}

function parenthesizedModule(p: Cursor): void {
  const first = p.index;
  p.next();
  if (p.eat("val")) {
    attributes(p);
    expression(p);
    if (p.eat(":")) packageType(p);
    if (p.eat(":>")) packageType(p);
    p.expect(")");
    return p.finish("UnpackedModule", first);
  }
  moduleExpression(p);
  const isConstrained = p.eat(":");
  if (isConstrained) moduleType(p);
  p.expect(")");
  p.finish(isConstrained ? "ModuleConstraint" : "ModuleParentheses", first);
}

function functorParameters(p: Cursor): void {
  for (let first = p.index; p.eat("("); first = p.index) {
    if (!p.at(")")) namedParameter(p);
    p.expect(")");
    p.finish("FunctorParameter", first);
  }
}

export function namedParameter(p: Cursor): void {
  moduleName(p);
  p.expect(":");
  moduleType(p);
}

function functorHead(p: Cursor): void {
  if (p.kind !== "(") p.fail("(");
  functorParameters(p);
  p.expect("->");
}

export function moduleType(p: Cursor): void {
  const first = p.enter();
  if (p.kind === "functor" || (p.kind === "(" && (p.peek() === ")" || p.peek(2) === ":"))) {
    if (p.eat("functor")) attributes(p);
    functorHead(p);
    moduleType(p);
    return p.leave("FunctorType", first);
  }
  simpleModuleType(p);
  for (trailingAttributes(p, first); p.eat("with"); trailingAttributes(p, first)) {
    do withConstraint(p);
    while (p.eat("and"));
    p.finish("ModuleTypeWith", first);
  }
  if (p.at("->")) {
    p.finish("FunctorParameter", first);
    p.next();
    moduleType(p);
    p.finish("FunctorType", first);
  }
  p.leave();
}

function simpleModuleType(p: Cursor): void {
  const first = p.index;
  if (p.eat("sig")) {
    attributes(p);
    signature(p);
    p.expect("end");
    p.finish("Signature", first);
  } else if (p.eat("module")) {
    p.expect("type");
    p.expect("of");
    attributes(p);
    moduleExpression(p);
    p.finish("ModuleTypeOf", first);
  } else if (p.eat("(")) {
    moduleType(p);
    p.expect(")");
    p.finish("ModuleTypeParentheses", first);
  } else if (atExtension(p)) {
    annotation(p, "Extension");
  } else if (p.at("name") || p.at("capitalized")) {
    moduleTypePath(p);
  } else {
    p.fail("a module type");
  }
}

function withConstraint(p: Cursor): void {
  const first = p.index;
  if (p.eat("type")) {
    typeParameters(p);
    lowercasePath(p, "TypePath");
    const isEquation = equalsOrReplaces(p);
    if (isEquation) p.eat("private");
    aliasType(p);
    if (isEquation) typeEquations(p);
  } else {
    p.expect("module");
    if (p.eat("type")) {
      moduleTypePath(p);
      equalsOrReplaces(p);
      moduleType(p);
    } else {
      modulePath(p);
      equalsOrReplaces(p);
      modulePath(p, skipAppliedModules);
    }
  }
  p.finish("WithConstraint", first);
}

/** True after `=`, and false after `:=`. */
function equalsOrReplaces(p: Cursor): boolean {
  if (p.eat(":=")) return false;
  p.expect("=");
  return true;
}

/** Reads `module …` or `module type …`. */
export function moduleItem(p: Cursor, inSignature: boolean): void {
  const first = p.index;
  if (p.peek() === "type") {
    p.next();
    keyword(p, "type");
    anyCaseName(p, "ModuleTypeName");
    if (p.eat("=") || (inSignature && p.eat(":="))) moduleType(p);
    itemAttributes(p);
    return p.finish("ModuleTypeDeclaration", first);
  }
  keyword(p, "module");
  const isRecursive = p.eat("rec");
  for (;;) {
    const start = p.index;
    if (inSignature) moduleDeclaration(p, isRecursive);
    else moduleDefinition(p);
    itemAttributes(p);
    p.finish("ModuleBinding", start);
    if (!isRecursive || !p.eat("and")) return p.finish("Modules", first);
    attributes(p);
  }
}

function moduleDefinition(p: Cursor): void {
  moduleName(p);
  functorParameters(p);
  if (p.eat(":")) moduleType(p);
  p.expect("=");
  moduleExpression(p);
}

function moduleDeclaration(p: Cursor, isRecursive: boolean): void {
  const isNamed = p.at("capitalized");
  moduleName(p);
  if (!isRecursive) {
    if (p.eat("=")) return modulePath(p);
    if (isNamed && p.eat(":=")) return modulePath(p, skipAppliedModules);
    functorParameters(p);
  }
  p.expect(":");
  moduleType(p);
}

/** `first` is the `let`. */
export function localModule(p: Cursor, first: number): void {
  keyword(p, "module");
  const start = p.index;
  moduleDefinition(p);
  p.finish("ModuleBinding", start);
  p.finish("Modules", first);
}

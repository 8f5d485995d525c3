import { attributes, eatAfterAttributes, eatExtension, extensionSuffix } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { expression } from "./expressions.js";
import { items, type Scope } from "./items.js";
import { anyName, fieldPath, functorPath, moduleUse } from "./names.js";
import { typeEquations } from "./type-declarations.js";
import { coreType, typeParameters } from "./types.js";

export function moduleDeclarations(p: Cursor, scope: Scope): void {
  p.expect("module");
  extensionSuffix(p);
  if (p.eat("type")) return moduleTypeDeclaration(p);
  const isRecursive = p.eat("rec");
  do {
    const name = p.index;
    if (!p.eat("_")) p.expect("upper");
    if (p.at("(")) functorParameters(p);
    if (p.eat(":") || (scope === "signature" && p.at("{"))) moduleType(p);
    if (p.eat(":=")) moduleUse(p);
    else if (p.eat("=") || p.at("{")) moduleExpression(p);
    else if (scope !== "signature") p.fail("=");
    p.detail(isRecursive ? "RecursiveModule" : "Module", name);
  } while (isRecursive && eatAfterAttributes(p, "and"));
}

function moduleTypeDeclaration(p: Cursor): void {
  p.eat("of");
  const name = p.index;
  anyName(p);
  if (p.eat("=") || p.eat(":=") || p.at("{")) moduleType(p);
  p.detail("ModuleTypeDeclaration", name);
}

export function moduleExpression(p: Cursor): void {
  const first = p.enter();
  for (attributes(p); p.eat("fun") || atFunctor(p); attributes(p)) {
    functorParameters(p);
    const result = p.index + 1;
    if (p.eat(":")) simpleModuleType(p);
    p.detail("ResultType", result);
    p.expect("=>");
  }
  if (p.at("upper")) {
    const path = p.index;
    do p.expect("upper");
    while (p.eat("."));
    p.detail("ModuleUse", path);
  } else if (!eatExtension(p) && !eatModuleGroup(p)) {
    p.fail("a module");
  }
  while (eatModuleGroup(p));
  p.leave("ModuleExpression", first);
}

/** A structure, or modules in parentheses. After a module, either is a functor's argument. */
function eatModuleGroup(p: Cursor): boolean {
  if (p.eat("(")) {
    if (p.peek() === ")") p.eat(",");
    if (p.at(")")) p.detail("ModuleOperand");
    p.commaList(")", constrainedModule);
  } else if (p.at("{")) {
    body(p, "structure");
  } else {
    return false;
  }
  return true;
}

function body(p: Cursor, scope: Scope): void {
  const first = p.index;
  p.expect("{");
  items(p, scope);
  p.expect("}");
  p.detail("ModuleBody", first);
}

/** Whether parentheses are followed by `=>`, perhaps with a result type in between. */
function atFunctor(p: Cursor): boolean {
  if (!p.at("(")) return false;
  let index = p.after(p.index);
  if (p.tokens.kind(index) === ":") {
    do index = p.after(index + 1);
    while (p.tokens.kind(index) === ".");
  }
  return p.tokens.kind(index) === "=>";
}

function constrainedModule(p: Cursor): void {
  const first = p.index;
  if (p.eat("val")) expression(p);
  else moduleExpression(p);
  while (p.eat(":") || p.eat(":>")) {
    p.eat("module");
    moduleType(p);
  }
  p.detail("ModuleOperand", first);
}

/** `(module M: S)` */
export function packedModule(p: Cursor): void {
  const first = p.index;
  p.expect("(");
  p.expect("module");
  constrainedModule(p);
  p.expect(")");
  p.finish("PackedModule", first);
}

function functorParameters(p: Cursor): void {
  p.expect("(");
  if (p.at(")")) p.detail("FunctorParameter");
  p.commaList(")", () => {
    const first = p.index;
    functorParameter(p);
    p.detail("FunctorParameter", first);
  });
}

function functorParameter(p: Cursor): void {
  if (p.at("(") && p.peek() === ")") return p.moveTo(p.index + 2);
  if ((p.at("upper") || p.at("_")) && p.peek() === ":") p.moveTo(p.index + 2);
  moduleType(p);
}

export function moduleType(p: Cursor): void {
  const first = p.enter();
  for (attributes(p); p.at("(") && p.tokens.kind(p.after(p.index)) === "=>"; attributes(p)) {
    functorParameters(p);
    p.next();
  }
  simpleModuleType(p);
  while (p.eat("with")) {
    do {
      const constraint = p.index;
      withConstraint(p);
      p.detail("WithConstraint", constraint);
    } while ((p.peek() === "type" || p.peek() === "module") && p.eat("and"));
  }
  p.leave("ModuleType", first);
}

function simpleModuleType(p: Cursor): void {
  if (p.at("{")) return body(p, "signature");
  if (p.at("upper") || p.at("lower")) {
    const first = p.index;
    moduleTypePath(p);
    return p.detail("ModuleTypeUse", first);
  }
  if (eatExtension(p)) return;
  if (!p.eat("(")) p.fail("a module type");
  if (p.eat("module")) {
    p.expect("type");
    p.expect("of");
    moduleExpression(p);
  } else {
    functorParameter(p);
  }
  p.expect(")");
}

function moduleTypePath(p: Cursor): void {
  if (p.eat("lower")) return;
  functorPath(p);
  if (p.eat(".")) p.expect("lower");
}

function withConstraint(p: Cursor): void {
  const isModule = p.eat("module");
  const isType = p.eat("type");
  if (isModule) {
    moduleTypePath(p);
  } else {
    if (!isType) p.fail("type or module");
    fieldPath(p);
    typeParameters(p, "TypeArguments");
  }
  if (!p.eat(":=")) p.expect("=");
  if (isModule) return isType ? moduleType(p) : moduleUse(p);
  p.eat("pri");
  coreType(p);
  typeEquations(p);
}

import type { TokenKind } from "../lexer/kinds.js";
import { Followed } from "./arrows.js";
import { attributes, eatExtension, extensionSuffix } from "./attributes.js";
import { classDeclarations } from "./classes.js";
import type { Cursor } from "./cursor.js";
import { expression } from "./expressions.js";
import { letBindings } from "./functions.js";
import { moduleDeclarations, moduleExpression, moduleType } from "./modules.js";
import { valueName } from "./names.js";
import { constructorDeclaration, typeDeclarations } from "./type-declarations.js";
import { polymorphicType } from "./types.js";

export type Scope = "structure" | "signature" | "block";

const LOCAL_DECLARATIONS: ReadonlySet<TokenKind> = new Set(["let", "let-operator", "module", "open", "exception", "%"]);
const DECLARATIONS: ReadonlySet<TokenKind> = new Set([...LOCAL_DECLARATIONS, "type", "external", "include", "class"]);
const ENDS: ReadonlySet<TokenKind> = new Set(["}", "]", ")", "|", "template-middle", "template-close", "end-of-file"]);

/** Reason's parser supplies a missing `;` before these. */
// prettier-ignore
const AFTER_MISSING_SEMICOLON: ReadonlySet<TokenKind> = new Set([
  "let", "type", "module", "open", "exception", "include", "external", "lower", "upper",
  "if", "while", "for", "switch", "try", "assert", "lazy", "[@",
]);

export function wholeFile(p: Cursor, path: string): void {
  items(p, path.endsWith(".rei") ? "signature" : "structure");
  p.expect("end-of-file");
}

export function items(p: Cursor, scope: Scope): void {
  semicolonList(p, () => item(p, scope));
}

/** Reads elements that semicolons separate, up to a closer. An element may be attributes alone, or nothing. */
export function semicolonList(p: Cursor, element: () => void): void {
  const first = p.index;
  while (!ENDS.has(p.kind)) {
    if (p.eat(";")) continue;
    const next = p.kindAfterAttributes();
    if (next === ";" || ENDS.has(next)) attributes(p);
    else element();
    if (!p.at(";") && !ENDS.has(p.kind) && !AFTER_MISSING_SEMICOLON.has(p.kind) && !p.followsDocComment) p.fail(";");
  }
  p.detail("Items", first);
}

export function atDeclaration(p: Cursor): boolean {
  return LOCAL_DECLARATIONS.has(p.kindAfterAttributes());
}

function item(p: Cursor, scope: Scope): void {
  const first = p.index;
  while (p.kindAfterAttributes() === "%") {
    attributes(p);
    extensionSuffix(p);
  }
  if ((scope === "block" ? LOCAL_DECLARATIONS : DECLARATIONS).has(p.kindAfterAttributes())) {
    attributes(p);
    declaration(p, scope);
  } else if (scope === "signature") {
    attributes(p);
    if (!eatExtension(p)) p.fail("a declaration");
  } else {
    expression(p, Followed.ByStatement);
  }
  p.finish("Item", first);
}

function declaration(p: Cursor, scope: Scope): void {
  if (p.at("let") && (p.peek() === "module" || p.peek() === "open")) p.next();
  const first = p.index;
  switch (p.kind) {
    case "let":
    case "let-operator":
      return scope === "signature" ? valueDescription(p) : letBindings(p);
    case "external":
      valueDescription(p);
      if (!p.eat("=")) return;
      do p.expect("string");
      while (p.at("string"));
      return;
    case "type":
      return typeDeclarations(p);
    case "exception":
      p.next();
      return constructorDeclaration(p);
    case "module":
      return moduleDeclarations(p, scope);
    case "class":
      return classDeclarations(p, scope);
    case "open":
      p.next();
      p.eat("!");
      extensionSuffix(p);
      moduleExpression(p);
      return p.detail("Open", first);
    default:
      p.expect("include");
      (scope === "signature" ? moduleType : moduleExpression)(p);
      return p.detail("Include", first);
  }
}

function valueDescription(p: Cursor): void {
  p.next();
  extensionSuffix(p);
  const name = p.index;
  valueName(p);
  p.detail("ValueName", name);
  p.expect(":");
  polymorphicType(p);
}

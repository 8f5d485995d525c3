import type { NodeKind } from "../node-kinds.js";
import { type Cursor, kinds } from "./cursor.js";

// prettier-ignore
const OPERATORS = kinds(
  "prefix-operator", "let-operator", "and-operator", "hash-operator", "!", "comparison-operator",
  "concatenation-operator", "sum-operator", "product-operator", "power-operator", "+", "+.", "+=", "-", "-.", "*", "%",
  "=", "<", ">", "or", "||", "&", "&&", ":=",
);

export const CLOSER_OF = { "(": ")", "[": "]", "{": "}" } as const;

/** The number of tokens in the `( + )` or `( .%{;..}<- )` that starts here, or 0. */
export function operatorNameLength(p: Cursor): number {
  if (p.kind !== "(") return 0;
  const next = p.peek();
  if (next !== "dot-operator") return p.peek(2) === ")" && OPERATORS.has(next) ? 3 : 0;
  const opener = p.peek(2);
  if (opener !== "(" && opener !== "[" && opener !== "{") return 0;
  let distance = p.peek(3) === ";" && p.peek(4) === ".." ? 5 : 3;
  if (p.peek(distance++) !== CLOSER_OF[opener]) return 0;
  if (p.peek(distance) === "<-") distance++;
  return p.peek(distance) === ")" ? distance + 1 : 0;
}

export function atValueName(p: Cursor): boolean {
  return p.kind === "name" || operatorNameLength(p) > 0;
}

export function valueName(p: Cursor, kind: NodeKind, first = p.index): void {
  const length = operatorNameLength(p);
  if (length > 0) p.moveTo(p.index + length);
  else p.expect("name");
  p.finish(kind, first);
}

export const atConsName = (p: Cursor): boolean => p.kind === "(" && p.peek() === "::" && p.peek(2) === ")";

/** Reads `true`, `false`, `()`, `[]` or `( :: )`, if one is here. */
export function eatBuiltInConstructor(p: Cursor, first = p.index): boolean {
  const { kind } = p;
  if (kind === "true" || kind === "false") p.next();
  else if (kind === "(" ? p.peek() === ")" : kind === "[" && p.peek() === "]") p.moveTo(p.index + 2);
  else if (atConsName(p)) p.moveTo(p.index + 3);
  else return false;
  p.finish("Constructor", first);
  return true;
}

/** Reads `A.B.C`. */
export function skipModules(p: Cursor): void {
  p.expect("capitalized");
  while (p.kind === "." && p.peek() === "capitalized") p.moveTo(p.index + 2);
}

/** Reads `A.F(X).C`. */
export function skipAppliedModules(p: Cursor): void {
  p.enter();
  for (skipModules(p); p.eat("(");) {
    skipAppliedModules(p);
    p.expect(")");
    while (p.kind === "." && p.peek() === "capitalized") p.moveTo(p.index + 2);
  }
  p.leave();
}

export function modulePath(p: Cursor, skip = skipModules): void {
  const first = p.index;
  skip(p);
  p.finish("ModulePath", first);
}

/** Reads `A.B.name`. */
export function lowercasePath(p: Cursor, kind: NodeKind, skip = skipModules): void {
  const first = p.index;
  if (p.kind === "capitalized") {
    skip(p);
    p.expect(".");
  }
  p.expect("name");
  p.finish(kind, first);
}

export const typePath = (p: Cursor, kind: NodeKind = "TypePath"): void => lowercasePath(p, kind, skipAppliedModules);

export function moduleTypePath(p: Cursor): void {
  const first = p.index;
  if (p.kind === "capitalized") skipAppliedModules(p);
  if (p.index === first || p.eat(".")) p.expect("name");
  else if (p.peek(-1) === ")") p.fail(".");
  p.finish("ModuleTypePath", first);
}

export function constructorPath(p: Cursor): void {
  const first = p.index;
  if (eatBuiltInConstructor(p)) return;
  skipModules(p);
  if (p.eat(".")) {
    if (!atConsName(p)) p.fail("a constructor");
    p.moveTo(p.index + 3);
  }
  p.finish("Constructor", first);
}

export function anyCaseName(p: Cursor, kind: NodeKind, first = p.index): void {
  if (!p.eat("capitalized")) p.expect("name");
  p.finish(kind, first);
}

/** Reads a tag or a type variable. */
export function nameAfter(p: Cursor, sigil: "`" | "'"): void {
  p.expect(sigil);
  anyCaseName(p, sigil === "`" ? "VariantTag" : "TypeVariable", p.index - 1);
}

export function moduleName(p: Cursor): void {
  if (p.kind === "_") p.leaf("ModuleName");
  else p.expectLeaf("capitalized", "ModuleName");
}

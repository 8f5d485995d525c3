// Parameters, `let` bindings and the cases of a match.
import type { NodeKind } from "../node-kinds.js";
import { attributes, itemAttributes, keyword } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { sequence } from "./expressions.js";
import { atValueName, valueName } from "./names.js";
import { pattern, SIMPLE_PATTERN_STARTS, simplePattern } from "./patterns.js";
import { bindingType, coreType, eatTypeConstraint, eatTypeParameter } from "./types.js";

/** Only a simple pattern may take a type without parentheses. */
// prettier-ignore
const COMPOUND_PATTERNS: ReadonlySet<NodeKind | undefined> = new Set([
  "TuplePattern", "ConsPattern", "OrPattern", "AliasPattern", "ConstructionPattern", "LazyPattern", "Attributed",
] as const);

export function atParameter({ kind }: Cursor): boolean {
  return (
    SIMPLE_PATTERN_STARTS.has(kind) || kind === "~" || kind === "?" || kind === "label" || kind === "optional-label"
  );
}

export function eatParameters(p: Cursor): boolean {
  const first = p.index;
  while (atParameter(p)) if (!eatTypeParameter(p)) parameter(p);
  return p.index > first;
}

export function parameter(p: Cursor): void {
  const { index: first, kind } = p;
  if (kind === "~" || kind === "?") {
    p.next();
    const isBracketed = p.eat("(");
    p.expectLeaf("name", "Label");
    if (isBracketed) parameterEnd(p, kind === "?");
  } else if (kind === "optional-label") {
    p.leaf("Label");
    if (p.eat("(")) {
      pattern(p);
      parameterEnd(p, true);
    } else if (p.at("_")) {
      p.leaf("Wildcard");
    } else {
      p.expectLeaf("name", "Variable");
    }
  } else {
    if (kind === "label") p.leaf("Label");
    simplePattern(p);
  }
  p.finish("Parameter", first);
}

function parameterEnd(p: Cursor, isOptional: boolean): void {
  if (p.eat(":")) coreType(p);
  if (isOptional && p.eat("=")) {
    const first = p.index;
    sequence(p);
    p.finish("DefaultValue", first);
  }
  p.expect(")");
}

/** Reads `let … and …`, or the same with binding operators, up to where an `in` may stand. */
export function values(p: Cursor): void {
  const first = p.index;
  if (p.kind === "let-operator") {
    do {
      const start = p.index;
      p.leaf("Operator");
      binding(p, true, true);
      p.finish("Binding", start);
    } while (p.at("and-operator"));
    return p.finish("Values", first);
  }
  const mayPun = p.peek() === "%";
  keyword(p, "let");
  p.eat("rec");
  for (;;) {
    const start = p.index;
    binding(p, mayPun, false);
    itemAttributes(p);
    p.finish("Binding", start);
    if (!p.eat("and")) return p.finish("Values", first);
    attributes(p);
  }
}

function binding(p: Cursor, mayPun: boolean, isOperator: boolean): void {
  const { index: first, table } = p;
  const nodeCount = table.kinds.length;
  if (atValueName(p)) {
    valueName(p, "Variable");
    const { kind } = p;
    const startsPattern = kind === "," || kind === "::" || kind === "|" || kind === "as" || kind === "[@";
    if (!startsPattern) {
      if (mayPun && kind !== "=" && kind !== ":" && kind !== ":>" && !atParameter(p)) return;
      if (!isOperator && p.eat(":")) {
        bindingType(p);
        if (p.lastKind !== "PolymorphicType" && p.eat(":>")) coreType(p);
      } else if (eatParameters(p) || !isOperator) {
        eatTypeConstraint(p);
      } else if (p.eat(":")) {
        coreType(p);
      }
      p.expect("=");
      return sequence(p);
    }
    p.moveTo(first);
    table.truncate(nodeCount);
  }
  if (p.kind === "exception") p.fail("a pattern");
  pattern(p);
  if (p.kind === ":") {
    if (COMPOUND_PATTERNS.has(p.lastKind)) p.fail("=");
    p.next();
    coreType(p);
  }
  p.expect("=");
  sequence(p);
}

export function cases(p: Cursor): void {
  p.eat("|");
  do {
    const first = p.index;
    pattern(p);
    const isGuarded = p.eat("when");
    if (isGuarded) sequence(p);
    p.expect("->");
    if (!isGuarded && p.kind === ".") p.leaf("Unreachable");
    else sequence(p);
    p.finish("Case", first);
  } while (p.eat("|"));
}

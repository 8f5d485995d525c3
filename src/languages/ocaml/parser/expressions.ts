// Operators, and the forms that begin with a keyword. What nests to the right waits in a list, not on the call stack.
import type { NodeKind } from "../node-kinds.js";
import { annotation, attributeName, keyword } from "./attributes.js";
import { cases, eatParameters, values } from "./bindings.js";
import { type Cursor, type Kind, kinds } from "./cursor.js";
import { localOpen } from "./items.js";
import { localModule } from "./modules.js";
import { pattern } from "./patterns.js";
import { associatesLeft, infixLevel, Level } from "./precedence.js";
import { application, ARGUMENT_STARTS, SIMPLE_STARTS, simpleExpression } from "./simple-expressions.js";
import { localException } from "./type-declarations.js";
import { atomicType } from "./types.js";

// prettier-ignore
const STARTS = kinds(
  ...SIMPLE_STARTS, "let", "let-operator", "fun", "function", "match", "try", "if", "while", "for", "assert", "lazy",
  "-", "-.", "+", "+.",
);

const OPERAND_GOES_ON = kinds(...ARGUMENT_STARTS, ".", "#", "dot-operator", "hash-operator");
const FLOAT = /^0[xX].*[.pP]|^[\d_]+[.eE]/;

export const startsExpression = (kind: Kind): boolean => STARTS.has(kind);

/** A node whose last child is still being read. */
interface Pending {
  readonly kind: NodeKind;
  readonly first: number;
  /** The loosest operator that its last child takes in. */
  readonly level: number;
  /** It is an `if`, and its `else` has not come yet. */
  readonly awaitsElse?: boolean;
}

export const sequence = (p: Cursor): void => expression(p, Level.Sequence);

/** Reads the rest of an expression whose `let`, at `first`, has been read up to its `in`. */
export function letBody(p: Cursor, first: number): void {
  p.expect("in");
  expression(p, Level.Sequence, [{ kind: "Let", first, level: Level.Sequence }]);
}

export function expression(p: Cursor, lowest: number = Level.Expression, pending: Pending[] = []): void {
  p.enter();
  do operand(p, pending);
  while (continues(p, pending, lowest));
  p.leave();
}

/** Reads what follows an operand. It says whether another must come; if not, all that was pending is finished. */
function continues(p: Cursor, pending: Pending[], lowest: number): boolean {
  for (;;) {
    const { kind, table } = p;
    const level = kind === ";" ? Level.Sequence : (infixLevel(kind) ?? -1);
    const top = pending[pending.length - 1];
    if (top && level < top.level) {
      pending.pop();
      if (top.awaitsElse && p.eat("else")) return pending.push({ ...top, awaitsElse: false }) > 0;
      if (top.kind === "Tuple" && p.eat(",")) return pending.push(top) > 0;
      p.finish(top.kind, top.first);
      continue;
    }
    if (!top && level < lowest) return false;
    const first = table.first(table.kinds.length - 1);
    if (kind === "[@") {
      annotation(p, "Attribute");
      p.finish("Attributed", first);
    } else if (kind === ",") {
      p.next();
      return pending.push({ kind: "Tuple", first, level: level + 1 }) > 0;
    } else if (kind !== ";") {
      p.leaf("Operator");
      return pending.push({ kind: "Binary", first, level: associatesLeft(level) ? level + 1 : level }) > 0;
    } else {
      p.next();
      const isExtended = p.eat("%");
      if (isExtended) attributeName(p);
      if (isExtended || STARTS.has(p.kind)) return pending.push({ kind: "Sequence", first, level }) > 0;
      if (!closeSequence(p, first, pending)) return false;
    }
  }
}

/** A last `;` closes the sequence, and the form that holds it. It says whether there was one, which may go on. */
function closeSequence(p: Cursor, first: number, pending: Pending[]): boolean {
  p.finish("Sequence", first);
  for (let top = pending.pop(); top; top = pending.pop()) {
    p.finish(top.kind, top.first);
    if (top.kind !== "Sequence") return true;
  }
  return false;
}

/** Reads up to the end of the next expression that has no open end. */
function operand(p: Cursor, pending: Pending[]): void {
  for (;;) {
    const { index: first, kind } = p;
    switch (kind) {
      case "let":
      case "let-operator":
        definition(p);
        p.expect("in");
        pending.push({ kind: "Let", first, level: Level.Sequence });
        continue;
      case "fun":
        keyword(p, kind);
        if (!eatParameters(p)) p.fail("a parameter");
        if (p.eat(":")) atomicType(p);
        p.expect("->");
        pending.push({ kind: "Function", first, level: Level.Sequence });
        continue;
      case "if":
        keyword(p, kind);
        sequence(p);
        p.expect("then");
        pending.push({ kind: "If", first, level: Level.Assignment, awaitsElse: true });
        continue;
      case "-":
      case "-.":
      case "+":
      case "+.":
        if (eatSignedNumber(p)) return;
        p.leaf("Operator");
        pending.push({ kind: "Unary", first, level: Level.Unary });
        continue;
      case "function":
      case "match":
      case "try":
      case "while":
      case "for":
      case "assert":
      case "lazy":
        return keywordForm(p, kind);
      default:
        if (!application(p)) return;
        pending.push({ kind: "Assignment", first, level: Level.Assignment });
    }
  }
}

function eatSignedNumber(p: Cursor): boolean {
  const first = p.index;
  if (p.peek() !== "number" || OPERAND_GOES_ON.has(p.peek(2))) return false;
  if ((p.kind === "-." || p.kind === "+.") && !FLOAT.test(p.tokens.spelling(first + 1))) return false;
  p.moveTo(first + 2);
  p.finish("Constant", first);
  return true;
}

/** Reads what stands between a `let` and its `in`. */
export function definition(p: Cursor): void {
  const first = p.index;
  const next = p.kind === "let" ? p.peek() : undefined;
  if (next !== "open" && next !== "module" && next !== "exception") return values(p);
  p.next();
  (next === "open" ? localOpen : next === "module" ? localModule : localException)(p, first);
}

function keywordForm(p: Cursor, word: "function" | "match" | "try" | "while" | "for" | "assert" | "lazy"): void {
  const first = p.index;
  keyword(p, word);
  switch (word) {
    case "assert":
    case "lazy":
      simpleExpression(p);
      return p.finish(word === "lazy" ? "Lazy" : "Assertion", first);
    case "function":
      cases(p);
      return p.finish("CaseFunction", first);
    case "match":
    case "try":
      sequence(p);
      p.expect("with");
      cases(p);
      return p.finish(word === "try" ? "Try" : "Match", first);
    case "for":
      pattern(p);
      p.expect("=");
      sequence(p);
      if (!p.eat("downto")) p.expect("to");
  }
  sequence(p);
  p.expect("do");
  sequence(p);
  p.expect("done");
  p.finish(word === "for" ? "For" : "While", first);
}

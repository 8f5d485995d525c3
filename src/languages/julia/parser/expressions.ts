// Infix operators. What nests to the right waits in a list, not on the call stack.
import type { NodeKind } from "../node-kinds.js";
import { type Cursor, type Kind, kinds, Mode } from "./cursor.js";
import { operand } from "./operands.js";
import { associatesRight, infixLevel, Level } from "./precedence.js";

/** A node whose last child is still being read. */
interface Pending {
  kind: NodeKind;
  readonly first: number;
  readonly operator: Kind;
  /** The loosest operator that its last child takes in. */
  readonly level: number;
}

const NO_OPERATOR = -1;
const MAY_START_ELEMENT = kinds("sign", "⋆", "$", "&", "~", ":");

/** With no comma outside brackets. */
export const element = (p: Cursor): void => expression(p, Level.Assignment);

export function expression(p: Cursor, lowest: number = Level.Comma): void {
  operand(p);
  if (levelAhead(p) < lowest) return;
  const pending: Pending[] = [];
  while (continues(p, pending, lowest)) operand(p);
}

function levelAhead(p: Cursor): number {
  const kind = p.ahead;
  const level = infixLevel(kind);
  if (level === undefined || (kind === ":" && p.isIn(Mode.NoRange))) return NO_OPERATOR;
  const startsElement =
    p.isIn(Mode.Spaced) && MAY_START_ELEMENT.has(kind) && !p.isAdjacent && p.tokens.touches(p.index + 1);
  return startsElement ? NO_OPERATOR : level;
}

/** Reads what follows an operand. It says whether another must come; if not, all that was pending is finished. */
function continues(p: Cursor, pending: Pending[], lowest: number): boolean {
  for (let level = levelAhead(p); ;) {
    const top = pending[pending.length - 1];
    if (top && level < top.level) {
      if (extend(p, top, level)) {
        // `a, = b` has an element less.
        if (top.kind !== "Tuple" || p.ahead !== "=") return true;
        level = Level.Assignment;
      }
      p.finish(top.kind, top.first);
      p.lastOperator = top.operator;
      pending.pop();
      continue;
    }
    if (level < (top?.level ?? lowest)) return false;
    const first = p.table.first(p.lastId);
    const operator = p.kind;
    if (level === Level.Splat) {
      p.leaf("Operator");
      p.finish("Splat", first);
      level = levelAhead(p);
      if (level >= Level.Splat) level = NO_OPERATOR;
    } else if (level === Level.Comma) {
      p.next();
      pending.push({ kind: "Tuple", first, operator, level: Level.Pair });
      if (p.ahead !== "=") return true;
      level = Level.Assignment;
    } else if (level === Level.Conditional) {
      consequent(p);
      return pending.push({ kind: "Conditional", first, operator, level: Level.Assignment }) > 0;
    } else {
      infix(p);
      const isAssignment = level === Level.Assignment;
      const kind = isAssignment && operator !== "~" ? "Assignment" : "Binary";
      const takes = isAssignment ? (top?.level ?? lowest) : associatesRight(level) ? level : level + 1;
      return pending.push({ kind, first, operator, level: takes }) > 0;
    }
  }
}

/** Reads an operator that adds one more child to a node, as in `a, b, c`, `a < b < c` and `a:b:c`. */
function extend(p: Cursor, top: Pending, level: number): boolean {
  if (level === NO_OPERATOR || infixLevel(top.operator) !== level) return false;
  if (level === Level.Comma) return p.eat(",");
  if (level === Level.Range && (top.operator !== ":" || !p.at(":"))) p.refuse("this range needs parentheses");
  if (level !== Level.Comparison && (level !== Level.Range || top.kind === "Range")) return false;
  top.kind = level === Level.Range ? "Range" : "Comparison";
  infix(p);
  return true;
}

function infix(p: Cursor): void {
  if (p.at(":") && p.second === "line-end") p.refuse("a line may not end after the : of a range");
  p.leaf("Operator");
}

/** Reads `? a :`. */
function consequent(p: Cursor): void {
  p.enter();
  spaced(p, "?");
  const mode = p.switchMode(Mode.NoRange);
  element(p);
  p.mode = mode;
  spaced(p, ":");
  p.leave();
}

function spaced(p: Cursor, kind: "?" | ":"): void {
  if (p.ahead !== kind) p.fail(`the ${kind} of a conditional`);
  if (p.isAdjacent || p.tokens.touches(p.index + 1))
    p.refuse(`the ${kind} of a conditional needs a space on each side`);
  p.next();
}

export function commaSeparated(p: Cursor, read: (p: Cursor) => void): void {
  do read(p);
  while (p.eatAhead(","));
}

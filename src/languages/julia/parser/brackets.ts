import { Gap } from "../lexer/tokens.js";
import type { NodeKind } from "../node-kinds.js";
import { type Cursor, Mode } from "./cursor.js";
import { commaSeparated, element, expression } from "./expressions.js";
import { Level, OPERATORS } from "./precedence.js";

const RESET_BY_BRACKETS = Mode.NoRange | Mode.Spaced | Mode.NoWhere | Mode.Bracketed;

interface ListRules {
  /** `a = 1` is a keyword argument. */
  readonly hasKeywords?: boolean;
  /** More may follow a generator. */
  readonly isCall?: boolean;
  /** It may turn out to be one expression or a sequence, and no list. */
  readonly mayGroup?: boolean;
  /** A splat alone makes it a list. */
  readonly maySplat?: boolean;
}

/** Reads a bracket whose parts `,` and `;` divide. It gives the kind that parentheses have with such parts. */
export function list(p: Cursor, rules: ListRules): NodeKind {
  const close = p.tokens.partner(p.index);
  p.next();
  return restOfList(p, close, rules);
}

function restOfList(p: Cursor, close: number, { hasKeywords, isCall, mayGroup, maySplat }: ListRules): NodeKind {
  const mode = p.switchMode(Mode.Bracketed, RESET_BY_BRACKETS);
  const assignments: number[] = [];
  const opensWithSemicolon = p.at(";");
  let isList = !mayGroup || p.index === close || (opensWithSemicolon && p.index + 1 === close);
  let semicolon: number | undefined;
  for (let count = 0; ;) {
    if (p.at(";") || p.index === close) {
      if (semicolon !== undefined && isList) p.finish("Parameters", semicolon);
      if (p.index === close) break;
      semicolon = p.index;
      p.next();
      continue;
    }
    const first = p.index;
    if (isPlainAssignment(p) && (hasKeywords || semicolon !== undefined)) assignments.push(p.lastId);
    if (count++ === 0) isList ||= opensWithSemicolon || (p.innerKind === "Splat" && (maySplat === true || p.at(";")));
    if (p.at("for")) {
      generator(p, first);
      if (!isCall && p.index !== close) p.fail(p.tokens.kind(close));
    }
    if (p.eat(",")) isList = true;
    else if (!p.at(";") && p.index !== close) p.fail(`, or ${p.tokens.kind(close)}`);
  }
  p.next();
  p.mode = mode;
  if (!isList) return semicolon === undefined ? "Parentheses" : "Sequence";
  for (const id of assignments) p.table.kinds[id] = "KeywordArgument";
  return "Tuple";
}

/** Reads an element, and says whether it is `a = b`. */
function isPlainAssignment(p: Cursor): boolean {
  element(p);
  return p.lastKind === "Assignment" && p.lastOperator === "=" && !p.at("for");
}

/** `isOperand` where a `->` after them does not make them a list of arguments, as in `$(a) -> b`. */
export function parentheses(p: Cursor, isOperand = false): void {
  const first = p.index;
  const mode = p.switchMode(Mode.Grouped);
  const close = p.tokens.partner(first);
  const isSignature = !isOperand && p.tokens.kind(close + 1) === "->";
  const kind = list(p, { hasKeywords: true, mayGroup: !isSignature });
  p.mode = mode;
  const holdsWhere = isSignature && p.lastKind === "Where" && p.table.first(p.lastId) === first + 1;
  p.finish(holdsWhere ? "Parentheses" : kind, first);
}

export function braces(p: Cursor): void {
  const first = p.index;
  array(p);
  p.finish("Braces", first);
}

/** Reads what square brackets or braces hold, with them, and gives the kind that the former have then. */
export function array(p: Cursor, isIndex = false): NodeKind {
  const close = p.tokens.partner(p.index);
  const mode = p.switchMode(
    Mode.Spaced | Mode.Generator | (isIndex ? Mode.Index : 0),
    RESET_BY_BRACKETS | Mode.Grouped,
  );
  p.next();
  const first = p.index;
  let kind: NodeKind = "Matrix";
  if (p.at(";")) {
    while (p.eat(";")) if (p.at(";")) p.expectAdjacent();
  } else {
    if (p.index !== close) element(p);
    if (p.index === close || p.eat(",")) {
      restOfList(p, close, {});
      p.mode = mode;
      return "Vector";
    }
    if (p.at("for")) {
      p.switchMode(Mode.Bracketed, Mode.Spaced | Mode.Index);
      generator(p, first);
      kind = "Comprehension";
    } else {
      p.switchMode(mode & Mode.Index, Mode.Index);
      rows(p, close);
    }
  }
  if (p.index !== close) p.fail(p.tokens.kind(close));
  p.next();
  p.mode = mode;
  return kind;
}

/** Reads the rest of a matrix, after its first element. */
function rows(p: Cursor, close: number): void {
  let joiner: "space" | ";;" | undefined;
  const join = (by: "space" | ";;"): void => {
    if ((joiner ??= by) !== by) p.refuse("an array cannot have both spaces and ;; between its elements");
  };
  while (p.index !== close) {
    const start = p.index;
    while (p.eat(";")) if (p.ahead === ";") p.expectAdjacent();
    const startsLine = p.tokens.gap(p.index) >= Gap.Line;
    if (p.index === start + 2 && !(startsLine && joiner === "space")) join(";;");
    if (p.index === close) return;
    if (p.index === start && !startsLine) {
      if (p.isAdjacent || p.closes(p.kind)) p.fail(p.tokens.kind(close));
      join("space");
    }
    element(p);
  }
}

function generator(p: Cursor, first: number): void {
  while (p.at("for")) {
    if (p.isAdjacent) p.refuse("a space must stand before this for");
    p.next();
    commaSeparated(p, iteration);
    const filter = p.index;
    if (p.eat("if")) {
      expression(p, Level.Conditional);
      p.finish("Filter", filter);
    }
  }
  p.finish("Generator", first);
}

export function iteration(p: Cursor): void {
  const first = p.index;
  const isIn = (index: number): boolean => ["=", "in", "∈"].some((word) => p.tokens.is(index, word));
  const startsVariable = !OPERATORS.has(p.peek()) || (p.peek() === "$" && p.tokens.touches(first + 2));
  const isOuter = p.atWord("outer") && !p.tokens.touches(first + 1) && startsVariable;
  if (isOuter) p.next();
  const mode = p.switchMode(Mode.Spaced, Mode.Bracketed);
  expression(p, Level.PipeLeft);
  p.mode = mode;
  if (!isIn(p.index) || (p.ahead === "line-end" && !p.isIn(Mode.Generator))) p.fail("in, = or ∈");
  p.next();
  expression(p, Level.PipeLeft);
  p.finish("Iteration", first);
}

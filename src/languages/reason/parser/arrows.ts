// Tells an arrow function from the other things that start like one. Reason's own parser tries both readings side by
// side, and where both work, the one without the function wins: `f((x): a => b(c))` constrains `x` to an arrow type.
import type { TokenKind } from "../lexer/kinds.js";
import type { Cursor } from "./cursor.js";
import { primary, Suffixes } from "./simple-expressions.js";
import { eatTypeConstraint } from "./types.js";

/** Flags for what may follow an expression, and so has a claim on a `:`, `=>` or doc comment in it. */
export const Followed = {
  ByNothing: 0,
  ByConstraint: 1,
  /** It is the middle of a ternary. */
  ByColon: 2,
  /** It is the middle of a ternary in the middle of another. */
  BySecondColon: 4,
  /** It is a `when` guard. */
  ByArrow: 8,
  /** It is a statement, which a doc comment ends. */
  ByStatement: 16,
} as const;

/** Keeps the search for a ternary's colon linear. It counts a group in brackets as one token. */
const LOOKAHEAD_LIMIT = 500;

const LIST_ENDS: ReadonlySet<TokenKind> = new Set([",", ")", "]", "|]", "}"]);
const EXPRESSION_ENDS: ReadonlySet<TokenKind> = new Set([
  ...LIST_ENDS,
  ";",
  "|",
  "let",
  "type",
  "module",
  "external",
  "end-of-file",
]);
const TYPE_GROUPS: ReadonlySet<TokenKind> = new Set(["(", "{", "[", "[<", "[>", "[%"]);

/**
 * Looks at a name or a group in parentheses. It is the "parameters" of a function, or "other". Telling may take
 * reading it as an expression; the answer is then "read", and it need not be read again.
 */
export function classifyHead(p: Cursor, followed: number): "parameters" | "other" | "read" {
  const { tokens } = p;
  const colon = p.after(p.index);
  if (followed & Followed.ByArrow) return "other";
  if (tokens.kind(colon) === "=>") return "parameters";
  if (tokens.kind(colon) !== ":") return "other";
  const arrow = afterResultType(p, colon + 1);
  if (tokens.kind(arrow) !== "=>") return "other";

  let constraint = colon;
  if (followed & Followed.ByColon) {
    const spare = spareColon(p, arrow);
    if (spare === undefined) return "other";
    const resultTypeCouldBeParameters = p.after(colon + 1) === arrow;
    if (!resultTypeCouldBeParameters) return "parameters";
    if (followed & Followed.BySecondColon) return "other";
    constraint = spare;
  }
  if (!(followed & Followed.ByConstraint) || !isConstraintAt(p, constraint)) return "parameters";
  return p.attempt(() => (primary(p, Suffixes.All), true)) ? "read" : "parameters";
}

/** Skips what looks like a type without an arrow. */
function afterResultType(p: Cursor, start: number): number {
  const { tokens } = p;
  let index = p.afterAttributes(start);
  const kind = tokens.kind(index);
  if (kind === "'") return index + 2;
  if (kind === "_" || kind === "quoted-extension" || TYPE_GROUPS.has(kind)) return p.after(index);
  if (kind === "<") return afterAngleBrackets(p, index);
  if (kind === "#" || kind === "*") index++;
  while (tokens.kind(index) === "upper") {
    do index = p.after(index);
    while (tokens.kind(index) === "(");
    if (tokens.kind(index++) !== ".") return start;
  }
  if (tokens.kind(index++) !== "lower") return start;
  if (tokens.kind(index) === "(") return p.after(index);
  return tokens.kind(index) === "<" ? afterAngleBrackets(p, index) : index;
}

function afterAngleBrackets(p: Cursor, open: number): number {
  let depth = 0;
  for (let index = open; ; index++) {
    const kind = p.tokens.kind(index);
    if (kind === "<") depth++;
    else if (kind === ">" && --depth === 0) return index + 1;
    else if (kind === "[@" || TYPE_GROUPS.has(kind)) index = p.tokens.partner(index);
    else if (
      kind === "?" ||
      kind === ":" ||
      (EXPRESSION_ENDS.has(kind) && kind !== "," && kind !== "module" && kind !== "type")
    )
      return open;
  }
}

/** The first `:` in the rest of the expression that no `?` in it accounts for. */
function spareColon(p: Cursor, from: number): number | undefined {
  let questions = 0;
  for (let index = from, steps = 0; steps < LOOKAHEAD_LIMIT; index = p.after(index), steps++) {
    const kind = p.tokens.kind(index);
    if (EXPRESSION_ENDS.has(kind)) break;
    if (kind === "?") questions++;
    else if (kind === ":" && questions-- === 0) return index;
  }
  return undefined;
}

function isConstraintAt(p: Cursor, colon: number): boolean {
  const head = p.index;
  let fits = false;
  p.moveTo(colon);
  p.attempt(() => {
    fits = eatTypeConstraint(p) && LIST_ENDS.has(p.kind);
    return false;
  });
  p.moveTo(head);
  return fits;
}

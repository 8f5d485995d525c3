import { Gap } from "./lexer/tokens.js";
import { isSignature, type Node, type Tree } from "./nodes.js";

/** An operator that goes on for longer in 1.14: `+%`, `-%` or `*%`, or one before a letter that is now a suffix. */
export interface Fusion {
  /** The operator's token. */
  readonly index: number;
  readonly start: number;
  readonly kind: "wrapping" | "suffix";
  /** It was read as 1.13 reads it, with the rest in the next token. */
  readonly isSplit: boolean;
}

export function fusionsOf({ tokens }: Tree): Fusion[] {
  return tokens.fusions.map(({ start, end }) => {
    const index = tokens.indexAt(start);
    return { index, start, kind: tokens.text[end] === "%" ? "wrapping" : "suffix", isSplit: tokens.end(index) === end };
  });
}

/**
 * What the author meant by an operator that 1.13 parses as two tokens. It is "one" where Julia could not have run the
 * result, and "unclear" where it is arithmetic on a function, as in `reduce(+%, xs)`, or parses either way.
 */
export function meaningOf(file: Tree, { index, kind }: Fusion): "two" | "one" | "unclear" {
  const rest = file.nodeAt(index + 1) as Node;
  const { parent } = rest;
  if (kind === "suffix") return isBeforeElement(rest) ? "unclear" : "two";
  if (rest.kind === "Operator") {
    return rest.text === "%" && file.nodeAt(index)?.parent?.kind !== "Field" ? "two" : "unclear";
  }
  if (parent?.kind !== "Call" || parent.start !== rest.start) return "unclear";
  let operand = parent;
  if (operand.parent?.kind === "Typed") operand = operand.parent;
  return operand.parent?.kind === "Unary" && isSignature(operand.parent) ? "one" : "two";
}

/** `[a +ᵅ b]` has three elements, or one. */
function isBeforeElement({ file, last, end }: Node): boolean {
  if (file.tokens.gap(last.index + 1) !== Gap.Space) return false;
  const next = file.nodeAt(last.index + 1);
  return next !== undefined && next.start > end && next.kind !== "Operator" && next.kind !== "Filter";
}

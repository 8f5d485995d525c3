import type { Kind } from "./cursor.js";

/** How tightly each form of expression binds. */
export const Level = {
  Sequence: 0,
  /** Anything but a sequence. */
  Expression: 1,
  Assignment: 2,
  Tuple: 3,
  Or: 4,
  And: 5,
  Comparison: 6,
  Concatenation: 7,
  Attribute: 8,
  Cons: 9,
  Sum: 10,
  Product: 11,
  Power: 12,
  Unary: 13,
} as const;

/** Nothing for a token that cannot continue an expression. */
export function infixLevel(kind: Kind): number | undefined {
  switch (kind) {
    case ":=":
      return Level.Assignment;
    case ",":
      return Level.Tuple;
    case "or":
    case "||":
      return Level.Or;
    case "&":
    case "&&":
      return Level.And;
    case "=":
    case "<":
    case ">":
    case "comparison-operator":
      return Level.Comparison;
    case "concatenation-operator":
      return Level.Concatenation;
    case "[@":
      return Level.Attribute;
    case "::":
      return Level.Cons;
    case "+":
    case "+.":
    case "+=":
    case "-":
    case "-.":
    case "sum-operator":
      return Level.Sum;
    case "*":
    case "%":
    case "product-operator":
      return Level.Product;
    case "power-operator":
      return Level.Power;
    default:
      return undefined;
  }
}

export function associatesLeft(level: number): boolean {
  return level === Level.Comparison || level === Level.Sum || level === Level.Product;
}

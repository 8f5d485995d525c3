import type { JuliaNode } from "../tree.js";

/** The manner of a call with a dot. */
export const BROADCAST = "broadcast";

const DOTTED = /^\.(?!\.)(?=.)/;

export const isDotted = ({ kind, text }: JuliaNode): boolean =>
  (kind === "Operator" || kind === "Name") && DOTTED.test(text);

/** False for those that are syntax, such as `&&`, `=` and `<:`. */
export function isFunctionOperator({ first: { kind }, parent }: JuliaNode): boolean {
  if (parent?.kind === "Unary") return kind !== "subtype" && kind !== "&";
  return (parent?.kind === "Binary" || parent?.kind === "Comparison") && !["&&", "||", "subtype"].includes(kind);
}

// The parts of what is written as an expression, and defines a function or a type.
import { type Node, operatorOf, ungrouped } from "../nodes.js";

export interface Signature {
  /** A Name, an Operator, or what is extended, such as `A.f`. Nothing for an anonymous function. */
  readonly callee?: Node;
  readonly parameters: readonly Node[];
  readonly typeVariables: readonly Node[];
}

/** Nothing if the node is no call, once its result type and `where` are taken off. */
export function signatureOf(written: Node, isAnonymous = false): Signature | undefined {
  const clauses: Node[] = [];
  let node = ungrouped(written);
  for (; node.kind === "Where" || hasResultType(node); node = ungrouped(node.children[0] as Node)) {
    if (node.kind === "Where") clauses.push(node.children[1] as Node);
  }
  const typeVariables = clauses.flatMap(typeVariablesIn);
  const { kind, children } = node;
  const flat = (list: Node[]): Node[] => list.flatMap((each) => (each.kind === "Parameters" ? each.children : each));
  if (isAnonymous) return { parameters: kind === "Tuple" ? flat(children) : [node], typeVariables };
  if (kind === "Call") {
    return { callee: ungrouped(children[0] as Node), parameters: flat(children.slice(1)), typeVariables };
  }
  if (kind !== "Binary" && kind !== "Unary" && kind !== "Adjoint") return undefined;
  const callee = node.child("Operator");
  return { callee, parameters: children.filter((child) => child !== callee), typeVariables };
}

const hasResultType = (node: Node): boolean => node.kind === "Typed" && node.children[0]?.kind !== "Operator";

/** The `T` of `T`, `T <: A` and `A <: T <: B`, alone or in braces. */
export function typeVariablesIn(clause: Node): Node[] {
  return (clause.kind === "Braces" ? clause.children : [clause])
    .map((each) => (each.kind === "Comparison" ? each.children[2] : each.kind === "Binary" ? each.children[0] : each))
    .filter((name): name is Node => name?.kind === "Name");
}

/** The name and the variables of `A{T} <: B`. */
export function typeHeaderOf(written: Node): { name: Node; typeVariables: Node[] } {
  let header = ungrouped(written);
  if (header.kind === "Binary" && operatorOf(header) === "<:") header = ungrouped(header.children[0] as Node);
  const [name = header, ...variables] = header.kind === "Curly" ? header.children : [];
  return { name, typeVariables: variables.flatMap(typeVariablesIn) };
}

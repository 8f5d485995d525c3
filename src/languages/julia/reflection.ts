// Code that looks into an `Expr`: tests of its `head`, and reads of its `args`.
import { argumentsOf, calledName, operatorOf, ungrouped } from "./nodes.js";
import type { JuliaNode } from "./tree.js";

/** A test of an expression's head against some symbols. */
export interface HeadTest {
  readonly subject: JuliaNode;
  readonly heads: readonly string[];
  readonly isNegated: boolean;
}

/** The name that first gives a variable of this file its value, where an assignment does. */
function targetOf(name: JuliaNode): JuliaNode | undefined {
  const { file } = name;
  const at = name.kind === "Name" ? file.scopes.bindingOf(name) : undefined;
  return at && file.nodeAt(file.tokens.indexAt(at.start));
}

function assignedTo(target: JuliaNode | undefined): JuliaNode | undefined {
  const parent = target?.parent;
  if (!target || !parent) return undefined;
  if (parent.kind === "Assignment" && parent.start === target.start) return ungrouped(parent.children[2] as JuliaNode);
  const values = parent.kind === "Tuple" ? assignedTo(parent) : undefined;
  return values?.kind === "Tuple" ? values.children[parent.children.indexOf(target)] : undefined;
}

/** What a variable was first given, or the node itself. */
export const valueOf = (node: JuliaNode): JuliaNode => assignedTo(targetOf(node)) ?? node;

/** The `ex` of `ex.field`, also by way of a variable. */
export function ownerOf(written: JuliaNode, field: "head" | "args"): JuliaNode | undefined {
  const bare = (node: JuliaNode): JuliaNode => ungrouped(node.kind === "Typed" ? (node.children[0] ?? node) : node);
  const node = bare(ungrouped(written));
  const target = targetOf(node);
  if (target?.parent?.kind === "Parameters")
    return target.text === field ? assignedTo(target.parent.parent) : undefined;
  const value = bare(assignedTo(target) ?? node);
  return value.kind === "Field" && value.last.text === field
    ? bare(ungrouped(value.children[0] as JuliaNode))
    : undefined;
}

/** Reads `isexpr(ex, heads)`, `ex.head == head` either way round, and `ex.head in heads`. */
export function headTestIn(node: JuliaNode): HeadTest | undefined {
  if (/^_?is_?expr$/.test(calledName(node) ?? "")) {
    const [subject, heads] = argumentsOf(node);
    return subject && heads && testOf(subject, heads, false);
  }
  const operator = node.kind === "Binary" ? operatorOf(node) : undefined;
  if (!operator || !/^(?:[=!]==?|in|[∈∉≡≢≠])$/.test(operator)) return undefined;
  const [left, , right] = node.children as [JuliaNode, JuliaNode, JuliaNode];
  const [head, heads] = left.kind === "Symbol" ? [right, left] : [left, right];
  const subject = ownerOf(head, "head");
  return subject && testOf(subject, heads, /^[!∉≢≠]/.test(operator));
}

function testOf(subject: JuliaNode, written: JuliaNode, isNegated: boolean): HeadTest | undefined {
  const value = valueOf(ungrouped(written));
  const heads = value.kind === "Tuple" || value.kind === "Vector" ? value.children : [value];
  const areKnown = heads.every(({ kind }) => kind === "Symbol" || kind === "Quote");
  return areKnown ? { subject, heads: heads.map(({ text }) => text), isNegated } : undefined;
}

// Where a rule changes only a call's function or labels, the call keeps its spelling, its layout and its order.
import { type Edit, replace, type Span } from "../engine/edits.js";
import type { SyntaxNode } from "../syntax/tree.js";
import type { Match } from "./match.js";
import { contains, type Pattern, ungrouped } from "./pattern.js";
import { type Argument, type Call, labelOf } from "./syntax.js";

/** A side of a rule that is a call of a name on nothing but holes. */
interface Outline {
  readonly callee: Span;
  /** All there is to it, but for the function and the names of the labels. */
  readonly shape: string;
  readonly labels: readonly (string | undefined)[];
}

/** The template is the new function, and the node the old one. */
export function inPlace(
  match: Match,
  model: Pattern,
  rewrite: Pattern,
): { template: Pattern; node: SyntaxNode; edits: Edit[] } | undefined {
  const { syntax } = model;
  const [call] = match.calls;
  const [old, fresh] = [outlineOf(model, false), outlineOf(rewrite, syntax.applied !== undefined)];
  if (!call || call.isOperator || !fresh || old?.shape !== fresh.shape) return undefined;
  const node = ungrouped(syntax, call.callee);
  if (!syntax.isReplaceable(node)) return undefined;
  const [before = [], after = []] = [model, rewrite].map(({ root }) => syntax.callOf(root)?.arguments.map(labelOf));
  const added = after.filter((label) => label !== undefined && !before.includes(label));
  if (call.arguments.some((argument) => added.includes(labelOf(argument)))) return undefined;
  const edits: Edit[] = [];
  for (const [index, label] of fresh.labels.entries()) {
    if (label === undefined || label === old.labels[index]) continue;
    const argument = call.arguments.find((each) => each.label === old.labels[index]);
    if (!argument || !syntax.relabel || !isBestLeftInOrder(match, call, model)) return undefined;
    edits.push(syntax.relabel(argument, label));
  }
  const rest = [
    { start: rewrite.start, end: fresh.callee.start },
    { start: fresh.callee.end, end: rewrite.end },
  ];
  return { template: rewrite.edited(rest.map((span) => replace(span, ""))), node, edits };
}

/** A curried function may bring its first arguments. */
function outlineOf(pattern: Pattern, isCurried: boolean): Outline | undefined {
  const { root } = pattern;
  const call = pattern.syntax.callOf(root);
  if (!call || call.isOperator || !pattern.names.has(call.callee)) return undefined;
  const hasHole = ({ whole }: Argument): boolean => [...pattern.holes.keys()].some((hole) => contains(whole, hole));
  const brings = isCurried && root.kind === "Call" && call.callee.parent === root;
  const brought = brings ? call.arguments.slice(0, Math.max(0, call.arguments.findIndex(hasHole))) : [];
  const rest = call.arguments.slice(brought.length);
  const holes = rest.map(({ value }) => value && pattern.holeAt(value)?.name);
  if (holes.includes(undefined)) return undefined;
  const labels = rest.map(({ label }) => label);
  return {
    callee: { start: call.callee.start, end: (brought.at(-1)?.whole ?? call.callee).end },
    shape: JSON.stringify([root.kind, call.callee.start === root.start, call.manner, holes, labels.map(Boolean)]),
    labels,
  };
}

/**
 * The order that the rewrite gives its labels is not worth a call's lines, its effects, or which keyword overrides
 * which.
 */
function isBestLeftInOrder({ node }: Match, call: Call, { syntax }: Pattern): boolean {
  const loose = call.arguments.filter(({ label, isApart }) => label !== undefined || isApart);
  const isInert = ({ value }: Argument): boolean => value !== undefined && syntax.isValue(ungrouped(syntax, value));
  return node.text.includes("\n") || (loose.length > 1 && !loose.every(isInert));
}

// Small questions about Julia's nodes.
import { NONE } from "../../syntax/node-table.js";
import type { SyntaxFile, SyntaxNode } from "../../syntax/tree.js";
import type { Tokens } from "./lexer/tokens.js";
import type { NodeKind } from "./node-kinds.js";

/** A `JuliaFile`, or a trial reading of one. */
export type Tree = SyntaxFile<NodeKind, Tokens>;
export type Node = SyntaxNode<Tree>;

export function ungrouped<File extends Tree>(node: SyntaxNode<File>): SyntaxNode<File> {
  while (node.kind === "Parentheses") node = node.children[0] as SyntaxNode<File>;
  return node;
}

/** The node with all the parentheses around it. */
export function grouped<File extends Tree>(node: SyntaxNode<File>): SyntaxNode<File> {
  while (node.parent?.kind === "Parentheses") node = node.parent;
  return node;
}

/** `var"x"` is `x`, and Julia takes look-alike characters for one. */
export function plainName(spelling: string): string {
  const name = spelling.startsWith('var"') ? spelling.slice('var"'.length, -1) : spelling;
  if (!/[^\0-\x7f]/.test(name)) return name;
  return name.normalize("NFC").replace(/[\u025b\u00b5\u00b7\u2212\u210f]/g, (char) => LOOK_ALIKES[char] ?? char);
}

const LOOK_ALIKES: Readonly<Record<string, string>> = {
  "\u025b": "\u03b5",
  "\u00b5": "\u03bc",
  "\u00b7": "\u22c5",
  "\u2212": "-",
  "\u210f": "\u0127",
};

/** The last name of what a node calls: `f` for `A.f(x)`, and `@m` for `A.@m x` and `@A.m x`. */
export function calledName(node: Node | undefined): string | undefined {
  if (node?.kind !== "Call" && node?.kind !== "MacroCall") return undefined;
  const callee = ungrouped(node.children[0] as Node);
  if (callee.kind !== "Name" && callee.kind !== "Field" && callee.kind !== "MacroName") return undefined;
  return (node.kind === "MacroCall" ? "@" : "") + plainName(callee.last.text);
}

/** The calls of a function or an `@macro`, with any path before its name, in source order. None needs no parse. */
export function callsOf<File extends Tree>(file: File, name: string): SyntaxNode<File>[] {
  return file.tokens.spelled(name.replace("@", "")).flatMap((token) => {
    const leaf = file.nodeAt(token);
    const callee = leaf?.parent?.kind === "Field" ? leaf.parent : leaf;
    const call = callee?.parent;
    return call?.start === callee?.start && callee?.last.index === token && calledName(call) === name
      ? (call ?? [])
      : [];
  });
}

export const argumentsOf = <File extends Tree>(call: SyntaxNode<File>): SyntaxNode<File>[] =>
  call.children.slice(1).map(ungrouped);

/** The infix or prefix operator of a node. */
export const operatorOf = (node: Node | undefined): string | undefined => node?.child("Operator")?.text;

/** Gives a function for the nearest ancestor of some kinds, which takes constant time however deep the node lies. */
export function ancestorFinder<File extends Tree>(
  file: File,
  ...kinds: NodeKind[]
): (node: SyntaxNode<File>) => SyntaxNode<File> | undefined {
  const { table } = file;
  const nearest = new Int32Array(table.kinds.length);
  for (let id = nearest.length - 1; id >= 0; id--) {
    const parent = table.parent(id);
    nearest[id] =
      parent === NONE || kinds.includes(table.kinds[parent] as NodeKind) ? parent : (nearest[parent] ?? NONE);
  }
  return ({ id }) => (nearest[id] === NONE ? undefined : file.node(nearest[id] as number));
}

/** Whether a node is what `function … end` or `… = body` defines, but for its result type and `where`. */
export function isSignature(node: Node): boolean {
  const wraps = (outer: Node): boolean =>
    outer.kind === "Parentheses" || ((outer.kind === "Where" || outer.kind === "Typed") && outer.start === node.start);
  while (node.parent && wraps(node.parent)) node = node.parent;
  const { parent } = node;
  if (parent?.kind === "Assignment") return parent.start === node.start && operatorOf(parent) === "=";
  return parent?.kind === "Function" || parent?.kind === "Macro";
}

export const nodeKinds = (...list: NodeKind[]): ReadonlySet<NodeKind> => new Set(list);

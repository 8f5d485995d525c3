import { oncePer } from "../../../engine/maps.js";
import type { Namespace, Reference, Segment } from "../../../ml/scopes/declarations.js";
import type { TokenKind } from "../lexer/kinds.js";
import type { Tokens } from "../lexer/tokens.js";
import type { DetailKind } from "../parser/details.js";
import { afterOperator } from "../parser/precedence.js";
import type { NodeKind, ReasonFile, ReasonNode } from "../tree.js";
import { type Detail, detailed } from "./detailed.js";
import { ocamlName, tracesOf } from "./spelling.js";

const USES: ReadonlyMap<NodeKind | DetailKind, Namespace> = new Map<DetailKind, Namespace>([
  ["ValueUse", "value"],
  ["ValuePun", "value"],
  ["TypeUse", "type"],
  ["TypePun", "type"],
  ["ModuleUse", "module"],
  ["Qualifier", "module"],
  ["ModuleTypeUse", "module type"],
  ["ClassUse", "class"],
]);

const TEXTS: ReadonlySet<TokenKind> = new Set(["string", "char", "template"]);

/** The name at a token, or the operator in the parentheses that open there. */
export function nameAt(tokens: Tokens, index: number): Segment {
  const first = tokens.kind(index) === "(" ? index + 1 : index;
  const last = afterOperator(tokens, first) - 1;
  return {
    name: ocamlName(tokens.kind(last) === ">" && tokens.partner(first) < last ? ">>" : tokens.spelling(first, last)),
    start: tokens.start(first),
    end: tokens.end(last),
  };
}

function pathOf({ file: { tokens }, first, last }: Detail | ReasonNode): Segment[] {
  const path: Segment[] = [];
  for (let index = first.index; ; index++) {
    const segment = nameAt(tokens, index);
    if (tokens.kind(index++) !== "upper") return [...path, segment];
    let applications = 0;
    for (; index <= last.index && tokens.kind(index) === "("; index = tokens.partner(index) + 1) {
      applications += countElements(tokens, index);
    }
    path.push(applications > 0 ? { ...segment, applications } : segment);
    if (index > last.index) return path;
  }
}

/** `F(A, B)` is `F(A)(B)`. */
function countElements(tokens: Tokens, open: number): number {
  let count = 1;
  for (let index = open + 1; index < tokens.partner(open) - 1; index = tokens.partner(index) + 1) {
    if (tokens.kind(index) === ",") count++;
  }
  return count;
}

/** Nothing unless the node is a use. */
export function useOf(node: Detail): Reference | undefined {
  const namespace = USES.get(node.kind);
  if (!namespace) return undefined;
  const path = pathOf(node);
  if (node.kind === "Qualifier") return { namespace, path, isQualifier: true };
  return node.kind.endsWith("Pun") ? { namespace, path, isPun: true } : { namespace, path };
}

/** The uses that have no node of their own, by the id of the node that holds them. */
const usesWithoutNodes = oncePer((file: ReasonFile): ReadonlyMap<number, Reference[]> => {
  const uses = new Map<number, Reference[]>();
  const details = detailed(file);
  for (const [id, kind] of details.table.kinds.entries()) {
    const use = USES.has(kind) && useOf(details.node(id));
    if (!use) continue;
    const owner = file.table.owner(details.table.first(id));
    if (!uses.get(owner)?.push(use)) uses.set(owner, [use]);
  }
  return uses;
});

/** Holds a 1 for each token in an attribute. */
const attributeTokens = oncePer(({ table, tokens }: ReasonFile): Uint8Array => {
  const marks = new Uint8Array(tokens.length);
  for (const id of table.idsOf("Attribute")) marks.fill(1, table.first(id), table.last(id));
  return marks;
});

/** A word for a preprocessor: the `show` of `[@deriving show]`, or the `x` of `a##x`. */
function isMereWord({ file, first, last }: ReasonNode): boolean {
  if (first.index !== last.index) return false;
  return file.tokens.spelling(first.index - 1) === "##" || attributeTokens(file)[first.index] === 1;
}

export function mentionsOf(file: ReasonFile, name: string): ReasonNode[] {
  return tracesOf(name)
    .flatMap((trace) => file.tokens.holding(trace))
    .filter((token) => !TEXTS.has(file.tokens.kind(token)))
    .flatMap((token) => {
      const node = file.nodeAt(token);
      return (node?.kind === "OperatorName" ? node.parent : node) ?? [];
    });
}

export function referencesOf(node: ReasonNode): Reference[] {
  const { tokens } = node.file;
  const operator = (index: number, name = nameAt(tokens, index).name): Reference[] => [
    { namespace: "value", path: [{ ...nameAt(tokens, index), name }] },
  ];
  switch (node.kind) {
    case "Name":
      return isMereWord(node) || node.child("OperatorName")?.text === "::"
        ? []
        : [{ namespace: "value", path: pathOf(node) }];
    case "Operator":
      return node.parent?.kind === "Binary" && node.text !== "::" ? operator(node.first.index) : [];
    case "Prefix":
      return operator(node.first.index);
    case "Unary":
      if (node.first.kind === "!") return operator(node.first.index);
      // The sign of a number is part of it.
      return node.children[0]?.last.kind === "number" && node.last.index === node.first.index + 1
        ? []
        : operator(node.first.index, `~${node.first.text}`);
    case "Dereference":
      return operator(node.last.index, "!");
    case "PipeFirst":
    case "SharpOperation": {
      const index = (node.children[0] as ReasonNode).last.index + 1;
      return operator(index, node.kind === "PipeFirst" ? "|." : undefined);
    }
    default:
      return usesWithoutNodes(node.file).get(node.id) ?? [];
  }
}

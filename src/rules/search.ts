import type { Span } from "../engine/edits.js";
import type { SyntaxFile, SyntaxNode } from "../syntax/tree.js";
import { ungrouped } from "./pattern.js";
import type { Rule } from "./rule.js";
import { findSites, type Site } from "./sites.js";

/** A place where a pattern matches. */
export interface Found<File extends SyntaxFile = SyntaxFile> extends Span {
  readonly text: string;
  /** The innermost node that holds it. */
  readonly node: SyntaxNode<File>;
  /** By name, without the `$` and without parentheses. */
  readonly holes: Readonly<Record<string, SyntaxNode<File>>>;
  /** The arguments that each `$$$NAME` took, with their labels. */
  readonly lists: Readonly<Record<string, readonly SyntaxNode<File>[]>>;
  /** Why it may be no match after all, such as an `open` that may have taken the name. */
  readonly doubt?: string;
}

/** In source order, an outer match before those in it. */
export function search<File extends SyntaxFile>(file: File, rule: Rule): Found<File>[] {
  const { syntax } = rule;
  const found = (syntax.readingsOf?.(file) ?? [file]).flatMap((reading) => [
    ...findSites(reading, [rule]).sites.map(foundAt),
    ...rule.paths
      .flatMap(({ from }) => syntax.names.renamings(reading, from))
      .map(({ start, end, outcome }): Found => {
        const node = reading.nodeAt(reading.tokens.indexAt(start)) as SyntaxNode;
        const doubt = typeof outcome === "string" ? outcome : undefined;
        return {
          start,
          end,
          text: file.text.slice(start, end),
          node: enclosing(node, end),
          holes: {},
          lists: {},
          doubt,
        };
      }),
  ]);
  const once = new Map(found.map((each) => [`${each.start} ${each.end}`, each]));
  return [...once.values()].sort((a, b) => a.start - b.start || b.end - a.end) as Found<File>[];
}

function enclosing(start: SyntaxNode, end: number): SyntaxNode {
  let node = start;
  while (node.end < end && node.parent) node = node.parent;
  return node;
}

export function foundAt({ node, fillings, doubt, rule }: Site): Found {
  const holes: Record<string, SyntaxNode> = {};
  const lists: Record<string, SyntaxNode[]> = {};
  for (const [name, filling] of fillings) {
    const value = filling[0]?.value;
    if (name.includes("$_")) continue;
    if (name.startsWith("$$$")) lists[name.slice(3)] = filling.map(({ whole }) => whole);
    else if (value) holes[name.slice(1)] = ungrouped(rule.syntax, value);
  }
  return { start: node.start, end: node.end, text: node.text, node, holes, lists, doubt };
}

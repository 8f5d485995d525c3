// Finds where the trees of some rules match in a file.
import { bySpan, type Span } from "../engine/edits.js";
import type { SyntaxFile, SyntaxNode } from "../syntax/tree.js";
import { type Match, matchAt } from "./match.js";
import { contains, type Pattern, ungrouped } from "./pattern.js";
import { anchorOf, type Rule, type TreeReading } from "./rule.js";
import type { Name } from "./syntax.js";

export interface Site extends Match {
  readonly rule: Rule;
  readonly reading: TreeReading;
}

/** A use of the name that a rule is about. */
export interface Use {
  readonly node: SyntaxNode;
  readonly name: Name;
  readonly rule: Rule;
  readonly doubt?: string;
}

/**
 * The sites are in source order, an outer one before those in it. Of two rules that match one node, the first has it.
 */
export function findSites(file: SyntaxFile, rules: readonly Rule[]): { sites: Site[]; uses: Use[] } {
  const sites = new Map<SyntaxNode, Site>();
  const uses: Use[] = [];
  const searches = rules.flatMap((rule) =>
    rule.trees.map((reading) => {
      const { match } = reading;
      const name = anchorOf(match);
      if (!name)
        return { rule, reading, starts: file.nodes(ungrouped(rule.syntax, match.root).kind).map((node) => [node]) };
      const own = rule.syntax.names.usesOf(file, name).flatMap((node): Use[] => {
        const verdict = rule.syntax.names.judge(node, name);
        return verdict === false ? [] : [{ node, name, rule, doubt: verdict === true ? undefined : verdict }];
      });
      for (const use of own) uses.push(use);
      const reach = 2 * match.nodes.length;
      return { rule, reading, starts: own.map(({ node }) => around(match, node, reach)) };
    }),
  );
  const taken = new Set<SyntaxNode>();
  for (const takesSurplus of [false, true]) {
    for (const { rule, reading, starts } of searches) {
      if (takesSurplus && !rule.syntax.applied) continue;
      for (const nodes of starts) {
        const [use] = nodes as [SyntaxNode];
        if (takesSurplus && taken.has(use)) continue;
        // `$$$` takes all that a pipe brings, and a surplus is as small as it can be.
        for (const node of takesSurplus ? nodes : nodes.toReversed()) {
          const match = matchAt(reading.match, node, takesSurplus);
          if (
            !match ||
            !rule.syntax.isReplaceable(node) ||
            (nodes.length > 1 && match.names.size > 0 && !match.names.has(use))
          )
            continue;
          if (!sites.has(node)) sites.set(node, { ...match, rule, reading });
          taken.add(use);
          break;
        }
      }
    }
  }
  return { sites: [...sites.values()].sort((a, b) => a.node.start - b.node.start || b.node.id - a.node.id), uses };
}

/**
 * A use, and the nodes around it that may be a pattern's root. A call can be spelled with more nodes than the pattern
 * has.
 */
function around({ syntax }: Pattern, use: SyntaxNode, reach: number): SyntaxNode[] {
  const nodes = [use];
  for (let node = use.parent; node && nodes.length <= reach; node = node.parent) {
    if (!syntax.grouped(node)) nodes.push(node);
  }
  return nodes;
}

/** The stretches of a site that its pattern spells out. */
export function outsideHoles({ node, fillings }: Site): Span[] {
  const holes = [...fillings.values()].flatMap((filling) => filling.map(({ whole }) => whole)).sort(bySpan);
  const starts = [node.start, ...holes.map(({ end }) => end)];
  return starts.map((start, index) => ({ start, end: Math.max(start, holes[index]?.start ?? node.end) }));
}

/** Keeps what lies outside all sites or within a hole. The rest of a site's text is replaced. */
export function withinHoles<Item>(
  items: readonly Item[],
  spanOf: (item: Item) => Span,
  siteOf: (item: Item) => Site | undefined,
): Item[] {
  const open: Site[] = [];
  return items.filter((item) => {
    const span = spanOf(item);
    while (open.length > 0 && (open.at(-1) as Site).node.end <= span.start) open.pop();
    const fillings = open.at(-1)?.fillings.values();
    if (fillings && ![...fillings].some((filling) => filling.some(({ whole }) => contains(whole, span)))) return false;
    const site = siteOf(item);
    if (site) open.push(site);
    return true;
  });
}

// Whether one rule would rewrite what another has written.
import { type Pattern, ungrouped } from "./pattern.js";
import { anchorOf, type Rule, type TreeReading } from "./rule.js";
import { findSites } from "./sites.js";
import type { Name } from "./syntax.js";

/** True also where that depends on what fills the holes. */
export function feeds(writer: Rule, reader: Rule): boolean {
  if (reader.text.rewrite === undefined) return false;
  const paths = writer.paths.flatMap(({ to }) => to ?? []);
  const patterns = writer.trees.flatMap(({ rewrite }) => rewrite ?? []);
  const written = [...paths, ...patterns.flatMap(({ names }) => [...names.values()])];
  return (
    reader.paths.some(({ from }) => written.some((name) => covers(from, name))) ||
    reader.trees.some((reading) => {
      const anchor = anchorOf(reading.match);
      // A path is renamed wherever it stands, so anything may be around it.
      if (anchor && paths.some((name) => covers(anchor, name) || covers(name, anchor))) return true;
      return patterns.some((pattern) => mayMatch(pattern, reader, reading, anchor));
    })
  );
}

function covers(outer: Name, inner: Name): boolean {
  const isSameSort = outer.kind === "module" || (outer.kind === inner.kind && outer.path.length === inner.path.length);
  return isSameSort && outer.path.every((segment, index) => segment === inner.path[index]);
}

function mayMatch(output: Pattern, rule: Rule, reading: TreeReading, anchor: Name | undefined): boolean {
  if (anchor && ![...output.names.values()].some((name) => covers(anchor, name))) return false;
  const isOpenEnded = [...output.holes.values()].some(({ isMany }) => isMany);
  if (anchor && (isOpenEnded || !takesAnyArguments(reading.match))) return true;
  return findSites(output.file, [{ ...rule, trees: [reading] }]).sites.length > 0;
}

/** A call whose arguments are holes, each another. */
function takesAnyArguments(match: Pattern): boolean {
  const { syntax } = match;
  const holes = syntax
    .callOf(ungrouped(syntax, match.root))
    ?.arguments.map(({ value, whole }) => match.holeAt(value ?? whole)?.name);
  return holes !== undefined && !holes.includes(undefined) && new Set(holes).size === holes.length;
}

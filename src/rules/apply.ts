// Applies rules to one tree, all at once: inside each other's holes, and never to their own output.
import { bySpan, type Edit, type Span, spanOf } from "../engine/edits.js";
import { SourceError } from "../engine/errors.js";
import type { SyntaxFile } from "../syntax/tree.js";
import { instantiate, placed } from "./instantiate.js";
import { Obstacle } from "./obstacle.js";
import { contains, type Pattern } from "./pattern.js";
import type { Rule } from "./rule.js";
import { findSites, outsideHoles, type Site, type Use, withinHoles } from "./sites.js";
import { type Replacement, wouldFuse, wrapped } from "./splicing.js";
import type { Name, Renaming, RuleSyntax } from "./syntax.js";
import { tailor, type Tailored } from "./tailoring.js";

/** A place that the user must look at. */
export interface Miss {
  readonly offset: number;
  readonly message: string;
  readonly advice?: string;
}

export interface Application {
  /** In order, and apart. */
  readonly replacements: readonly Replacement[];
  readonly misses: readonly Miss[];
  /** How many matches were rewritten. */
  readonly count: number;
}

type Change = Span &
  ({ readonly site: Site; readonly tailored: Tailored } | { readonly site?: never; readonly renaming: Renaming });

const shown = ({ written }: Name): string =>
  written.map((name) => (/^[\p{L}_@]/u.test(name) ? name : `( ${name} )`)).join(".");
const adviceOn = ({ text: { match, rewrite, warn } }: Rule): string =>
  warn ?? `Change it by hand. The rule is ${match.trim()} → ${rewrite?.trim()}`.replace(/\s*\n\s*/g, " ");

/** `rewriteOf` may choose a rewrite for each match, or pass it over. */
export function applyRules(
  file: SyntaxFile,
  syntax: RuleSyntax,
  rules: readonly Rule[],
  isIgnored: (spans: readonly Span[]) => boolean,
  rewriteOf: (site: Site) => Pattern | undefined = ({ reading }) => reading.rewrite,
): Application {
  const misses = new Map<number, Miss>();
  const miss = (offset: number, message: string, rule: Rule): void => {
    if (!misses.has(offset)) misses.set(offset, { offset, message, advice: adviceOn(rule) });
  };
  const { sites: found, uses } = findSites(file, rules);
  const ignored = new Set(found.filter((site) => isIgnored(outsideHoles(site))));
  const sites = found.filter((site) => !ignored.has(site));
  const keptUses = rules.flatMap(({ kept = [] }) => kept.flatMap((name) => syntax.names.renamings(file, name)));
  const settled = new Set(keptUses.flatMap(({ start, outcome }) => (typeof outcome === "string" ? [] : start)));
  const changes: Change[] = [];
  const obstacles = new Map<Site, string>();
  for (const site of sites) {
    const rewrite = rewriteOf(site);
    try {
      if (site.doubt) throw new Obstacle(site.doubt);
      if (rewrite) changes.push({ ...spanOf(site.node), site, tailored: tailor(site, site.reading.match, rewrite) });
    } catch (error) {
      if (!(error instanceof Obstacle || error instanceof SourceError)) throw error;
      obstacles.set(site, error.message);
    }
  }
  const spoken = new Set(found.flatMap(({ names }) => [...names.keys()].map(({ start }) => start)));
  const paths = rules.flatMap((rule) => rule.paths.map((reading) => ({ rule, ...reading })));
  // A rule for a member goes before one for its module.
  for (const { rule, from, to } of paths.sort((a, b) => b.from.path.length - a.from.path.length)) {
    for (const renaming of syntax.names.renamings(file, from, to)) {
      const { start, end, outcome } = renaming;
      if (settled.has(start) || spoken.has(start)) continue;
      settled.add(start);
      if (isIgnored([{ start, end }])) continue;
      if (typeof outcome === "string") miss(start, `${shown(from)} was left as it is: ${outcome}`, rule);
      else if (to) changes.push({ start, end, renaming });
      else miss(start, `${shown(from)} must be changed by hand`, rule);
    }
  }

  changes.sort((a, b) => a.start - b.start || b.end - a.end);
  const accepted = withinHoles(
    changes,
    (change) => change,
    ({ site }) => site,
  );
  const rewritten = new Set(
    [...accepted.map(({ site }) => site), ...ignored].flatMap((site) => [...(site?.names.keys() ?? [])]),
  );
  for (const site of sites) {
    const { node, names, rule, reading } = site;
    const [name] = names.keys();
    if (name && rewritten.has(name)) continue;
    if (site.doubt && [...names.keys()].some(({ start }) => settled.has(start))) continue;
    const obstacle = obstacles.get(site);
    const what = names.size > 0 ? shown([...names.values()][0] as Name) : "this";
    if (obstacle) miss(name?.start ?? node.start, `${what} was left as it is: ${obstacle}`, rule);
    else if (rule.text.warn !== undefined) miss(name?.start ?? node.start, `${what} must be changed by hand`, rule);
    if (obstacle || !reading.rewrite) for (const each of names.keys()) rewritten.add(each);
  }
  for (const use of uses) {
    if (rewritten.has(use.node) || settled.has(use.node.start) || !expectsAll(use)) continue;
    miss(use.node.start, `${shown(use.name)} was left as it is: ${use.doubt ?? "no rule fits this use"}`, use.rule);
  }
  return {
    replacements: outermost(accepted).map((replacement) => keptApart(file, syntax, replacement)),
    misses: [...misses.values()].sort((a, b) => a.offset - b.offset),
    count: accepted.length,
  };
}

/** A rule that only warns asks for nothing more. One about `$A + 1` is not about every sum. */
function expectsAll({ node, name, rule: { text, syntax } }: Use): boolean {
  const isEveryday = name.written.length === 1 && node.parent && syntax.callOf(node.parent)?.isOperator;
  return text.rewrite !== undefined && !isEveryday;
}

/** Builds the replacements from the inside out. */
function outermost(changes: readonly Change[]): Replacement[] {
  const steps = changes.flatMap((change): (Edit | (Span & { tailored: Tailored }))[] => {
    if (change.site) {
      const { tailored } = change;
      return [{ ...spanOf(tailored.node), tailored }, ...(tailored.edits ?? [])];
    }
    return typeof change.renaming.outcome === "string" ? [] : [...change.renaming.outcome];
  });
  const built: Replacement[] = [];
  for (const step of steps.sort((a, b) => a.start - b.start || b.end - a.end).reverse()) {
    const within: Replacement[] = [];
    while ("tailored" in step && built.length > 0 && contains(step, built.at(-1) as Replacement)) {
      within.push(built.pop() as Replacement);
    }
    built.push("tailored" in step ? instantiate(step.tailored, within) : { ...step, slots: [], edge: [] });
  }
  return built.reverse().sort(bySpan);
}

function keptApart({ text }: SyntaxFile, syntax: RuleSyntax, replacement: Replacement): Replacement {
  if (!replacement.node) return replacement;
  const { start, end } = replacement;
  const piece = placed(syntax, replacement);
  const isNew = (old: string | undefined, fresh: string | undefined): boolean => old !== fresh;
  const before = isNew(text[start], piece.text[0]) && wouldFuse(syntax, text[start - 1], piece.text[0]) ? " " : "";
  const after = isNew(text[end - 1], piece.text.at(-1)) && wouldFuse(syntax, piece.text.at(-1), text[end]) ? " " : "";
  return { ...wrapped(piece, before, after), start, end };
}

import { SourceError } from "../engine/errors.js";
import { PatternError, type RuleText } from "../engine/rule-sets.js";
import { Pattern, ungrouped } from "./pattern.js";
import type { Category, Name, RuleSyntax } from "./syntax.js";

/** One way to read a rule whose match is a bare path, and whose rewrite is one too if it has one. */
export interface PathReading {
  readonly from: Name;
  readonly to?: Name;
}

export interface TreeReading {
  readonly match: Pattern;
  readonly rewrite?: Pattern;
}

/** A rule, read in one language. */
export interface Rule {
  readonly text: RuleText;
  readonly syntax: RuleSyntax;
  readonly paths: readonly PathReading[];
  readonly trees: readonly TreeReading[];
  /** A path that is its own rewrite only says that it exists, so that no other rule takes its uses for doubtful. */
  readonly kept?: readonly Name[];
}

/** Throws a `PatternError`. */
export function compileRule(text: RuleText, syntax: RuleSyntax): Rule {
  const targets = text.rewrite === undefined ? undefined : syntax.names.pathIn(text.rewrite.trim());
  const paths = syntax.names.pathIn(text.match.trim()).flatMap((from): PathReading[] => {
    const to = targets?.find(({ kind }) => kind === from.kind);
    return (text.kind ?? from.kind) === from.kind && (to || !targets) ? [{ from, to }] : [];
  });
  if (paths.length > 0 && text.rewrite?.trim() === text.match.trim()) {
    return { text, syntax, paths: [], trees: [], kept: paths.map(({ from }) => from) };
  }
  return { text, syntax, paths, trees: paths.length > 0 ? [] : treeReadings(text, syntax) };
}

function treeReadings(text: RuleText, syntax: RuleSyntax): TreeReading[] {
  if (text.kind === "module") throw new PatternError("a rule about a module has a path on each side", "match", 0);
  const categories: Category[] = text.kind === "type" ? ["type"] : text.kind ? ["expression"] : ["expression", "type"];
  const errors: PatternError[] = [];
  const readings = categories.flatMap((category) => {
    try {
      return syntax.frames[category] ? [readAs(category, text, syntax)] : [];
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      errors.push(error);
      return [];
    }
  });
  if (readings.length === 0) {
    const furthest = errors.find(({ side }) => side === "rewrite") ?? errors[0];
    throw furthest ?? new PatternError("a rule about a type has a path on each side in this language", "match", 0);
  }
  // `$A * $B` is about products. A rule is about types too only if it names one.
  return readings.filter(({ match }, index) => index === 0 || match.names.size > 0);
}

function readAs(category: Category, text: RuleText, syntax: RuleSyntax): TreeReading {
  const match = side("match", text.match, category, syntax);
  if (match.holeAt(ungrouped(syntax, match.root)))
    throw new PatternError("a hole alone matches everything", "match", 0);
  return { match, rewrite: text.rewrite === undefined ? undefined : rewriteFor(match, text.rewrite) };
}

/** Throws a `PatternError`. */
export function rewriteFor(match: Pattern, text: string): Pattern {
  const rewrite = side("rewrite", text, match.category, match.syntax);
  const known = new Set([...match.holes.values()].map(({ name }) => name));
  for (const [node, { name }] of rewrite.holes) {
    const isNameless = name.includes("$_");
    if (known.has(name) && !isNameless) continue;
    const message = isNameless ? "$_ stands for nothing in a rewrite" : `the match has no hole ${name}`;
    throw new PatternError(message, "rewrite", rewrite.offsetInText(node.start));
  }
  return rewrite.edited(match.syntax.interpolations?.(rewrite.file, known) ?? []);
}

function side(which: PatternError["side"], text: string, category: Category, syntax: RuleSyntax): Pattern {
  let pattern: Pattern;
  try {
    pattern = new Pattern(syntax, category, text);
  } catch (error) {
    throw error instanceof SourceError ? new PatternError(error.message, which, error.offset) : error;
  }
  const calls = pattern.nodes.flatMap((node) => syntax.callOf(node) ?? []).filter(({ isOperator }) => !isOperator);
  const argumentNodes = new Set(calls.flatMap((call) => call.arguments.map(({ whole }) => whole)));
  for (const [node, { name, isMany }] of pattern.holes) {
    const refuse = (message: string): never => {
      throw new PatternError(message, which, pattern.offsetInText(node.start));
    };
    if (isMany && !argumentNodes.has(node))
      refuse(`${name.replace(/_\d+$/, "_")} can only stand among a call's arguments`);
    const isApplied = node.parent?.kind === "TypeApplication" && node.end === node.parent.end;
    if (isApplied) refuse(`${name} cannot take type arguments`);
  }
  return pattern;
}

/** For each reading of a rule, the name that it is about. */
export function subjectsOf({ paths, trees }: Rule): (Name | undefined)[] {
  return [...paths.map(({ from }) => from), ...trees.map(({ match }) => anchorOf(match))];
}

/** Words of which a file must hold one for the rule to concern it. Nothing if any file may hold a match. */
export function wordsOf(rule: Rule): string[] | undefined {
  const names = subjectsOf(rule);
  // Languages have several spellings for an operator.
  const words = names.map((name) => (/^\w/.test(name?.written.at(-1) ?? "") ? name?.written.at(-1) : undefined));
  return words.every((word) => word !== undefined) ? words : undefined;
}

/** The name that a rule is about: a search starts from its uses, and reports those that no rule takes. */
export function anchorOf(match: Pattern): Name | undefined {
  const { syntax, names } = match;
  const call = syntax.callOf(ungrouped(syntax, match.root));
  const callee = call && names.get(ungrouped(syntax, call.callee));
  const all = [...(callee ? [callee] : []), ...names.values()];
  return syntax.names.heldBy?.(match.root) ?? all.find(({ written }) => written.length > 1) ?? all[0];
}

// Rules as a transform, so that they take the same way through the engine as everything else.
import type { Source, Transform, TransformContext } from "../engine/definitions.js";
import { bySpan, type Edit, editBetween, growthOf, type Span } from "../engine/edits.js";
import { SourceError } from "../engine/errors.js";
import type { SyntaxFile } from "../syntax/tree.js";
import { type Application, applyRules } from "./apply.js";
import { type Rule, subjectsOf, wordsOf } from "./rule.js";
import type { Replacement } from "./splicing.js";
import type { Name, RuleSyntax } from "./syntax.js";

/** The rules are of one language, and apply together. */
export function rulesTransform(
  name: string,
  summary: string,
  syntax: RuleSyntax,
  rules: readonly Rule[],
): Transform<SyntaxFile> {
  const written = new WeakMap<SyntaxFile, readonly Replacement[]>();
  return {
    name,
    summary,
    language: syntax.language,
    concerns: concernOf(rules),
    edits(file, context) {
      if (isBrokenStranger(file, syntax, rules)) return [];
      const replacements = replacementsIn(file, syntax, context, (reading) =>
        applyRules(reading, syntax, rules, context.isIgnored),
      );
      written.set(file, replacements);
      return editsOf(file, replacements);
    },
    verify: (before, after, context) => verifySlots(syntax, written.get(before) ?? [], after, context),
  };
}

/** False if a search of its text shows that no rule is about a file. */
export function concernOf(rules: readonly Rule[]): (text: string) => boolean {
  const lists = rules.map(wordsOf);
  const words = [...new Set(lists.flatMap((list) => list ?? []))];
  return (text) => lists.includes(undefined) || words.some((word) => hasWord(text, word));
}

/** A digit may stand before a name, as in Julia's `2pi`. */
function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/[A-Za-z]/.test(text.charAt(at - 1)) && !/[A-Za-z]/.test(text.charAt(at + word.length))) return true;
  }
  return false;
}

/** A file that does not parse is no failure of `Term.name`'s rule for holding the word `name`, if it lacks `Term`. */
function isBrokenStranger(file: SyntaxFile, syntax: RuleSyntax, rules: readonly Rule[]): boolean {
  try {
    syntax.readingsOf?.(file);
    return false;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const isNamed = (name: Name | undefined): boolean =>
      (name?.written ?? []).slice(-2).every((word) => !/^\w/.test(word) || hasWord(file.text, word));
    return !rules.flatMap(subjectsOf).some(isNamed);
  }
}

/** Takes each of a file's trees in turn. What they share they must rewrite alike, or the edits overlap. */
export function replacementsIn(
  file: SyntaxFile,
  syntax: RuleSyntax,
  context: Pick<TransformContext, "block" | "isIgnored">,
  apply: (reading: SyntaxFile) => Application,
): Replacement[] {
  const applications = (syntax.readingsOf?.(file) ?? [file]).map(apply);
  const misses = new Map(applications.flatMap(({ misses }) => misses.map((miss) => [miss.offset, miss])));
  for (const { offset, message, advice } of misses.values()) context.block(offset, message, advice);
  // A rewrite may also move or indent an ignored line that is in one of its holes.
  const all = applications
    .flatMap(({ replacements }) => replacements)
    .filter((each) => !context.isIgnored(editsOf(file, [each])));
  return [...new Map(all.map((each) => [`${each.start} ${each.end} ${each.text}`, each])).values()].sort(bySpan);
}

export function editsOf({ text: source }: Source, replacements: readonly Replacement[]): Edit[] {
  return replacements.map(({ start, end, text }) => {
    const edit = editBetween(source.slice(start, end), text);
    return { start: start + edit.start, end: start + edit.end, text: edit.text };
  });
}

/** Each result, and each hole's text in it, must have become one node. The tree is then the rewrite's. */
function verifySlots(
  syntax: RuleSyntax,
  replacements: readonly Replacement[],
  after: SyntaxFile,
  context: TransformContext,
): void {
  const readings = syntax.readingsOf?.(after) ?? [after];
  let growth = 0;
  for (const replacement of replacements) {
    const shift = replacement.start + growth;
    growth += growthOf(replacement);
    const spans = replacement.slots.map(({ start, end }) => ({ start: start + shift, end: end + shift }));
    if (spans.every((span) => readings.some((reading) => isNode(syntax, reading, span)))) continue;
    context.refuse(
      replacement.start,
      "the rewritten code would not be read as the rule means it here",
      "The file was left as it was. Rewrite this place by hand, then run again.",
    );
  }
}

function isNode(syntax: RuleSyntax, file: SyntaxFile, { start, end }: Span): boolean {
  let node = file.nodeAt(file.tokens.indexAt(start));
  while (node && node.end < end) node = node.parent;
  // The sign before a number becomes part of it.
  if (node?.start !== start) return node?.kind === "Constant" && node.end === end;
  // In `f a b`, `f a` is a call without a node.
  return (
    node.end === end ||
    (syntax.applied !== undefined && node.kind === "Call" && node.children.some((child) => child.end === end))
  );
}

import type { Transform } from "../../../engine/definitions.js";
import { bySpan, type Edit } from "../../../engine/edits.js";
import { NEEDS_COUNT } from "../../../ml/manifests/counts.js";
import type { OcamlProject } from "../../../ml/manifests/project.js";
import type { OcamlContext } from "../context.js";
import { isBefore } from "../../../ml/editions.js";
import type { Fact } from "../fact.js";
import type { Tokens } from "../old-lexer/tokens.js";
import { type OcamlFile, parse } from "../old-parse.js";
import type { OcamlFile as Tree } from "../tree.js";
import type { Replacement } from "./removed.js";

export interface Rewrite extends Pick<Replacement, "since" | "caveat"> {
  /** The token where it starts. */
  readonly index: number;
  readonly edits: readonly Edit[];
}

export interface Report {
  readonly index: number;
  readonly message: string;
  readonly advice: string;
  /** Of the reports with one topic, a file gets the first. */
  readonly topic?: string;
}

export type Finding = Rewrite | Report;
type Finder = (file: OcamlFile, context: OcamlContext) => Finding[];

const ADVICE = "The file was left as it was. Rewrite this place by hand, then run again.";
const CONDITIONAL = /^[ \t]*#[ \t]*(if|elif|end)(.*)/gm;

/** Makes a transform's work, and its check, of a function that finds what to rewrite and what to report. */
export function rewriting(find: Finder): Pick<Transform<Tree, OcamlProject, Fact>, "edits" | "verify"> {
  const findings: Finder = (file, context) => find(file, context).map(sparingVersionTests(file));
  const rewrites = (file: OcamlFile, context: OcamlContext): Rewrite[] => findings(file, context).filter(isRewrite);
  return {
    edits(tree, context) {
      const file = parse(tree);
      const found = findings(file, context);
      const topics = new Set<string>();
      for (const finding of found) {
        if (isRewrite(finding)) announce(finding, context);
        else if (finding.topic === undefined || !topics.has(finding.topic)) {
          if (finding.topic !== undefined) topics.add(finding.topic);
          context.warn(file.tokens.start(finding.index), finding.message, finding.advice);
        }
      }
      return found.filter(isRewrite).flatMap(({ edits }) => edits);
    },
    verify(old, fresh, context) {
      const [before, after] = [parse(old), parse(fresh)];
      const made = rewrites(before, context);
      const edits = made.flatMap((rewrite) => rewrite.edits).sort(bySpan);
      checkTokens(before.tokens, edits, after.tokens, context);
      const isUnfinished = rewrites(after, context).length > 0;
      if (isUnfinished) context.refuse(edits[0]?.start ?? 0, "a second run would change this file again", ADVICE);
    },
  };
}

function isRewrite(finding: Finding): finding is Rewrite {
  return "edits" in finding;
}

function announce({ since, caveat }: Rewrite, context: OcamlContext): void {
  if (caveat) context.notice(caveat);
  const { lowerBound } = context.project ?? {};
  if (since === undefined || (lowerBound && !isBefore(lowerBound.edition, since))) return;
  context.count(NEEDS_COUNT + since);
  if (lowerBound)
    context.notice(`Some new names need OCaml ${since}, where the project allowed ${lowerBound.edition}.`);
}

/** Code under cppo's `#if OCAML_VERSION` may be there for the very compilers that lack the new name. */
function sparingVersionTests({ text, tokens }: OcamlFile): (finding: Finding) => Finding {
  const open: boolean[] = [];
  const changes = [...text.matchAll(CONDITIONAL)].map(({ 1: directive, 2: condition = "", index }) => {
    const wasTest = directive !== "if" && open.pop();
    if (directive !== "end") open.push(wasTest || /OCAML_(?:VERSION|MAJOR|MINOR)/.test(condition));
    return { start: index, isTested: open.includes(true) };
  });
  return (finding) => {
    const { index } = finding;
    if (!isRewrite(finding) || !changes.findLast(({ start }) => start < tokens.start(index))?.isTested) return finding;
    const message = "OCaml 5 rejects this, but it was left as it is: it stands under a test of the compiler's version";
    return { index, message, advice: "Check that OCaml 5 takes another branch.", topic: message };
  };
}

/** The result must have the old tokens and comments, with each edit's own tokens in the place of those it covers. */
function checkTokens(old: Tokens, edits: readonly Edit[], fresh: Tokens, context: OcamlContext): void {
  const expected: { offset: number; spelling: string }[] = [];
  let index = 0;
  const keepUpTo = (end: number): void => {
    for (; index < old.length && old.start(index) < end; index++) {
      expected.push({ offset: old.start(index), spelling: old.spelling(index) });
    }
  };
  for (const { start, end, text } of edits) {
    keepUpTo(start);
    while (index < old.length && old.start(index) < end) index++;
    const { tokens } = parse({ path: "", text });
    for (let at = 0; at < tokens.length; at++) expected.push({ offset: start, spelling: tokens.spelling(at) });
  }
  keepUpTo(Infinity);
  const wrong = expected.find(({ spelling }, at) => spelling !== fresh.spelling(at));
  if (wrong || expected.length !== fresh.length || old.comments.length !== fresh.comments.length) {
    context.refuse(wrong?.offset ?? edits[0]?.start ?? 0, "this would be read differently", ADVICE);
  }
}

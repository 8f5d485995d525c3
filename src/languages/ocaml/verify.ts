import type { OcamlContext } from "./context.js";
import { keywordsOf } from "../../ml/editions.js";
import { Kind, type Tokens } from "./old-lexer/tokens.js";
import { actsAsKeyword } from "./names/keyword-uses.js";
import { type Use, usesOf } from "./names/uses.js";
import type { OcamlFile } from "./old-parse.js";
import { renamingFor, usesSuffix } from "./survey.js";

const DIFFERENT = "this would be read differently";
const ADVICE = "The file was left as it was. Rename this by hand, then run again.";

/**
 * The result must have the same tokens, with the same text between them. Only a keyword that was a name may differ: it
 * is raw or has the run's suffix, and none may be left that the target cannot read.
 */
export function verify(before: OcamlFile, after: OcamlFile, context: OcamlContext): void {
  const words = keywordsOf(context.to);
  const allSuffixed = usesSuffix(context.to, context.options);
  const { names, entries } = renamingFor(before, context);
  const newNames = new Map(names);
  const [old, fresh] = [before.tokens, after.tokens];
  const uses = new Map(usesOf(before, words).map((use) => [use.index, use]));
  const unreadable = new Set(
    usesOf(after, words)
      .filter(({ index, role }) => (allSuffixed ? role !== "preprocessor" : role === "grammar" || !fresh.isRaw(index)))
      .map(({ index }) => index),
  );
  const mayRename = ({ role, word, isGeneratorBound }: Use): boolean =>
    allSuffixed || isGeneratorBound || role === "grammar" || entries.some((entry) => entry.endsWith(`.${word}`));
  const introduced = new Set<string>();

  for (let index = 0, twin = 0; index <= old.length; index++, twin++) {
    const refuse = (message: string): never => context.refuse(old.start(index), message, ADVICE);
    if (gapBefore(old, index) !== gapBefore(fresh, twin)) refuse("the text before this would change");
    if (unreadable.has(twin)) refuse(`OCaml ${context.to} would read this name as a keyword`);
    const use = uses.get(index);
    if (!use) {
      const isSame = isSameToken(old, index, fresh, twin) || isSplitLabel(old, uses.get(index + 1), fresh, twin);
      if (!isSame) refuse(DIFFERENT);
      continue;
    }
    const isSplitField = use.role === "field-pun" && fresh.name(twin) === use.word && fresh.code(twin + 1) === "=";
    if (isSplitField) twin += 2;
    const name = fresh.name(twin);
    const isRenamed = name === newNames.get(use.word) && mayRename(use);
    if (frameOf(old, index) !== frameOf(fresh, twin) || !(isRenamed || name === use.word)) refuse(DIFFERENT);
    if (isRenamed && use.path.length === 0) introduced.add(name);
  }
  if (introduced.size > 0) refuseCapture(old, introduced, context);
}

function gapBefore(tokens: Tokens, index: number): string {
  return tokens.text.slice(tokens.end(index - 1), tokens.start(index));
}

function isSameToken(old: Tokens, index: number, fresh: Tokens, twin: number): boolean {
  return (
    old.kind(index) === fresh.kind(twin) &&
    old.spelling(index) === fresh.spelling(twin) &&
    actsAsKeyword(old, index) === actsAsKeyword(fresh, twin)
  );
}

/** All of a token but its name. */
function frameOf(tokens: Tokens, index: number): string {
  return `${tokens.kind(index)}${tokens.text.slice(tokens.start(index), tokens.nameSpan(index).start)}`;
}

/** Where `~word` became `~word:variable`, the sigil's twin is the whole label. */
function isSplitLabel(old: Tokens, pun: Use | undefined, fresh: Tokens, twin: number): boolean {
  if (pun?.role !== "label-pun" || fresh.kind(twin) !== Kind.Label) return false;
  return fresh.name(twin) === pun.word && fresh.spelling(twin).startsWith(old.spelling(pun.index - 1));
}

/** The run's new name is free in every file, unless an unfinished run chose it before this file had it. */
function refuseCapture(tokens: Tokens, introduced: ReadonlySet<string>, context: OcamlContext): void {
  for (let index = 0; index < tokens.length; index++) {
    const name = tokens.name(index);
    if (introduced.has(name))
      context.refuse(tokens.start(index), `${name} is taken here, and is the run's new name`, ADVICE);
  }
}

import { keywordsOf } from "../../ml/editions.js";
import type { TokenTable } from "../../syntax/tokens.js";
import type { OcamlContext } from "./context.js";
import { isOfGrammar } from "./names/roles.js";
import { nameAt, nameSpan, tokensNamed } from "./names/spelling.js";
import { type Use, usesOf } from "./names/uses.js";
import { renamingFor, usesSuffix } from "./survey.js";
import type { OcamlFile } from "./tree.js";

const DIFFERENT = "this would be read differently";
const ADVICE = "The file was left as it was. Rename this by hand, then run again.";

/** How the tokens of a result line up with the old ones, both by their index in `everyToken`. */
interface Alignment {
  /** For each new token, the old one that it comes from. */
  readonly origins: Int32Array;
  /** The old tokens of the puns that were written out. */
  readonly puns: ReadonlySet<number>;
}

/**
 * The result must have the same tree, with the same text between its tokens. Only a keyword that was a name may differ:
 * it is raw or has the run's suffix, and none may be left that the target cannot read.
 */
export function verify(before: OcamlFile, after: OcamlFile, context: OcamlContext): void {
  const { origins, puns } = align(before, after, context);
  for (const [number, reading] of before.readings.entries()) {
    const old = shapeOf(reading, (index) => index, puns);
    const fresh = shapeOf(after.readings[number] ?? after, (index) => origins[index] ?? -1, puns);
    const at = old.findIndex((part, position) => part !== fresh[position]);
    if (at < 0 && old.length === fresh.length) continue;
    const first = old[at - (at % 3) + 1];
    context.refuse(typeof first === "number" ? before.everyToken.start(first) : 0, DIFFERENT, ADVICE);
  }
}

/** The kind, first token and last token of each node in turn, less the leaves of puns. */
function shapeOf(
  reading: OcamlFile,
  originOf: (index: number) => number,
  puns: ReadonlySet<number>,
): (string | number)[] {
  const { table, tokens, everyToken } = reading;
  const placeOf = (index: number): number =>
    originOf(tokens === everyToken ? index : everyToken.indexAt(tokens.start(index)));
  const shape: (string | number)[] = [];
  for (const [id, kind] of table.kinds.entries()) {
    const last = placeOf(table.last(id));
    const isPunned = puns.has(last) && ["Label", "FieldName", "Name", "Variable", "GrammarName"].includes(kind);
    if (!isPunned) shape.push(kind, placeOf(table.first(id)), last);
  }
  return shape;
}

function align(before: OcamlFile, after: OcamlFile, context: OcamlContext): Alignment {
  const words = keywordsOf(context.to);
  const allSuffixed = usesSuffix(context.to, context.options);
  const { names, entries } = renamingFor(before, context);
  const newNames = new Map(names);
  const [old, fresh] = [before.everyToken, after.everyToken];
  const uses = new Map(usesOf(before, words).map((use) => [use.index, use]));
  const isReadable = ({ role, isRaw }: Use): boolean =>
    role === "symbol" || (allSuffixed ? role === "preprocessor" : isRaw);
  const unreadable = new Set(usesOf(after, words).flatMap((use) => (isReadable(use) ? [] : [use.index])));
  const mayRename = ({ role, word, isGeneratorBound }: Use): boolean =>
    allSuffixed || isGeneratorBound || isOfGrammar(role) || entries.some((entry) => entry.endsWith(`.${word}`));
  const introduced = new Set<string>();
  const origins = new Int32Array(fresh.length);
  const puns = new Set<number>();

  for (let index = 0, twin = 0; index < old.length; index++, twin++) {
    const refuse = (message: string): never => context.refuse(old.start(index), message, ADVICE);
    origins[twin] = index;
    const use = uses.get(index);
    let gap = gapBefore(fresh, twin);
    if (use?.role === "symbol-pun" && fresh.spelling(twin + 1) === use.word) {
      if (fresh.spelling(twin) !== newNames.get(use.word)) refuse(DIFFERENT);
      introduced.add(fresh.spelling(twin));
      puns.add(index);
      origins[++twin] = index;
      gap += `~${gapBefore(fresh, twin)}`;
    }
    if (gapBefore(old, index) !== gap) refuse("the text before this would change");
    if (unreadable.has(twin)) refuse(`OCaml ${context.to} would read this name as a keyword`);
    if (!use) {
      if (old.spelling(index) === fresh.spelling(twin)) continue;
      const label = uses.get(index + 1);
      const isWrittenOut =
        label?.role === "label-pun" && fresh.spelling(twin) === `${old.spelling(index)}\\#${label.word}:`;
      if (!isWrittenOut) refuse(DIFFERENT);
      puns.add(index).add(index + 1);
      continue;
    }
    if (use.role === "field-pun" && nameAt(fresh, twin) === use.word && fresh.spelling(twin + 1) === "=") {
      puns.add(index);
      origins.fill(index, twin, (twin += 2) + 1);
    }
    const name = nameAt(fresh, twin);
    const isRenamed = name === newNames.get(use.word) && mayRename(use);
    if (sigilOf(old, index) !== sigilOf(fresh, twin) || !(isRenamed || name === use.word)) refuse(DIFFERENT);
    if (isRenamed && use.path.length === 0) introduced.add(name);
  }
  // The run's new name is free in every file, unless an unfinished run chose it before this file had it.
  const [taken] = tokensNamed(old, [...introduced]);
  if (taken) context.refuse(old.start(taken.index), `${taken.word} is taken here, and is the run's new name`, ADVICE);
  return { origins, puns };
}

function gapBefore(tokens: TokenTable, index: number): string {
  return tokens.text.slice(index === 0 ? 0 : tokens.end(index - 1), tokens.start(index));
}

function sigilOf(tokens: TokenTable, index: number): string {
  return tokens.text.slice(tokens.start(index), nameSpan(tokens, index).start);
}

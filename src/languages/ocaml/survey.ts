import type { Goal, Source, TransformOptions } from "../../engine/definitions.js";
import { hasExtension } from "../../engine/extensions.js";
import type { Survey, WordsOf } from "../../engine/project.js";
import { OCAML_EXTENSIONS, GENERATOR_EXTENSIONS, moduleNameOf, REASON_EXTENSIONS } from "../../ml/files.js";
import type { OcamlContext } from "./context.js";
import { isBefore, keywordsOf, RAW_IDENTIFIERS_SINCE } from "../../ml/editions.js";
import { type Fact, recallFact, type Renaming } from "./fact.js";
import { declaredModules, type ModuleDeclaration, modulesDefinedBy } from "./names/modules.js";
import { isOfGrammar, type Role } from "./names/roles.js";
import { mentions, nameAt } from "./names/spelling.js";
import { declarationsIn, usesOf } from "./names/uses.js";
import { parseUntilFault } from "./parse.js";
import type { OcamlFile } from "./tree.js";

interface Finding {
  /** The names that are a keyword and underscores. */
  readonly taken: readonly string[];
  /** The roles in which the file uses a keyword as a name. */
  readonly roles?: readonly Role[];
  readonly declared?: Renaming["declared"];
  readonly entries?: Renaming["entries"];
  readonly modules?: readonly ModuleDeclaration[];
  readonly reasonFiles?: Renaming["reasonFiles"];
}

export function usesSuffix(target: string, options: TransformOptions): boolean {
  return options.escape === "suffix" || isBefore(target, RAW_IDENTIFIERS_SINCE);
}

/**
 * With raw identifiers, only what a lexer or parser generator binds takes a suffix. Reason code calls OCaml code by the
 * same names.
 */
function renamedExtensions({ to = "", options }: Goal): readonly string[] {
  return usesSuffix(to, options) ? [...OCAML_EXTENSIONS, ...REASON_EXTENSIONS] : GENERATOR_EXTENSIONS;
}

export const survey: Survey<Fact, Finding> = {
  isNeeded: ({ to }) => to !== undefined,
  extensions: renamedExtensions,
  examine: (source, { to = "" }, wordsOf) => examine(source, keywordsOf(to), wordsOf),
  conclude(findings, { to = "", options }, journalled): Fact | undefined {
    const earlier = journalled?.renaming;
    const roles = new Set(findings.flatMap((file) => file.roles ?? []));
    const renames = earlier !== undefined || (usesSuffix(to, options) ? roles.size > 0 : [...roles].some(isOfGrammar));
    return renames ? { renaming: conclude(findings, keywordsOf(to), earlier) } : undefined;
  },
  recall: recallFact,
};

/** What the run agreed on. A text that is migrated alone is its own run. */
export function renamingFor(file: OcamlFile, { to, options, survey: fact }: OcamlContext): Renaming {
  if (fact?.renaming) return fact.renaming;
  const words = keywordsOf(to);
  const mayRename = usesSuffix(to, options) || hasExtension(file.path, GENERATOR_EXTENSIONS);
  return conclude(mayRename ? [examineFile(file, words)] : [], words);
}

function examine(source: Source, words: readonly string[], wordsOf: WordsOf): Finding {
  const { path, text } = source;
  const isRelevant = words.some((word) => mentions(text, word) || text.includes(`${word}_`));
  if (hasExtension(source.path, REASON_EXTENSIONS))
    return isRelevant ? examineReason(path, wordsOf(source), words) : { taken: [] };
  if (isRelevant) return examineFile(parseUntilFault(source).file, words);
  return { taken: [], modules: [{ name: moduleNameOf(path) }] };
}

function examineFile(file: OcamlFile, words: readonly string[]): Finding {
  const { path, everyToken: tokens, bindings } = file;
  const module = moduleNameOf(path);
  const suffixed = words.flatMap((word) => tokens.holding(`${word}_`)).map((index) => nameAt(tokens, index));
  const entries = bindings.filter(({ kind, name }) => kind === "entry" && words.includes(name));
  const uses = usesOf(file, words);
  const taken = takenAmong(suffixed, words);
  return {
    taken,
    roles: [...new Set(uses.map(({ role }) => role))],
    declared: [...new Set(uses.flatMap(declarationsIn))],
    entries: entries.map(({ name }) => `${module}.${name}`),
    modules: [{ name: module }, ...(uses.length + taken.length > 0 ? declaredModules(file) : [])],
  };
}

function examineReason(path: string, names: readonly string[], words: readonly string[]): Finding {
  // Reason has the keyword `nonrec` too.
  const used = words.filter((word) => names.some((name, index) => name === word && names[index - 1] !== "type"));
  return { taken: takenAmong(names, words), reasonFiles: used.map((word) => [word, path]) };
}

function takenAmong(names: readonly string[], words: readonly string[]): string[] {
  const isSuffixed = (name: string, word: string): boolean =>
    name.startsWith(word) && /^_+$/.test(name.slice(word.length));
  return [...new Set(names.filter((name) => name.endsWith("_") && words.some((word) => isSuffixed(name, word))))];
}

function conclude(findings: readonly Finding[], words: readonly string[], earlier?: Renaming): Renaming {
  const names = new Map(earlier?.names);
  const taken = new Set([...words, ...names.values(), ...findings.flatMap((file) => file.taken)]);
  for (const word of words.filter((word) => !names.has(word))) {
    let name = `${word}_`;
    while (taken.has(name)) name += "_";
    taken.add(name);
    names.set(word, name);
  }
  return {
    names: [...names],
    entries: [...new Set([...(earlier?.entries ?? []), ...findings.flatMap((file) => file.entries ?? [])])],
    modules: modulesDefinedBy(findings.flatMap((file) => file.modules ?? [])),
    declared: [...new Set([...(earlier?.declared ?? []), ...findings.flatMap((file) => file.declared ?? [])])],
    reasonFiles: findings.flatMap((file) => file.reasonFiles ?? []),
  };
}

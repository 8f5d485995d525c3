// Finds the removed names in a file of OCaml or Reason, and what to do about each.
import { type Edit, replace } from "../../../src/engine/edits.js";
import type { MlFile, Use } from "../../../src/ml/file.js";
import { respell } from "../../../src/ml/rules/respell.js";
import type { Segment } from "../../../src/ml/scopes/declarations.js";
import type { SyntaxNode } from "../../../src/syntax/tree.js";
import type { Finding, Rewrite } from "./findings.js";
import type { inlinedAt } from "./inlining.js";
import { type Outcome, replacePervasives } from "./pervasives.js";
import {
  adviceOn,
  type Inlined,
  isOperator,
  isReplacement,
  lastNameOf,
  removedNamesIn,
  type Replacement,
  shown,
  STDLIB,
  type Wrapping,
} from "./removed.js";
import { spellingOf } from "./spelling.js";
import { IN_STREAMS, withStreams } from "./streams.js";
import { presumedPath, type Verdict, verdictOn } from "./verdicts.js";
import { type Wrapper, wrapperAt } from "./wrapping.js";

/** What only a language's own tree can tell. */
export interface Dialect<File extends MlFile> {
  /** Gives a pun such as `~x` or `{ x }` a value of its own. */
  writeOut(pun: SyntaxNode<File>, value: string, name: Segment): Edit[];
  /** Whether the code around an operator shows that it works on booleans. */
  isBoolean(operator: SyntaxNode<File>): boolean;
  /** Completes the edits that give a name the wrapper's outer function. */
  wrap(name: SyntaxNode<File>, renaming: readonly Edit[], wrapper: Wrapper): Edit[];
  /** Spells a wrapper as a function like the removed one. */
  asFunction(wrapper: Wrapper): string;
  /** Takes some modules out of the `Stdlib` that a module path is to name. */
  without?(module: SyntaxNode<File>, modules: readonly string[]): Edit[] | undefined;
  /** Spells an inlined expression in the language. */
  readonly inline?: typeof inlinedAt;
}

export function removedNames<File extends MlFile>(file: File, dialect: Dialect<File>): Finding[] {
  const names = removedNamesIn(file.text);
  return file.usesOf(names).flatMap((use) =>
    use.reference.path.flatMap(({ name }, depth) => {
      const verdict = names.has(name) ? verdictAt(use, depth, dialect) : undefined;
      if (!verdict) return [];
      const finding = findingOn(use, depth, verdict, dialect);
      return IN_STREAMS.includes(verdict.path) ? (withStreams(file, finding) ?? []) : finding;
    }),
  );
}

/** On the path as far as a depth, since a module on the way may be gone. */
function verdictAt<File extends MlFile>(
  { node, reference }: Use<File>,
  depth: number,
  dialect: Dialect<File>,
): Verdict | undefined {
  const path = reference.path.slice(0, depth + 1);
  const namespace = path.length < reference.path.length ? "module" : reference.namespace;
  const meaning = node.file.scopes.resolve({ namespace, path });
  const verdict = verdictOn(meaning);
  if (!verdict?.doubt || !isOperator(verdict.path) || presumedPath(meaning) !== verdict.path) return verdict;
  // Libraries give `&` meanings of their own. They leave `or` be.
  return path.at(-1)?.name === "or" || dialect.isBoolean(node) ? { ...verdict, doubt: undefined } : verdict;
}

function findingOn<File extends MlFile>(
  use: Use<File>,
  depth: number,
  { path, removal, doubt, isOnlyDeclared }: Verdict,
  dialect: Dialect<File>,
): Finding {
  const offset = (use.reference.path[isOperator(path) ? depth : 0] as Segment).start;
  const advice = adviceOn(removal);
  if (doubt !== undefined) {
    const message = `${shown(path)} was left as it is: ${doubt}, so it may not be the one that OCaml 5 removed`;
    return {
      offset,
      message,
      advice: `${advice} If it is another, nothing needs to change.`,
      topic: message,
      isDoubt: true,
    };
  }
  const message = `OCaml 5 has no ${shown(path)}`;
  if (isOnlyDeclared) {
    const remedy = `Declare it in that module type and define it in the module. ${advice}`;
    return { offset, message: `${message}, so a module type of its module no longer declares it`, advice: remedy };
  }
  if (!isReplacement(removal)) {
    const { wrapping, inlined } = removal;
    const rewrite = wrapping ? wrapValue(use, wrapping, dialect) : inlined && inlineValue(use, inlined, dialect);
    return rewrite
      ? { offset, ...rewrite }
      : { offset, message, advice, topic: IN_STREAMS.find((each) => each === path) };
  }
  const outcome =
    removal === STDLIB
      ? replacePervasives(use.node.file, use.reference, depth, (modules) => dialect.without?.(use.node, modules))
      : replaceValue(use, removal, dialect);
  if ("edits" in outcome) return { offset, ...outcome, caveat: removal.caveat };
  return { offset, message: `${message}, but ${outcome.obstacle}`, advice: `${advice} That takes a change by hand.` };
}

function wrapValue<File extends MlFile>(
  { node, reference: { path, isPun } }: Use<File>,
  wrapping: Wrapping,
  dialect: Dialect<File>,
): { edits: Edit[]; since?: string } | undefined {
  const written = path.map(({ name }) => name);
  const wrapper = wrapperAt(node.file, (path[0] as Segment).start, written, wrapping);
  if (!wrapper) return undefined;
  const edits = isPun
    ? dialect.writeOut(node, dialect.asFunction(wrapper), path.at(-1) as Segment)
    : dialect.wrap(node, respell(node.file, path, wrapper.outer), wrapper);
  return { edits, since: wrapper.since };
}

function inlineValue<File extends MlFile>(
  { node, reference: { path, isPun } }: Use<File>,
  inlined: Inlined,
  dialect: Dialect<File>,
): Omit<Rewrite, "offset"> | undefined {
  const value = dialect.inline?.(node.file, node.start, inlined);
  if (!value) return undefined;
  const { text, ...needs } = value;
  return { edits: isPun ? dialect.writeOut(node, text, path.at(-1) as Segment) : [replace(node, text)], ...needs };
}

export function replaceValue<File extends MlFile>(
  { node, reference: { namespace, path, isPun } }: Use<File>,
  replacement: Replacement,
  dialect: Dialect<File>,
): Outcome {
  const { file } = node;
  const { start } = path[0] as Segment;
  const written = path.map(({ name }) => name);
  if (isOperator(replacement.path)) {
    const names = written.with(-1, lastNameOf(replacement.path));
    const isInView = presumedPath(file.scopes.resolveAt(start, "value", names)) === replacement.path;
    return isInView
      ? { edits: respell(file, path, names) }
      : { obstacle: `${shown(replacement.path)} is another here` };
  }
  const spelling = spellingOf(file, start, written, replacement, namespace);
  if (!spelling) return { obstacle: `${replacement.path.split(".")[0]} and Stdlib may not be the standard ones here` };
  const { names, since } = spelling;
  return {
    edits: isPun ? dialect.writeOut(node, names.join("."), path.at(-1) as Segment) : respell(file, path, names),
    since,
  };
}

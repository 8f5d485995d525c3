import type { Span } from "../../../engine/edits.js";
import type { Binding } from "../lexer/directives.js";
import type { OcamlFile, OcamlNode } from "../tree.js";
import { modulesBefore, roleByTokens } from "./by-tokens.js";
import { declaredBy, type Role, roleOf } from "./roles.js";
import { isRaw, nameSpan, tokensNamed } from "./spelling.js";

/** A word that is used as a name, raw or not. The span is the name's, with its `\#`. */
export interface Use extends Span {
  /** In the file's `everyToken`. */
  readonly index: number;
  readonly word: string;
  readonly isRaw: boolean;
  readonly role: Role;
  /** Its leaf, in the first reading that has it. There is none in a macro's body, or in code that does not parse. */
  readonly node: OcamlNode | undefined;
  /** The modules written before it: `A` and `B` in `A.B.word`. */
  readonly path: readonly string[];
  /** A lexer or parser generator binds a variable of this name here. */
  readonly isGeneratorBound: boolean;
}

/** Every use of some words as names, in order. Where a word acts as a keyword or is a cppo macro, it is no name. */
export function usesOf(file: OcamlFile, words: readonly string[]): Use[] {
  const { everyToken: tokens, bindings } = file;
  const isMacro = scopeTest(bindings.filter(({ kind }) => kind === "macro"));
  const isBound = scopeTest(bindings.filter(({ kind }) => kind !== "macro"));
  return tokensNamed(tokens, words).flatMap(({ index, word }): Use[] => {
    const start = tokens.start(index);
    if (isMacro(word, start)) return [];
    const node = file.leafAt(start);
    const role = roleAt(file, index);
    // Unlike `effect` in 5.3.0, `nonrec` may name an attribute.
    if (role === "keyword" || (role === "preprocessor" && word === "nonrec")) return [];
    const path = node && role !== "preprocessor" ? modulesIn(node) : modulesBefore(tokens, index);
    const isGeneratorBound = isBound(word, start);
    const name = nameSpan(tokens, index);
    // A spread here would take a sixth of the step's time.
    return [
      {
        start: name.start,
        end: name.end,
        index,
        word,
        isRaw: isRaw(tokens, index),
        role,
        node,
        path,
        isGeneratorBound,
      },
    ];
  });
}

/** Of the word at an index of `everyToken`. */
export function roleAt(file: OcamlFile, index: number): Role {
  const start = file.everyToken.start(index);
  if (file.everyToken.kind(index) === "grammar-name") return file.everyToken.grammar.roles.get(start) ?? "grammar";
  const node = file.leafAt(start);
  return node ? roleOf(node) : roleByTokens(file.everyToken, index);
}

/** What a use declares, as `field effect`. */
export function declarationsIn({ node, role, word }: Use): string[] {
  return declaredBy(node, role).map((declared) => `${declared} ${word}`);
}

/** The modules of a leaf's path. A ModulePath is all modules. */
export function modulesIn({ file, kind, first, last }: OcamlNode): string[] {
  const modules: string[] = [];
  for (let index = first.index; index < last.index + (kind === "ModulePath" ? 1 : 0); index++) {
    const spelling = file.tokens.spelling(index);
    // What follows a functor's name is its argument.
    if (spelling === "(") break;
    if (/^\p{Lu}/u.test(spelling)) modules.push(spelling);
  }
  return modules;
}

/** Says whether a name is bound at an offset. The offsets must ascend. */
function scopeTest(bindings: readonly Binding[]): (name: string, offset: number) => boolean {
  const waiting = bindings.toSorted((a, b) => b.start - a.start);
  const boundUntil = new Map<string, number>();
  return (name, offset) => {
    for (let next = waiting.at(-1); next && next.start <= offset; next = waiting.at(-1)) {
      boundUntil.set(next.name, Math.max(next.end, boundUntil.get(next.name) ?? 0));
      waiting.pop();
    }
    return offset < (boundUntil.get(name) ?? 0);
  };
}

// One C file as OCaml 5 compiles it: without the branches for older compilers.
import type { Source } from "../../../../src/engine/definitions.js";
import { oncePer } from "../../../../src/engine/maps.js";
import {
  type Branch,
  branchesOf,
  type Macro,
  macroAt,
  isQuoted,
  wordOf,
} from "../../../../src/languages/c/directives.js";
import { tokenize, type Tokens } from "../../../../src/languages/c/lexer.js";
import { type Role, roleOf } from "../../../../src/languages/c/roles.js";
import { type Build, conditionOf, holds } from "../../../../src/languages/ocaml/cppo/conditions.js";
import { DEFINED, DROPPED, isOldName, RENAMED } from "./names.js";

export interface Occurrence {
  readonly name: string;
  readonly index: number;
  readonly role: Role;
}

export interface Reading {
  readonly tokens: Tokens;
  readonly directives: readonly number[];
  /** Of the names in our tables, by name. */
  readonly occurrences: ReadonlyMap<string, readonly Occurrence[]>;
  /** The token at which each name is first given up with `#undef`. */
  readonly undefinedAt: ReadonlyMap<string, number>;
  /** For each macro, the positions of the arguments that it pastes or makes a string of. */
  readonly quoting: ReadonlyMap<string, readonly number[]>;
}

const flags = new Map([
  ...DEFINED.map((name) => [`defined ${name}`, true] as const),
  ...[...DROPPED.keys(), ...RENAMED.keys()].map((name) => [`defined ${name}`, false] as const),
]);
const BUILDS: readonly Build[] = [0, 1, 2, 3, 4, 5].map((minor) => ({ version: [5, minor, 0], flags }));

export const readingOf = oncePer((source: Source & { readonly tokens?: Tokens }) =>
  read(source.tokens ?? tokenize(source.text)),
);

function read(tokens: Tokens): Reading {
  const isDead = deadTokens(tokens);
  const directives = tokens.directives.filter((index) => !isDead[index]);
  const occurrences = new Map<string, Occurrence[]>();
  for (const [index, kind] of tokens.kinds.entries()) {
    const name = kind === "name" && !isDead[index] ? tokens.spelling(index) : "";
    if (!isOldName(name)) continue;
    if (!occurrences.has(name)) occurrences.set(name, []);
    occurrences.get(name)?.push({ name, index, role: roleOf(tokens, index) });
  }
  const undefining = directives.filter((index) => wordOf(tokens, index) === "undef").reverse();
  const macros = directives.flatMap((index) => macroAt(tokens, index) ?? []);
  return {
    tokens,
    directives,
    occurrences,
    undefinedAt: new Map(undefining.map((index) => [tokens.spelling(index + 2), index])),
    quoting: new Map(macros.map((macro) => [macro.name, quotedArguments(tokens, macro)])),
  };
}

function quotedArguments(tokens: Tokens, { parameters, body, end }: Macro): number[] {
  const positions: number[] = [];
  for (let at = body; at < end; at++) if (isQuoted(tokens, at)) positions.push(parameters.indexOf(tokens.spelling(at)));
  return positions;
}

function deadTokens(tokens: Tokens): Uint8Array {
  const isDead = new Uint8Array(tokens.length);
  /** The builds that may get past a branch to the next. */
  const passing = new Map<Branch | undefined, readonly Build[]>();
  for (const branch of branchesOf(tokens)) {
    const builds = passing.get(branch.previous) ?? BUILDS;
    const condition = conditionOf(branch.condition.replace(/\( | \)/g, (bracket) => bracket.trim()));
    passing.set(
      branch,
      builds.filter((build) => holds(condition, build) !== true),
    );
    if (builds.some((build) => holds(condition, build) !== false)) continue;
    isDead.fill(1, tokens.indexAt(branch.start), tokens.indexAt(branch.end));
  }
  return isDead;
}

// Finds the dialect in which a text parses. A file may hold code of 1.14 that nothing has declared.
import type { Source } from "../../engine/definitions.js";
import { lastAtOrBelow } from "../../engine/edits.js";
import { SyntaxFile } from "../../syntax/tree.js";
import { DIRECTIVE, type Switch, switchesOf } from "./directives.js";
import { OLDEST_EDITION } from "./editions.js";
import { fusionsOf, meaningOf } from "./fusions.js";
import { type IsNew, tokenize } from "./lexer/tokenize.js";
import type { Tokens } from "./lexer/tokens.js";
import type { Tree } from "./nodes.js";
import type { Dialect } from "./parser/cursor.js";
import { type Parse, parseTokens } from "./parser/file.js";

export interface Outcome extends Omit<Parse, "table"> {
  /** After a fault, it holds the statements before the faulty one. */
  readonly tree: Tree;
  /** Where the declared edition gives up, if the text had to be read as 1.14. */
  readonly misfit?: number;
}

export interface Reading {
  readonly tokens: Tokens;
  /** The edition that the text's own directives give an offset, if they give it one. */
  directedEdition(offset: number): string | undefined;
  /** Parses at its first call. */
  outcome(): Outcome;
}

/** How often a fault may give way to the directive before it. Each time costs a parse. */
const MAX_ROUNDS = 20;
const ALWAYS: IsNew = () => true;

/** `opening` is the edition above the first directive. Throws a `SourceError` only if the text does not lex. */
export function read(source: Source, opening: string): Reading {
  let reading = readWith(source, opening, []);
  if (!source.text.includes(DIRECTIVE)) return reading;
  for (let round = 0, known = 0; round < MAX_ROUNDS; round++) {
    const switches = switchesOf(reading.outcome().tree, opening);
    if (switches.length <= known) break;
    known = switches.length;
    reading = readWith(source, opening, switches);
  }
  return reading;
}

function readWith({ path, text }: Source, opening: string, switches: readonly Switch[]): Reading {
  const offsets = switches.map(({ offset }) => offset);
  const directedEdition = (offset: number): string | undefined => switches[lastAtOrBelow(offsets, offset)]?.edition;
  const isNew: IsNew = (offset) => (directedEdition(offset) ?? opening) !== OLDEST_EDITION;
  const tokens = tokenize(text, isNew);
  let outcome: Outcome | undefined;
  const settled = (): Outcome => (outcome ??= settle(path, tokens, isNew));
  // Only a fusion can make the tokens depend on the parse.
  return { tokens: tokens.fusions.length > 0 ? settled().tree.tokens : tokens, directedEdition, outcome: settled };
}

function settle(path: string, tokens: Tokens, isNew: IsNew): Outcome {
  const declared = parseSomehow(path, tokens, isNew);
  const split = declared.fault ? [] : fusionsOf(declared.tree).filter(({ isSplit }) => isSplit);
  const meant = (meaning: string): number[] =>
    split.filter((fusion) => meaningOf(declared.tree, fusion) === meaning).map(({ start }) => start);
  const fusing = (fuses: IsNew): Tokens => (tokens.fusions.length > 0 ? tokenize(tokens.text, fuses) : tokens);

  const misfit = declared.fault?.offset ?? meant("one")[0];
  if (misfit !== undefined) {
    const fresh = parseSomehow(path, fusing(ALWAYS), ALWAYS);
    if (!fresh.fault) return { ...fresh, misfit };
    return declared.fault && fresh.reach > declared.reach ? fresh : declared;
  }
  const unclear = new Set(meant("unclear"));
  if (unclear.size === 0) return declared;
  const whole = parseSomehow(
    path,
    fusing((offset) => isNew(offset) || unclear.has(offset)),
    isNew,
  );
  return whole.fault ? declared : whole;
}

/** Code that is half migrated has `typegroup` as a name, and perhaps as a keyword too. */
function parseSomehow(path: string, tokens: Tokens, isNew: IsNew): Outcome {
  const parse = (groups: Dialect["groups"]): Outcome => {
    const { table, ...rest } = parseTokens(tokens, { isNew, groups });
    return { tree: new SyntaxFile(path, tokens, table), ...rest };
  };
  let best = parse("all");
  if (!best.fault || !tokens.spelled("typegroup").some((index) => isNew(tokens.start(index)))) return best;
  for (const groups of ["evident", "none"] as const) {
    const next = parse(groups);
    if (!next.fault) return next;
    if (next.reach >= best.reach) best = next;
  }
  return best;
}

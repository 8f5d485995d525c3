import { isInterface } from "../../../ml/files.js";
import { SourceError } from "../../../engine/errors.js";
import { keywordsOf } from "../../../ml/editions.js";
import type { NodeTable } from "../../../syntax/node-table.js";
import type { Tokens } from "../lexer/tokens.js";
import type { NodeKind } from "../node-kinds.js";
import { Cursor } from "./cursor.js";
import { grammar } from "./generators.js";
import { signature, structure } from "./items.js";

export interface Parsed {
  readonly table: NodeTable<NodeKind>;
  /** The first use, as a name, of a word that the edition reserves. */
  readonly keywordFault?: SourceError;
}

/** The tree is the same in every edition, since its place shows whether `effect` or `nonrec` is a keyword. */
export function parseTokens(tokens: Tokens, path: string, edition: string): Parsed {
  const p = new Cursor(tokens);
  if (path.endsWith(".mll") || path.endsWith(".mly")) grammar(p);
  else if (isInterface(path)) signature(p);
  else structure(p, true);
  if (!p.at("end-of-file")) p.fail("a definition");
  return { table: p.table, keywordFault: keywordFault(p, edition) };
}

function keywordFault({ tokens, keywords }: Cursor, edition: string): SourceError | undefined {
  const [first] = keywordsOf(edition)
    .flatMap((word) => {
      const spellings = [word, `~${word}:`, `?${word}:`];
      const isName = (index: number): boolean =>
        !keywords.has(index) && tokens.kind(index) !== "grammar-name" && spellings.includes(tokens.spelling(index));
      const index = tokens.holding(word).find(isName);
      return index === undefined ? [] : [{ word, index }];
    })
    .sort((a, b) => a.index - b.index);
  return first && new SourceError(`${first.word} is a keyword in ${edition}`, tokens.start(first.index));
}

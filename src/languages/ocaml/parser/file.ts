import { SourceError } from "../../../engine/errors.js";
import { keywordsOf } from "../../../ml/editions.js";
import type { NodeTable } from "../../../syntax/node-table.js";
import type { Embedding, Tokens } from "../lexer/tokens.js";
import type { NodeKind } from "../node-kinds.js";
import { Cursor } from "./cursor.js";
import { sequence } from "./expressions.js";
import { signature, structure } from "./items.js";
import { coreType } from "./types.js";

export interface Parsed {
  readonly table: NodeTable<NodeKind>;
  /** The first use, as a name, of a word that the edition reserves. */
  readonly keywordFault?: SourceError;
}

/** The tree is the same in every edition, since its place shows whether `effect` or `nonrec` is a keyword. */
export function parseTokens(tokens: Tokens, path: string, edition: string): Parsed {
  const p = new Cursor(tokens);
  if (path.endsWith(".mll") || path.endsWith(".mly")) grammar(p);
  else if (path.endsWith(".mli")) signature(p);
  else structure(p, true);
  if (!p.at("end-of-file")) p.fail("a definition");
  return { table: p.table, keywordFault: keywordFault(p, edition) };
}

function grammar(p: Cursor): void {
  while (!p.at("end-of-file")) {
    const embedding = p.tokens.embeddings.get(p.index);
    if (embedding) embeddedCode(p, embedding);
    else if (p.at("grammar-name")) p.leaf("GrammarName");
    else p.next();
  }
}

function embeddedCode(p: Cursor, embedding: Embedding): void {
  const first = p.index;
  p.next();
  if (embedding === "Header") structure(p);
  else if (embedding === "EmbeddedType") coreType(p);
  else if (!p.at("boundary")) action(p);
  // A parser's trailer ends with the file.
  if (!p.at("end-of-file")) p.expect("boundary");
  p.finish(embedding, first);
}

/** The generator puts an action in parentheses, so it may end in a type. */
function action(p: Cursor): void {
  sequence(p);
  if (p.eat(":")) coreType(p);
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

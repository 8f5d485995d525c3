import { oncePer } from "../../../engine/maps.js";
import { SyntaxFile, type SyntaxNode } from "../../../syntax/tree.js";
import type { Tokens } from "../lexer/tokens.js";
import { Cursor } from "../parser/cursor.js";
import type { DetailKind } from "../parser/details.js";
import { wholeFile } from "../parser/items.js";
import type { NodeKind, ReasonFile } from "../tree.js";

export type DetailedFile = SyntaxFile<NodeKind | DetailKind, Tokens>;
export type Detail = SyntaxNode<DetailedFile>;

/** The same tokens under a tree that has a node for every name. */
export const detailed = oncePer(({ path, tokens, modernFrom }: ReasonFile): DetailedFile => {
  const p = new Cursor(tokens, modernFrom, true);
  wholeFile(p, path);
  return new SyntaxFile(path, tokens, p.table);
});

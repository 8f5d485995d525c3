import { SyntaxFile, type SyntaxNode } from "../../../syntax/tree.js";
import type { Tokens } from "../lexer/tokens.js";
import { Cursor } from "../parser/cursor.js";
import type { DetailKind } from "../parser/details.js";
import { wholeFile } from "../parser/items.js";
import type { NodeKind, ReasonFile } from "../tree.js";

export type DetailedFile = SyntaxFile<NodeKind | DetailKind, Tokens>;
export type Detail = SyntaxNode<DetailedFile>;

export function oncePerFile<Value>(compute: (file: ReasonFile) => Value): (file: ReasonFile) => Value {
  const known = new WeakMap<ReasonFile, Value>();
  return (file) => {
    const value = known.get(file) ?? compute(file);
    known.set(file, value);
    return value;
  };
}

/** The same tokens under a tree that has a node for every name. */
export const detailed = oncePerFile(({ path, tokens, modernFrom }): DetailedFile => {
  const p = new Cursor(tokens, modernFrom, true);
  wholeFile(p, path);
  return new SyntaxFile(path, tokens, p.table);
});

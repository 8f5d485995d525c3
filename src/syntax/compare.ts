// Each function gives the offset in `before` of the first difference, or nothing if there is none.
import type { SyntaxFile } from "./tree.js";

/** Whether both have the same nodes over the same ranges of tokens. */
export function firstDifferentNode({ table, tokens }: SyntaxFile, { table: other }: SyntaxFile): number | undefined {
  const count = Math.max(table.kinds.length, other.kinds.length);
  for (let id = 0; id < count; id++) {
    if (
      table.kinds[id] !== other.kinds[id] ||
      table.first(id) !== other.first(id) ||
      table.last(id) !== other.last(id)
    ) {
      return tokens.start(table.first(id));
    }
  }
  return undefined;
}

/** `exempt` holds a 1 at the index of each token whose spelling may differ. */
export function firstDifferentToken(
  { tokens }: SyntaxFile,
  { tokens: other }: SyntaxFile,
  exempt: Uint8Array,
): number | undefined {
  const count = tokens.length;
  if (count !== other.length) return tokens.start(Math.min(count, other.length) - 1);
  for (let first = 0; first < count;) {
    const next = exempt.indexOf(1, first);
    const last = (next < 0 ? count : next) - 1;
    // Between two such tokens the text is mostly the same as a whole, and then so are its tokens.
    if (tokens.spelling(first, last) !== other.spelling(first, last)) {
      for (let index = first; index <= last; index++) {
        if (tokens.spelling(index) !== other.spelling(index)) return tokens.start(index);
      }
    }
    first = last + 2;
  }
  return undefined;
}

export function firstDifferentComment(before: SyntaxFile, after: SyntaxFile): number | undefined {
  const { comments } = before.tokens;
  for (const [index, { start, end }] of comments.entries()) {
    const other = after.tokens.comments[index];
    if (!other || before.text.slice(start, end) !== after.text.slice(other.start, other.end)) return start;
  }
  return comments.length === after.tokens.comments.length ? undefined : 0;
}

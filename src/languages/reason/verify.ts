import { SourceError } from "../../engine/errors.js";
import { firstDifferentComment, firstDifferentNode, firstDifferentToken } from "../../syntax/compare.js";
import type { ReasonFile } from "./tree.js";

/**
 * Checks that two files are the same program: the same tree over the same tokens, with the same comments. Only the
 * tokens that editions spell differently may differ, and the tree has already told what each of those means.
 */
export function verify(before: ReasonFile, after: ReasonFile): void {
  const offset =
    firstDifferentNode(before, after) ??
    firstDifferentToken(before, after, sigilsOf(before)) ??
    firstDifferentComment(before, after);
  if (offset === undefined) return;
  throw new SourceError(
    "the migrated code would not mean the same here",
    offset,
    "The file was left as it was. Add parentheses or spaces at this place, then run again.",
  );
}

/** Marks the tokens whose spelling depends on the edition. */
function sigilsOf({ table, tokens }: ReasonFile): Uint8Array {
  const sigils = new Uint8Array(tokens.length);
  for (const id of table.idsOf("TypeArguments", "ClassTypeArguments"))
    sigils[table.first(id)] = sigils[table.last(id)] = 1;
  for (const id of table.idsOf("VariantTag", "HashType")) sigils[table.first(id)] = 1;
  for (const id of table.idsOf("MethodCall")) sigils[table.last(id) - 1] = 1;
  return sigils;
}

import type { SyntaxNode } from "../../syntax/tree.js";
import type { MlFile } from "../file.js";

/** Libraries that have their own `|>` or `@@` give it the usual meaning. A project's own may have another. */
export function isStandardOperator(operator: SyntaxNode<MlFile>): boolean {
  const meaning = operator.file.resolve(operator);
  const candidates = meaning?.kind === "unknown" ? meaning.candidates : meaning ? [meaning] : [];
  return candidates.every(({ kind }) => kind === "outside");
}

/** A pattern is matched against a chain's links in turn, so a call need not be followed further than this. */
export const MAX_LINKS = 50;

import type { TransformContext } from "../../engine/definitions.js";
import { type Edit, insert, replace } from "../../engine/edits.js";
import type { JuliaFile, JuliaNode } from "./tree.js";

/** The count of names that were given the form `var"…"`, which Julia reads since 1.3. */
export const QUOTED_NAMES = "Julia names quoted";

/** A `(` right after these calls what they end. */
const CALLABLE_ENDS = [")", "]", "}", "'"];

/** Writes a variable as `var"name"`. */
export function quoteName(name: JuliaNode, context: TransformContext): Edit[] {
  context.count(QUOTED_NAMES);
  return [replace(name, `var"${name.text}"`), ...shieldAdjoint(name.file, name.first.index, context)];
}

/** After a keyword or a closing quote, `'` opens a character. Parentheses keep it an adjoint. */
export function shieldAdjoint(file: JuliaFile, token: number, context: TransformContext): Edit[] {
  const { tokens } = file;
  const adjoint = tokens.kind(token + 1) === "'" ? file.nodeAt(token + 1)?.parent : undefined;
  if (adjoint?.kind !== "Adjoint") return [];
  if (tokens.touches(adjoint.first.index) && CALLABLE_ENDS.includes(tokens.kind(adjoint.first.index - 1))) {
    context.refuse(
      adjoint.start,
      "this adjoint needs parentheses in 1.14, and they would make the product a call",
      "Write the * between the two factors, then run again.",
    );
  }
  return [insert(adjoint.start, "("), insert(tokens.end(token), ")")];
}

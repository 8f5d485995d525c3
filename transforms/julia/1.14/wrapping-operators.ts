import { defineTransform } from "../../../src/engine/definitions.js";
import { type Edit, insert, replace } from "../../../src/engine/edits.js";
import { Gap } from "../../../src/languages/julia/lexer/tokens.js";
import { isSignature } from "../../../src/languages/julia/nodes.js";
import type { JuliaFile, JuliaNode } from "../../../src/languages/julia/tree.js";

/**
 * `+%`, `-%` and `*%` become operators, so two that met by chance are parted.
 * https://github.com/JuliaLang/julia/pull/50790
 */
export default defineTransform<JuliaFile>({
  name: "wrapping-operators",
  summary: "a+%(b, c) becomes a+ %(b, c)",
  edits: (file, context) =>
    file.fusions
      .filter(({ kind }) => kind === "wrapping")
      .flatMap(({ index, start, isSplit }) => {
        const operator = file.nodeAt(index) as JuliaNode;
        if (isSplit) return part(operator);
        if (!file.isAhead || mayCallRemainder(operator)) {
          const message = `${file.tokens.spelling(index)} is one operator in 1.14, and was left as one`;
          context.warn(start, message, "If two are meant, put the % in parentheses.");
        }
        return [];
      }),
});

/** In `[a -%(b, c)]` the minus starts an element, and a space after it would make it subtract. */
function part(operator: JuliaNode): Edit {
  const { file, first, last } = operator;
  let list = operator.parent?.kind === "Unary" ? operator.parent : undefined;
  while (list?.start === first.start) list = list.parent;
  const isSpaced = list && ["Matrix", "Index", "Braces", "MacroCall"].includes(list.kind);
  const followsElement =
    file.tokens.gap(first.index) === Gap.Space && file.nodeAt(first.index - 1) !== list && isSpaced;
  return followsElement ? replace(file.token(last.index + 1), "(%)") : insert(last.end, " ");
}

/** In a file of both kinds of code, `-%(a, b)` may be either, unless it is being defined. */
function mayCallRemainder({ file: { tokens }, last, parent }: JuliaNode): boolean {
  return tokens.kind(last.index + 1) === "(" && tokens.touches(last.index + 1) && !(parent && isSignature(parent));
}

import { defineTransform } from "../../../src/engine/definitions.js";
import { quoteName } from "../../../src/languages/julia/escapes.js";
import type { JuliaFile, JuliaNode } from "../../../src/languages/julia/tree.js";

/**
 * `ᵅ`, `ᵋ`, `ᶲ` and `ₔ` join the operator before them, so a name that starts so gets quoted.
 * https://github.com/JuliaLang/julia/pull/60285
 */
export default defineTransform<JuliaFile>({
  name: "operator-suffixes",
  summary: 'a*ᵅb becomes a*var"ᵅb"',
  edits: (file, context) =>
    file.fusions
      .filter(({ kind }) => kind === "suffix")
      .flatMap(({ index, isSplit }) => {
        const next = file.nodeAt(index + 1);
        if (isSplit) return quoteName(next as JuliaNode, context);
        if (!file.isAhead) {
          const message = "this letter is part of the operator in 1.14, and was left so";
          context.warn(file.tokens.end(index) - 1, message, 'If it starts a name, write that as var"…".');
        }
        return [];
      }),
});

import { defineTransform } from "../../../src/engine/definitions.js";
import type { Tokens } from "../../../src/languages/julia/lexer/tokens.js";
import type { NodeKind } from "../../../src/languages/julia/node-kinds.js";
import { ancestorFinder } from "../../../src/languages/julia/nodes.js";
import type { JuliaFile } from "../../../src/languages/julia/tree.js";

/** The forms that say anew whether `begin` is an index. */
// prettier-ignore
const SETTING: NodeKind[] = [
  "Index", "Block", "Quote", "If", "While", "For", "Let", "Function", "Macro", "Do", "Const", "Global", "Local",
];

/**
 * Inside an index, `begin` after `return` stops opening a block, and nothing else spells the same block.
 * https://github.com/JuliaLang/julia/blob/master/JuliaSyntax/src/julia/parser.jl (`parse_resword`)
 */
export default defineTransform<JuliaFile>({
  name: "return-in-index",
  summary: "refuses a[return begin … end]",
  edits(file, context) {
    if (!hasReturnInSquareBrackets(file.tokens) || file.fault || file.isAhead) return [];
    const settingAround = ancestorFinder(file, ...SETTING);
    const begin = file.nodes("Begin").find((block) => {
      const around = settingAround(block);
      const target = around?.children[0];
      return around?.kind === "Index" && target && block.start > target.end && file.isOld(block.start);
    });
    if (!begin) return [];
    return context.refuse(
      begin.start,
      "this begin opens a block in 1.13, and is the first index in 1.14",
      "Move the return out of the square brackets, then run again.",
    );
  },
});

function hasReturnInSquareBrackets(tokens: Tokens): boolean {
  let close = 0;
  return tokens.kinds.some((kind, index) => {
    if (kind === "[" && index > close) close = tokens.partner(index);
    return kind === "return" && index < close;
  });
}

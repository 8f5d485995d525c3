import { defineTransform } from "../../../src/engine/definitions.js";
import { calledName } from "../../../src/languages/julia/nodes.js";
import type { JuliaFile, JuliaNode } from "../../../src/languages/julia/tree.js";

/** Warns of code that takes a `module` expression apart, since that gains an argument. https://github.com/JuliaLang/julia/pull/60018 */
export default defineTransform<JuliaFile>({
  name: "module-expressions",
  summary: "warns of tests for the head :module, whose arguments move up by one",
  concerns: (text) => text.includes(":module"),
  edits(file, context) {
    for (const symbol of file.fault ? [] : file.nodes("Symbol")) {
      if (symbol.text !== ":module" || !file.isOld(symbol.start) || !testsHead(symbol)) continue;
      context.warn(
        symbol.start,
        "a module that is parsed as 1.14 has its syntax version as a new first argument",
        "If this code reads the arguments, count from the last: the name is args[end-1], the body args[end].",
      );
    }
    return [];
  },
});

const testsHead = ({ parent }: JuliaNode): boolean =>
  calledName(parent) === "isexpr" || (parent?.kind === "Binary" && parent.children[0]?.last.text === "head");

import { defineTransform } from "../../../src/engine/definitions.js";
import { quoteName, shieldAdjoint } from "../../../src/languages/julia/escapes.js";
import type { JuliaFile } from "../../../src/languages/julia/tree.js";

/**
 * `typegroup` becomes a keyword, so a name that is spelled so gets quoted.
 * https://github.com/JuliaLang/julia/pull/60569
 */
export default defineTransform<JuliaFile>({
  name: "typegroup-names",
  summary: 'the name typegroup becomes var"typegroup"',
  edits(file, context) {
    const words = file.tokens.spelled("typegroup").filter((index) => file.isOld(file.tokens.start(index)));
    if (words.length === 0) return [];
    const names = new Map(file.typegroupNames().map((name) => [name.first.index, name]));
    return words.flatMap((index) => {
      const name = names.get(index);
      return name ? quoteName(name, context) : shieldAdjoint(file, index, context);
    });
  },
});

import { defineTransform } from "../../../src/engine/definitions.js";
import type { JuliaFile } from "../../../src/languages/julia/tree.js";
import type { Tokens } from "../../../src/languages/julia/lexer/tokens.js";

const ESCAPE_OR_CODE = /\\[^]|\$\(|[()]|(?:\$|(?<![\w.@]))typegroup(?!\w|!(?!=))/g;

/** Warns of `typegroup` where a macro reads it, and quoting cannot help. https://github.com/JuliaLang/julia/pull/60569 */
export default defineTransform<JuliaFile>({
  name: "typegroup-in-literals",
  summary: 'warns of typegroup"…", and of typegroup interpolated into a command',
  optional: true,
  concerns: (text) => text.includes("typegroup"),
  edits(file, context) {
    const { tokens } = file;
    for (const literal of file.fault ? [] : [...file.nodes("String"), ...file.nodes("Command")]) {
      if (!file.isOld(literal.start)) continue;
      const { index } = literal.first;
      const prefix = literal.parent?.kind === "StringMacro" ? tokens.spelling(index - 1) : "";
      const isCommand = literal.kind === "Command";
      if (prefix === "typegroup") {
        const advice = `Call it as @typegroup_${isCommand ? "cmd" : "str"}, or rename it.`;
        context.warn(tokens.start(index - 1), "typegroup is a keyword in 1.14, and cannot prefix a literal", advice);
      }
      if (!isCommand && prefix !== "lazy") continue;
      for (const offset of interpolatedUses(tokens, index)) {
        const message = "typegroup is a keyword in 1.14, and this interpolation is left to a macro to parse";
        context.warn(offset, message, "Interpolate it under another name.");
      }
    }
    return [];
  },
});

/** The offsets of `$typegroup`, and of the name inside `$(…)`. */
function* interpolatedUses(tokens: Tokens, literal: number): Generator<number> {
  let depth = 0;
  for (const { 0: found, index } of tokens.spelling(literal).matchAll(ESCAPE_OR_CODE)) {
    if (found === "$(" || (found === "(" && depth > 0)) depth++;
    else if (found === ")" && depth > 0) depth--;
    else if (found === "$typegroup" || (found === "typegroup" && depth > 0)) yield tokens.start(literal) + index;
  }
}

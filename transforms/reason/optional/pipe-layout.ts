import { defineTransform } from "../../../src/engine/definitions.js";
import { type Edit, replace } from "../../../src/engine/edits.js";
import { lineEndOf } from "../../../src/engine/lines.js";
import { type Chain, Column, flexibleChains } from "./pipes/chains.js";
import type { ReasonFile } from "../../../src/languages/reason/tree.js";

const DEFAULT_PRINT_WIDTH = 80;

/** A chain goes on one line if it fits, or else gets one operator a line. https://github.com/reasonml/reason/pull/1259 */
export default defineTransform<ReasonFile>({
  name: "pipe-layout",
  summary: "a |> chain goes on one line if it fits --print-width, else one operator a line",
  edits(file, context) {
    const { options } = context;
    const { text, tokens } = file;
    const printWidth = typeof options.printWidth === "number" ? options.printWidth : DEFAULT_PRINT_WIDTH;
    const lineEnd = lineEndOf(text);
    // A chain's column depends on how those before it were laid out, so all is taken in source order.
    const stops = flexibleChains(file)
      .filter((chain) => !context.isIgnored([chain]))
      .flatMap((chain) => [
        { chain, offset: chain.start, operator: undefined },
        ...chain.operators.map((operator) => ({ chain, offset: tokens.end(operator - 1), operator })),
      ])
      .sort((a, b) => a.offset - b.offset);

    const edits: Edit[] = [];
    const separators = new Map<Chain, string>();
    const column = new Column();
    let written = 0;
    for (const { chain, offset, operator } of stops) {
      column.write(text.slice(written, offset));
      written = offset;
      if (operator === undefined) {
        // Breaking a chain that starts past the margin would only add lines that are too long.
        if (column.width >= printWidth) continue;
        separators.set(chain, column.width + chain.width <= printWidth ? " " : lineEnd + column.indentation);
        continue;
      }
      const separator = separators.get(chain);
      if (separator === undefined) continue;
      written = tokens.start(operator + 1);
      edits.push(replace({ start: offset, end: written }, `${separator}|> `));
      column.write(`${separator}|> `);
    }
    return edits;
  },
});

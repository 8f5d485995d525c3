import { defineTransform } from "../../../src/engine/definitions.js";
import { replace } from "../../../src/engine/edits.js";
import { isModern } from "../../../src/languages/reason/editions.js";
import type { ReasonFile } from "../../../src/languages/reason/tree.js";

/** Type arguments and parameters trade parentheses for angle brackets. https://github.com/reasonml/reason/pull/2605 */
export default defineTransform<ReasonFile>({
  name: "angle-brackets",
  summary: "list(int) becomes list<int>",
  optional: true,
  edits(file, context) {
    // Released parsers read angle brackets on types, but not on classes.
    const ofClasses = isModern(context.to) ? file.nodes("ClassTypeArguments") : [];
    return [...file.nodes("TypeArguments"), ...ofClasses]
      .map(({ first, last }) => [replace(first, "<"), replace(last, ">")])
      .filter((pair) => !context.isIgnored(pair))
      .flat();
  },
});

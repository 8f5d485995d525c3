import { defineTransform } from "../../../src/engine/definitions.js";
import { replace } from "../../../src/engine/edits.js";
import type { ReasonFile } from "../../../src/languages/reason/tree.js";

/** Type arguments and parameters go back into parentheses. https://github.com/reasonml/reason/pull/2605 */
export default defineTransform<ReasonFile>({
  name: "round-brackets",
  summary: "list<int> becomes list(int)",
  edits: (file, context) =>
    [...file.nodes("TypeArguments"), ...file.nodes("ClassTypeArguments")]
      .map(({ first, last }) => [replace(first, "("), replace(last, ")")])
      .filter((pair) => !context.isIgnored(pair))
      .flat(),
});

import { defineTransform } from "../../../src/engine/definitions.js";
import { verifyPipes } from "./pipes/meaning.js";
import { parenthesesForTarget, pipesToArrows } from "./pipes/to-arrow.js";
import type { ReasonFile } from "../../../src/languages/reason/tree.js";

/** The old spelling of pipe first becomes the arrow. https://github.com/reasonml/reason/issues/1452 */
export default defineTransform<ReasonFile>({
  name: "pipe-first",
  summary: "a |. f(b) becomes a->f(b)",
  edits: (file, context) => pipesToArrows(file, context, "|.", (target) => ({ edits: parenthesesForTarget(target) })),
  verify: verifyPipes,
});

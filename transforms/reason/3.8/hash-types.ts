import { defineTransform } from "../../../src/engine/definitions.js";
import { replace } from "../../../src/engine/edits.js";
import type { ReasonFile } from "../../../src/languages/reason/tree.js";

/**
 * Class types and patterns for a whole variant type trade the hash for a star.
 * https://github.com/reasonml/reason/pull/2614
 */
export default defineTransform<ReasonFile>({
  name: "hash-types",
  summary: "the type #c and the pattern #t become *c and *t",
  edits: (file) => file.nodes("HashType").map((type) => replace(type.first, "*")),
});

import { defineTransform } from "../../../src/engine/definitions.js";
import { mentions } from "../../../src/languages/ocaml/names/spelling.js";
import { usesOf } from "../../../src/languages/ocaml/names/uses.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import { keywordsOf, NEWEST_KEYWORDS } from "../../../src/ml/editions.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";

export const mentionsKeyword = (text: string): boolean =>
  keywordsOf(NEWEST_KEYWORDS).some((word) => mentions(text, word));

/** A template takes no part in the run's choice of a suffix, so its names are only reported. */
export default defineTransform<OcamlFile, OcamlProject>({
  name: "template-keywords",
  summary: "in a template, a name that is now a keyword is reported",
  concerns: mentionsKeyword,
  edits(file, { target = NEWEST_KEYWORDS, block }) {
    for (const { start, word, isRaw } of usesOf(file, keywordsOf(target))) {
      if (isRaw || !file.isReadBy(target, start)) continue;
      block(
        start,
        `OCaml ${target} reads ${word} as a keyword`,
        `Write \\#${word}, or the name that it has in the other files.`,
      );
    }
    return [];
  },
});

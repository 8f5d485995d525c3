import { defineTransform } from "../../../src/engine/definitions.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import { nameAt } from "../../../src/languages/ocaml/names/spelling.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import { isBefore } from "../../../src/ml/editions.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";

const UTF_8_SINCE = "5.3";
const NAME_KINDS = ["name", "capitalized", "label", "optional-label"];

/** A file that is read as Latin-1 for the sake of one comment may have its names in UTF-8. */
const hasLatin1 = (name: string): boolean => /[\x80-\xff]/.test(name.replace(/[\xc2-\xdf][\x80-\xbf]/g, ""));

/**
 * Names are UTF-8 from 5.3 on. Recoding the file would change its strings, so each Latin-1 name is only reported.
 * https://github.com/ocaml/ocaml/pull/12664
 */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "latin-1-names",
  summary: "a name with a Latin-1 letter, which 5.3 cannot read, is reported",
  concerns: (_, encoding) => encoding === "latin1",
  edits(file, context) {
    if (isBefore(context.to, UTF_8_SINCE) || context.project?.javascriptCompiler) return [];
    const { everyToken: tokens } = file;
    const told = new Set<string>();
    for (const [index, kind] of tokens.kinds.entries()) {
      const name = NAME_KINDS.includes(kind) ? nameAt(tokens, index) : "";
      if (!hasLatin1(name) || told.has(name) || !file.isReadBy(context.to, tokens.start(index))) continue;
      told.add(name);
      context.block(
        tokens.start(index),
        `OCaml ${UTF_8_SINCE} cannot read the name ${name}, which is written in Latin-1`,
        "Rename it in ASCII wherever it is used. Saving the files as UTF-8 also works, but changes the bytes of their strings.",
      );
    }
    return [];
  },
});

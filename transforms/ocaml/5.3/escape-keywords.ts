import { defineTransform, type TransformContext } from "../../../src/engine/definitions.js";
import { type Edit, replace } from "../../../src/engine/edits.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import type { Tokens } from "../../../src/languages/ocaml/old-lexer/tokens.js";
import { type Escape, escapesOf } from "../../../src/languages/ocaml/names/escapes.js";
import { RAW_COUNT } from "../../../src/ml/manifests/counts.js";
import { warnOfEntries, warnOfRenames } from "../../../src/languages/ocaml/names/warnings.js";
import type { OcamlFile } from "../../../src/languages/ocaml/old-parse.js";
import { usesSuffix } from "../../../src/languages/ocaml/survey.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";

const RAW_NOTICE =
  "Raw identifiers such as \\#effect need OCaml 5.2 or later. " +
  "To keep older compilers working, run with --escape suffix, which renames instead.";

/** A name that the target reserves becomes a raw identifier, or takes a suffix. https://github.com/ocaml/RFCs/pull/27 */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "escape-keywords",
  summary: "a name that is now a keyword, such as effect, becomes \\#effect or effect_",
  edits(file, context) {
    const { tokens } = file;
    const { escapes, renaming } = escapesOf(file, context);
    if (usesSuffix(context.to, context.options)) warnOfRenames(file, escapes, renaming, context);
    else if (renaming.entries.length > 0) warnOfEntries(file, escapes, renaming, context);
    // Those of an earlier run count too, so that finishing a killed run gives the same manifests.
    const raw = escapes.filter(({ form }) => form === "raw" || form === "split");
    if (raw.length > 0) context.count(RAW_COUNT, raw.length);
    if (raw.some(({ index }) => !tokens.isRaw(index))) context.notice(RAW_NOTICE);
    return escapes.flatMap((escape) => editOf(tokens, escape, context));
  },
});

function editOf(tokens: Tokens, { index, role, form, raw, suffixed }: Escape, context: TransformContext): Edit[] {
  const name = tokens.nameSpan(index);
  if (form === "kept") return [];
  if (form !== "split") return [replace(name, form === "raw" ? raw : suffixed)];
  if (role === "field-pun") return [replace(name, `${raw} = ${suffixed}`)];
  if (tokens.code(index - 1) === "(") {
    context.refuse(
      name.start,
      "this label is also a variable of the grammar",
      "Write it as ~label:(name), then run again.",
    );
  }
  return [replace(name, `${raw}:${suffixed}`)];
}

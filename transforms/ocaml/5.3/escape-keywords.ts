import { defineTransform } from "../../../src/engine/definitions.js";
import { type Edit, replace } from "../../../src/engine/edits.js";
import type { OcamlContext } from "../../../src/languages/ocaml/context.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import { renamingFor, usesSuffix } from "../../../src/languages/ocaml/survey.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import { RAW_COUNT } from "../../../src/ml/manifests/counts.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import { type Escape, escapesOf } from "./escapes.js";
import { warnOfEntries, warnOfRenames } from "./warnings.js";

const RAW_NOTICE =
  "Raw identifiers such as \\#effect need OCaml 5.2 or later. " +
  "To keep older compilers working, run with --escape suffix, which renames instead.";

/** A name that the target reserves becomes a raw identifier, or takes a suffix. https://github.com/ocaml/RFCs/pull/27 */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "escape-keywords",
  summary: "a name that is now a keyword, such as effect, becomes \\#effect or effect_",
  edits(file, context) {
    const renaming = renamingFor(file, context);
    const escapes = escapesOf(file, renaming, context);
    if (escapes.some(({ form, isRaw }) => form !== "kept" && !(form === "raw" && isRaw))) requireTree(file, context);
    if (usesSuffix(context.to, context.options)) warnOfRenames(file, escapes, renaming, context);
    else if (renaming.entries.length > 0) warnOfEntries(file, escapes, renaming, context);
    // Those of an earlier run count too, so that finishing a killed run gives the same manifests.
    const raw = escapes.filter(({ form, role }) => form === "raw" || (form === "split" && role !== "symbol-pun"));
    if (raw.length > 0) context.count(RAW_COUNT, raw.length);
    if (raw.some(({ isRaw }) => !isRaw)) context.notice(RAW_NOTICE);
    for (const escape of escapes.filter(({ form }) => form === "suffix" || form === "split")) {
      const { start, word, suffixed } = escape;
      if (context.isIgnored([escape])) context.refuse(start, `${word} becomes ${suffixed} wherever it is used`);
      context.tie(`${word} becomes ${suffixed}`);
    }
    return escapes.flatMap((escape) => editOf(file, escape, context));
  },
});

/** Plain OCaml must parse. Anything else has only its tokens to go by, and the user is told so. */
function requireTree(file: OcamlFile, context: OcamlContext): void {
  if (!file.fault) return;
  const fault =
    file.isPlain && file.readings.find(({ fault }) => fault && file.isReadBy(context.to, fault.offset))?.fault;
  if (fault) throw fault;
  context.notice(`${file.path} does not parse as plain OCaml, so it was checked by tokens only.`);
}

function editOf({ everyToken: tokens }: OcamlFile, escape: Escape, context: OcamlContext): Edit[] {
  const { index, role, form, raw, suffixed, node } = escape;
  if (form === "kept") return [];
  if (form !== "split") return [replace(escape, form === "raw" ? raw : suffixed)];
  if (role === "symbol-pun") {
    const tilde = tokens.text.lastIndexOf("~", escape.start);
    return [{ start: tilde, end: tilde + 1, text: suffixed }];
  }
  const [part, spelledOut] = role === "field-pun" ? ["field", "field = name"] : ["label", "~label:(name)"];
  // It has a type or a default value.
  if (node ? node.parent?.end !== node.end : tokens.spelling(index - 1) === "(") {
    context.refuse(
      escape.start,
      `this ${part} is also a variable of the grammar`,
      `Write it as ${spelledOut}, then run again.`,
    );
  }
  return [replace(escape, role === "field-pun" ? `${raw} = ${suffixed}` : `${raw}:${suffixed}`)];
}

import { defineTransform } from "../../../src/engine/definitions.js";
import { type Edit, insert, replace } from "../../../src/engine/edits.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import type { NodeKind } from "../../../src/languages/ocaml/node-kinds.js";
import { partsOf } from "../../../src/languages/ocaml/scopes/parts.js";
import type { OcamlFile, OcamlNode } from "../../../src/languages/ocaml/tree.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import { isTerm, type Normalise, type Part } from "../../../src/syntax/terms.js";
import { isOfType, undeclaredFields } from "./fields.js";
import type { Finding } from "./findings.js";
import { inlinedAt } from "./inlining.js";
import { rewriting } from "./rewriting.js";
import { surePath } from "./verdicts.js";

export const FIELDS = ["mark_open_tag", "mark_close_tag", "print_open_tag", "print_close_tag"];
const TYPE = "Format.formatter_stag_functions";
const ACCESSORS = ["get_", "set_", "pp_get_", "pp_set_"].map((prefix) => `${prefix}formatter_stag_functions`);

/** A part of a part, and so on. */
const at = (part: Part | undefined, ...indexes: number[]): Part | undefined =>
  indexes.reduce((outer, index) => (isTerm(outer) ? outer.parts.at(index) : undefined), part);
const isTagField = (part: Part | undefined): boolean => isTerm(part, "TagField");

/** The old fields for the new, without what wraps and unwraps their strings. */
const withStrings: Normalise<NodeKind> = (kind, parts, make) => {
  const [head, operand, value] = parts;
  const last = parts.at(-1);
  const old = kind === "FieldName" && typeof last === "string" ? last.replace(/stag$/, "tag") : "";
  if (FIELDS.includes(old)) return make("TagField", parts.with(-1, old));
  if (kind === "RecordField" && head && isTagField(head)) {
    const bound = isTerm(value, "Let") && isTerm(at(value, -1), "CaseFunction") ? at(value, 0, 1, -1) : value;
    return make(kind, [head, bound ?? make("Name", [at(head, -1) as Part])]);
  }
  const isWrapped = kind === "Call" && isTagField(at(head, -1)) && at(operand, 0, -1) === "String_tag";
  return make(kind, isWrapped ? parts.with(1, at(operand, 1) as Part) : parts);
};

/**
 * Format's record of functions on string tags went, and the one on semantic tags does its job. It follows the renaming
 * of the functions that get and set it. https://github.com/ocaml/ocaml/pull/1966
 */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "tag-fields",
  summary: "Format's mark_open_tag and its kin become the fields that take a String_tag",
  concerns: (text) => /\b(?:mark|print)_(?:open|close)_tag\b/.test(text),
  ...rewriting({ find, suspects: () => [], normalise: withStrings }),
});

function find(file: OcamlFile): Finding[] {
  const handlesRecord = file
    .usesOf(ACCESSORS)
    .some(({ reference }) => surePath(file.scopes.resolve(reference))?.startsWith("Format."));
  return undeclaredFields(file, FIELDS).flatMap((field): Finding[] => {
    if (!isOfType(field, TYPE) && !(handlesRecord && field.text === field.last.text)) return [];
    const { start: offset, last } = field;
    const name = last.text.replace(/tag$/, "stag");
    const constructor = inlinedAt(file, offset, { expression: "Format.String_tag" })?.text.slice(1, -1);
    const edits = constructor && adapt(field, constructor);
    if (edits) return [{ offset, edits: [replace(last, name), ...edits], since: "4.08" }];
    const advice = `Use ${name}, which takes Format.String_tag of the string.`;
    return [{ offset, message: `OCaml 5 has no field Format.${last.text}`, advice }];
  });
}

/** For a field that is given a value, or is called. */
function adapt(field: OcamlNode, constructor: string): Edit[] | undefined {
  const holder = field.parent as OcamlNode;
  if (holder.kind === "RecordField" && !holder.ownToken(":")) {
    const [, value] = partsOf(holder);
    const otherwise = field.last.text.startsWith("mark") ? '""' : "()";
    const [before, after] = ["(let f = ", ` in function ${constructor} s -> f s | _ -> ${otherwise})`];
    if (!value) return [insert(holder.end, ` = ${before}${field.last.text}${after}`)];
    return [insert(value.start, before), insert(value.end, after)];
  }
  const [callee, tag] = holder.kind === "Field" && holder.parent?.kind === "Call" ? partsOf(holder.parent) : [];
  return callee === holder && tag ? [insert(tag.start, `(${constructor} `), insert(tag.end, ")")] : undefined;
}

import type { ReasonFile } from "../../../../src/languages/reason/tree.js";
import type { Finding, Report } from "../findings.js";
import { GC_FIELDS } from "../gc-fields.js";
import inOcaml, { droppedPrimitives, findingOnPrimitive, withNewPrimitives } from "../lost-declarations.js";
import { FIELDS as TAG_FIELDS } from "../tag-fields.js";
import { counterpartOf } from "./counterpart.js";

export default counterpartOf(inOcaml, {
  concerns: (text) => /"(?:caml|unix)_\w+"|\bGc\b|_(?:open|close)_tag\b/.test(text),
  find: (file) => [...primitives(file), ...fields(file)],
  normalise: (kind, parts, make) => make(kind, withNewPrimitives(parts)),
});

/** Any other string is a constant. */
function primitives(file: ReasonFile): Finding[] {
  return droppedPrimitives(file, file.tokens)
    .filter(({ offset }) => file.nodeAt(file.tokens.indexAt(offset))?.kind === "Item")
    .map(findingOnPrimitive);
}

/** The tree does not tell whose a field is, so these are doubts. */
function fields(file: ReasonFile): Report[] {
  const { tokens } = file;
  const uses = (module: string): boolean => file.usesOf([module]).length > 0;
  const assigned = file
    .nodes("Assignment")
    .flatMap(({ children: [target] }) => (target?.kind === "Field" ? target.last : []));
  const gc = assigned.filter(({ text }) => GC_FIELDS.includes(text) && uses("Gc"));
  const tags = TAG_FIELDS.filter((name) => tokens.holding(name).length > 0 && uses("Format"));
  return [
    ...gc.map(({ start, text }) => ({
      offset: start,
      message: `OCaml 5 does not let Gc.${text} be assigned, and this may be it`,
      advice: `If it is, write Gc.set({...Gc.get(), Gc.${text}: …}).`,
      isDoubt: true,
    })),
    ...tags.map((name) => ({
      offset: tokens.start(tokens.holding(name)[0] ?? 0),
      message: `OCaml 5 has no field Format.${name}, and this may be it`,
      advice: `If it is, use ${name.replace(/tag$/, "stag")}, which takes Format.String_tag of the string.`,
      isDoubt: true,
    })),
  ];
}

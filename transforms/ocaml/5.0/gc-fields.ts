// The fields of `Gc.control`, which are no longer mutable.
import { type Edit, insert, replace } from "../../../src/engine/edits.js";
import type { NodeKind } from "../../../src/languages/ocaml/node-kinds.js";
import { firstPartOf, lastPartOf, partsOf } from "../../../src/languages/ocaml/scopes/parts.js";
import type { OcamlFile, OcamlNode } from "../../../src/languages/ocaml/tree.js";
import { isTerm, type Normalise, type Part } from "../../../src/syntax/terms.js";
import { isOfType, undeclaredFields } from "./fields.js";
import type { Finding } from "./findings.js";
import { surePath } from "./verdicts.js";
import { wordOf } from "./wrapping.js";

export const GC_FIELDS =
  "minor_heap_size major_heap_increment space_overhead verbose max_overhead stack_limit allocation_policy".split(" ");

export function gcAssignments(file: OcamlFile): Finding[] {
  return undeclaredFields(file, GC_FIELDS)
    .filter((field) => isOfType(field, "Gc.control") || isOfCall(field))
    .filter(({ last }) => file.tokens.spelling(last.index + 1) === "<-")
    .map(({ start: offset, last, parent }) => {
      const edits = parent && asCopy(parent);
      if (edits) return { offset, edits };
      const advice = `Write Gc.set { (Gc.get ()) with Gc.${last.text} = … }.`;
      return { offset, message: `OCaml 5 does not let Gc.${last.text} be assigned`, advice };
    });
}

/** `c.verbose` after `let c = Gc.get ()`, where the compiler goes by the type. */
function isOfCall({ file, parent }: OcamlNode): boolean {
  const record = parent?.kind === "Field" ? file.resolve(firstPartOf(parent)) : undefined;
  return record?.kind === "local" && /^\s*=\s*Gc\.get\b/.test(file.text.slice(record.at.end));
}

/** `c.f <- e; rest` becomes `let c = { c with f = e } in rest`, where nothing else can hold the record. */
function asCopy(target: OcamlNode): Edit[] | undefined {
  const record = firstPartOf(target);
  const { parent: assignment } = target;
  const sequence = assignment?.parent;
  const [dot, arrow, semicolon] = [target.ownToken("."), assignment?.ownToken("<-"), sequence?.ownToken(";")];
  if (!assignment || !sequence || !dot || !arrow || !semicolon) return undefined;
  if (firstPartOf(sequence) !== assignment || partsOf(sequence).length !== 2 || !isUnshared(sequence, record.text))
    return undefined;
  return [
    insert(record.start, `let ${record.text} = { `),
    replace(dot, " with "),
    replace(arrow, "="),
    insert(assignment.end, " }"),
    replace(semicolon, " in"),
  ];
}

/** A sequence and those before it only set the record's fields, right after `let c = Gc.get () in`. */
function isUnshared(sequence: OcamlNode, record: string): boolean {
  const { file, parent } = sequence;
  const statement = firstPartOf(sequence);
  if (sequence.kind !== "Sequence" || statement.kind !== "Assignment" || statement.first.text !== record) return false;
  for (let index = statement.first.index; index <= statement.last.index; index++) {
    if (file.tokens.spelling(index) === record && file.tokens.spelling(index + 1) !== ".") return false;
  }
  if (!parent || lastPartOf(parent) !== sequence) return false;
  if (parent.kind !== "Let") return isUnshared(parent, record);
  const [binding, other] = partsOf(firstPartOf(parent));
  const [name, value] = binding?.kind === "Binding" && !other ? partsOf(binding) : [];
  const callee = name?.text === record && value?.kind === "Call" ? file.resolve(firstPartOf(value)) : undefined;
  return callee !== undefined && surePath(callee) === "Gc.get";
}

const termsIn = (parts: readonly Part[]): Part[] => parts.filter((part) => isTerm(part));
const inside = (part: Part | undefined, kind: NodeKind): Part[] => (isTerm(part, kind) ? termsIn(part.parts) : []);

/** Gives the assignment and the copy one form. */
export const withoutCopies: Normalise<NodeKind> = (kind, parts, make) => {
  const [head, rest] = kind === "Sequence" || kind === "Let" ? termsIn(parts) : [];
  const [target, assigned] = inside(head, "Assignment");
  const [binder, copy] = inside(inside(head, "Values")[0], "Binding");
  const [original, update] = inside(copy, "Record");
  const [record, field, value] = target
    ? [...inside(target, "Field"), assigned]
    : [original, ...inside(update, "RecordField")];
  const name = wordOf(record);
  const isUpdate = name && field && value && rest && (target ?? wordOf(binder) === name);
  return isUpdate ? make("Update", [name, field, value, rest]) : make(kind, parts);
};

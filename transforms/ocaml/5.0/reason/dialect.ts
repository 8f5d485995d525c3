// What the renaming needs to know of Reason's tree.
import { type Edit, insert } from "../../../../src/engine/edits.js";
import { writeOut } from "../../../../src/languages/reason/rules/names.js";
import type { NodeKind, ReasonFile, ReasonNode } from "../../../../src/languages/reason/tree.js";
import { isTerm, type MakeTerm, type Normalise, type Part, type Term } from "../../../../src/syntax/terms.js";
import { NEW_NAMES } from "../ocaml-dialect.js";
import { lastNameOf } from "../removed.js";
import type { Dialect } from "../renaming.js";
import { wordOf, type Wrapper, WRAPPINGS } from "../wrapping.js";

export const reasonDialect: Dialect<ReasonFile> = {
  writeOut,
  // Reason has had `&&` from the start, so a `&` that a library may define is most likely that library's.
  isBoolean: () => false,
  wrap,
  asFunction: (wrapper) => around(wrapper).join(wrapper.outer.join(".")),
};

function around({ inner, parameters }: Wrapper): [before: string, after: string] {
  const passed = parameters.with(-1, `${inner}(${parameters.at(-1)})`);
  return [`((${parameters.join(", ")}) => `, `(${passed.join(", ")}))`];
}

function wrap(name: ReasonNode, renaming: readonly Edit[], wrapper: Wrapper): Edit[] {
  const operands = name.parent?.kind === "Call" ? (name.parent.child("Arguments")?.children ?? []) : [];
  const isPlainCall = operands.every(({ kind }) => kind !== "LabelledArgument" && kind !== "Placeholder");
  const wrapped = isPlainCall ? operands[wrapper.parameters.length - 1] : undefined;
  if (wrapped) return [...renaming, insert(wrapped.start, `${wrapper.inner}(`), insert(wrapped.end, ")")];
  const [before, after] = around(wrapper);
  return [insert(name.start, before), ...renaming, insert(name.end, after)];
}

const isModule = (part: Part | undefined): boolean => typeof part === "string" && /^[A-Z]/.test(part);
const renamed = (part: Part): Part => (isTerm(part) ? part : (NEW_NAMES.get(part) ?? part));

/** Without the modules of paths, with the new names for the old, and with puns for what they stand for. */
export const withoutOldNames: Normalise<NodeKind> = (kind, parts, make) => {
  const isQualifier = (index: number): boolean => isModule(parts[index]) && parts[index + 1] === ".";
  const own = parts.filter((_, index) => !isQualifier(index) && !isQualifier(index - 1)).map(renamed);
  return unwrapped(kind, own, make) ?? make(kind, punned(kind, own));
};

function punned(kind: NodeKind, parts: readonly Part[]): Part[] {
  const isLabelled = kind === "LabelledArgument" || kind === "JsxAttribute";
  const words = isLabelled ? parts.filter((part) => part !== "?" && part !== "=") : parts;
  const isValueOf = (label: Part | undefined, value: Part | undefined): boolean =>
    label !== undefined && isTerm(value, "Name") && wordOf(value) === wordOf(label);
  if (isLabelled) return words.filter((part, index) => !isValueOf(words[index - 1], part));
  const joins = (index: number): boolean =>
    (words[index] === ":" || words[index] === "=") && isValueOf(words[index - 1], words[index + 1]);
  return words.filter((_, index) => !joins(index) && !joins(index - 1));
}

const termsIn = (list: Part | undefined): Term[] => (isTerm(list) ? list.parts.filter((part) => isTerm(part)) : []);

/** The old name's form, if the parts are a wrapping. */
function unwrapped(kind: NodeKind, parts: readonly Part[], make: MakeTerm): Term | undefined {
  const [head, list] = parts;
  const body = parts.at(-1);
  if (kind === "Function" && isTerm(body, "Call")) {
    const [callee, operands] = body.parts;
    const passesOn = termsIn(head).map(wordOf).join() === termsIn(operands).map(wordOf).join();
    return passesOn && isTerm(callee) && WRAPPINGS.some(({ old }) => old === wordOf(callee)) ? callee : undefined;
  }
  const wrapping = kind === "Call" && WRAPPINGS.find(({ outer }) => lastNameOf(outer.path) === wordOf(head));
  if (!wrapping || !isTerm(list)) return undefined;
  const operand = termsIn(list)[wrapping.parameters.length - 1];
  const [inner, values] = operand?.parts ?? [];
  const [value, surplus] = termsIn(values);
  if (wordOf(inner) !== wrapping.inner || !value || surplus) return undefined;
  const operands = list.parts.map((part) => (part === operand ? value : part));
  return make(kind, [make("Name", [wrapping.old]), make(list.kind, operands)]);
}

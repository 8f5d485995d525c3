// A removed function that is another with one argument wrapped: `String.copy s`, `Format.open_tag t`.
import { type Edit, insert } from "../../../src/engine/edits.js";
import type { NodeKind } from "../../../src/languages/ocaml/node-kinds.js";
import { partsOf } from "../../../src/languages/ocaml/scopes/parts.js";
import type { OcamlNode } from "../../../src/languages/ocaml/tree.js";
import type { MlFile } from "../../../src/ml/file.js";
import { isTerm, type Normalise, type Part } from "../../../src/syntax/terms.js";
import { lastNameOf, REMOVED, type Wrapping } from "./removed.js";
import { spellingOf } from "./spelling.js";

/** A wrapping, as it must be written at one place. */
export interface Wrapper {
  readonly outer: readonly string[];
  readonly inner: string;
  readonly parameters: readonly string[];
  readonly since?: string;
}

export function wrapperAt(
  file: MlFile,
  offset: number,
  written: readonly string[],
  { outer, inner, parameters }: Wrapping,
): Wrapper | undefined {
  const spelling = spellingOf(file, offset, written, outer);
  if (!spelling) return undefined;
  const beside = spelling.names.with(-1, inner);
  const path = outer.path.replace(/\w+$/, inner);
  // The function's type picks the constructor.
  const names = /^[A-Z]/.test(inner) ? beside : spellingOf(file, offset, beside, { path })?.names;
  return names && { outer: spelling.names, inner: names.join("."), parameters, since: spelling.since };
}

/** What stands before and after the outer function's name, to make it a function like the removed one. */
function around({ inner, parameters }: Wrapper): [before: string, after: string] {
  const passed = parameters.with(-1, `(${inner} ${parameters.at(-1)})`);
  return [`(fun ${parameters.join(" ")} -> `, ` ${passed.join(" ")})`];
}

export const asFunction = (wrapper: Wrapper): string => around(wrapper).join(wrapper.outer.join("."));

/** Takes the edits that turn a name into the outer function's. */
export function wrap(name: OcamlNode, renaming: readonly Edit[], wrapper: Wrapper): Edit[] {
  const [callee, ...operands] = name.parent?.kind === "Call" ? partsOf(name.parent) : [];
  const isPlainCall = callee === name && operands.every(({ kind }) => kind !== "LabelledArgument");
  const wrapped = isPlainCall ? operands[wrapper.parameters.length - 1] : undefined;
  if (wrapped) return [...renaming, insert(wrapped.start, `(${wrapper.inner} `), insert(wrapped.end, ")")];
  const [before, after] = around(wrapper);
  return [insert(name.start, before), ...renaming, insert(name.end, after)];
}

export const WRAPPINGS = [...REMOVED].flatMap(([path, removal]) =>
  "wrapping" in removal && removal.wrapping ? [{ old: lastNameOf(path), ...removal.wrapping }] : [],
);

/** The one token of a term, however deep it lies. */
export function wordOf(part: Part | undefined): string | undefined {
  if (!isTerm(part)) return part;
  return part.parts.length === 1 ? wordOf(part.parts[0]) : undefined;
}

/** Gives a wrapping the form of the old name. It takes names that are without their modules. */
export const unwrapped: Normalise<NodeKind> = (kind, parts, make) => {
  const body = parts.at(-1);
  if (kind === "Function" && isTerm(body, "Call")) {
    const [callee = "", ...operands] = body.parts;
    const passesOn = parts.slice(1, -2).map(wordOf).join() === operands.map(wordOf).join();
    if (passesOn && isTerm(callee) && WRAPPINGS.some(({ old }) => old === wordOf(callee))) return callee;
  }
  const wrapping = kind === "Call" && WRAPPINGS.find(({ outer }) => lastNameOf(outer.path) === wordOf(parts[0]));
  if (!wrapping) return make(kind, parts);
  const position = wrapping.parameters.length;
  const operand = parts[position];
  const [inner, value, surplus] = isTerm(operand) ? operand.parts : [];
  if (wordOf(inner) !== wrapping.inner || !value || surplus) return make(kind, parts);
  return make(kind, parts.with(0, make("Name", [wrapping.old])).with(position, value));
};

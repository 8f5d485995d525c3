import { type Edit, insert, replace } from "../../../engine/edits.js";
import { RESERVED } from "../../../ml/editions.js";
import { mlNames } from "../../../ml/rules/names.js";
import type { RuleSyntax } from "../../../rules/syntax.js";
import { parse } from "../parse.js";
import type { OcamlFile, OcamlNode } from "../tree.js";
import { applied, callOf, spread } from "./calls.js";
import { displacement, isDeferred, isValue } from "./effects.js";
import { grouped, needsParentheses } from "./precedence.js";

export const ocamlRules: RuleSyntax<OcamlFile> = {
  language: "ocaml",
  frames: { expression: ["let _ = (\n", "\n)"], type: ["val x : (\n", "\n)"] },
  parse: (text) => checked(parse({ path: "rule.ml", text })),
  readingsOf: (file) => checked(file).readings,
  names: mlNames(writeOut, RESERVED),
  grouped,
  isOptional({ tokens }, index) {
    const kind = tokens.kind(index);
    if (kind === "|") return /^(?:with|function)$/.test(tokens.kind(index - 1));
    return kind === ";" && /[\]}]$/.test(tokens.kind(index + 1));
  },
  isReplaceable: ({ kind }) => kind !== "Operator" && kind !== "Label" && kind !== "FieldName",
  isFreeForm: true,
  callOf,
  spread,
  applied,
  needsParentheses,
  isValue,
  isDeferred,
  displacement,
  isOrdered: false,
  bind: (values) => [values.map(({ name = "_", text }) => `let ${name} = ${text} in `).join(""), ""],
};

function checked(file: OcamlFile): OcamlFile {
  if (file.fault) throw file.fault;
  return file;
}

/** Gives a pun such as `~x` or `{ x }` a value of its own. */
export function writeOut(pun: OcamlNode, value: string): Edit[] {
  const holder = pun.parent as OcamlNode;
  if (holder.kind !== "LabelledArgument") return [insert(holder.end, ` = ${value}`)];
  return [replace(holder.first, `${holder.first.text}${pun.text}:`), replace(pun, value)];
}

// Whose a record field is. The resolver knows no fields, and the compiler may go by types.
import { pathsOf } from "../../../src/languages/ocaml/scopes/paths.js";
import type { OcamlFile, OcamlNode } from "../../../src/languages/ocaml/tree.js";
import { lastNameOf } from "./removed.js";
import { surePath } from "./verdicts.js";

/** The uses of those of some fields that the file does not declare itself. */
export function undeclaredFields(file: OcamlFile, names: readonly string[]): OcamlNode[] {
  const { tokens } = file;
  const fields = names
    .flatMap((name) => tokens.holding(name).filter((index) => tokens.spelling(index) === name))
    .flatMap((index) => file.nodeAt(index) ?? [])
    .filter(({ kind }) => kind === "FieldName");
  const declared = new Set(fields.filter(({ parent }) => parent?.kind === "FieldDeclaration").map(({ text }) => text));
  return fields.filter(({ text }) => !declared.has(text));
}

/** Whether a standard type is in view at the field's own path. */
export function isOfType(field: OcamlNode, type: string): boolean {
  const path = pathsOf(field)[0].map(({ name }) => name);
  return surePath(field.file.scopes.resolveAt(field.start, "type", path.with(-1, lastNameOf(type)))) === type;
}

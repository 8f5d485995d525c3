import type { GrammarRole } from "../lexer/grammar.js";
import type { NodeKind } from "../node-kinds.js";
import type { OcamlNode } from "../tree.js";

/**
 * What a word names. A pun is a label or field and a variable at once. "preprocessor" is the name of an attribute or
 * extension, and a "keyword" names nothing.
 */
export type Role =
  | "value"
  | "type"
  | "type-variable"
  | "module-type"
  | "label"
  | "label-pun"
  | "field"
  | "field-pun"
  | "tag"
  | "method"
  | "preprocessor"
  | "keyword"
  | GrammarRole;

/** A class is a type too. */
const ROLES: Partial<Record<NodeKind, Role>> = {
  Name: "value",
  Variable: "value",
  InstanceVariable: "value",
  TypeName: "type",
  TypePath: "type",
  ClassName: "type",
  ClassPath: "type",
  TypeVariable: "type-variable",
  ModuleTypeName: "module-type",
  ModuleTypePath: "module-type",
  VariantTag: "tag",
  MethodName: "method",
  AttributeName: "preprocessor",
  Directive: "preprocessor",
};

const DECLARING_LEAVES: readonly NodeKind[] = ["Variable", "TypeName", "ClassName", "ModuleTypeName"];
const DECLARING_PARENTS: readonly NodeKind[] = [
  "FieldDeclaration",
  "Method",
  "MethodType",
  "Parameter",
  "ArrowType",
  "ClassArrow",
  "TagType",
  "VariantType",
];

/** Of a word whose innermost node this is. Every name is in a leaf, so a word that is in none is a keyword. */
export function roleOf(node: OcamlNode): Role {
  const { kind, parent } = node;
  if (kind === "Label") {
    const isPun = !node.text.endsWith(":") && (parent?.kind === "Parameter" || parent?.kind === "LabelledArgument");
    return isPun ? "label-pun" : "label";
  }
  if (kind === "FieldName") {
    const isPun = (parent?.kind === "RecordField" || parent?.kind === "FieldPattern") && !parent.ownToken("=");
    return isPun ? "field-pun" : "field";
  }
  return ROLES[kind] ?? "keyword";
}

/** The roles in which a leaf brings its name into being, where others only refer to it. */
export function declaredBy(node: OcamlNode | undefined, role: Role): Role[] {
  if (!node) return [];
  const parent = node.parent?.kind;
  if (DECLARING_LEAVES.includes(node.kind)) return [role];
  if (role === "field-pun") return parent === "FieldPattern" ? ["value"] : [];
  if (role === "label-pun") return parent === "Parameter" ? ["label", "value"] : [];
  const isMember = role === "field" || role === "method" || role === "label" || role === "tag";
  return isMember && parent !== undefined && DECLARING_PARENTS.includes(parent) ? [role] : [];
}

export function isOfGrammar(role: Role): boolean {
  return role === "grammar" || role === "symbol" || role === "symbol-pun";
}

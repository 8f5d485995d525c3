import type { OcamlNode } from "../tree.js";

/** A node's children without its attributes, so that their positions are those in node-kinds.ts. */
export function partsOf(node: OcamlNode): OcamlNode[] {
  return node.children.filter(({ kind }) => kind !== "Attribute" && kind !== "AttributeName");
}

/** For the kinds of node that always have one. */
export const firstPartOf = (node: OcamlNode): OcamlNode => partsOf(node)[0] as OcamlNode;
export const lastPartOf = (node: OcamlNode): OcamlNode => partsOf(node).at(-1) as OcamlNode;

/** A `Label` without a colon, as in `~x` and `?(x = 1)`, names a value too. */
export function isBareLabel({ kind, last }: OcamlNode): boolean {
  return kind === "Label" && last.kind !== "label" && last.kind !== "optional-label";
}

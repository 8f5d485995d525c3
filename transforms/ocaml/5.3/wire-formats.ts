import type { Use } from "../../../src/languages/ocaml/names/uses.js";
import type { OcamlNode } from "../../../src/languages/ocaml/tree.js";

/** Derivers that write no name into data that is read back. Any other may. */
const MAKES_NO_WIRE_FORMAT = new Set(
  `show pp dump eq ord equal compare hash enum enumerate fields variants typed_fields typed_variants make create map
  iter fold mapper iterator folder lens accessors traverse traverse_map traverse_iter traverse_fold traverse_fold_map
  traverse_map_with_context traverse_lift visitors qcheck qcheck2 quickcheck crowbar random globalize`.split(/\s+/),
);

/** They write a field by its position, and a tag by the hash of its name. */
const WRITES_ONLY_TAGS = new Set(["bin_io", "bin_read", "bin_write"]);

const MEMBERS = ["FieldDeclaration", "TagType", "MethodType"];
const DERIVING = /^(?:ppxlib\.)?deriving(?:_inline)?$/;
const STATES_NAME = /(?:^|\.)(?:key|name)$/;

/** The derivers that write a field, tag or method's name into data. */
export function writersOf({ node, role }: Use): string[] {
  const member = node?.parent;
  if (!member || !MEMBERS.includes(member.kind) || !["field", "tag", "method"].includes(role)) return [];
  if (attributesOf(member, STATES_NAME).length > 0) return [];
  let group = member.parent;
  while (group && group.kind !== "Types" && group.kind !== "TypeExtension" && group.kind !== "Exception")
    group = group.parent;
  // An attribute on one declaration derives for all that `and` joins.
  return [...(group ? [group, ...group.children] : [])]
    .flatMap((declaration) => attributesOf(declaration, DERIVING))
    .flatMap((attribute) => deriversIn(attribute.child("Evaluation")))
    .filter((name) => !MAKES_NO_WIRE_FORMAT.has(name) && (role === "tag" || !WRITES_ONLY_TAGS.has(name)));
}

function attributesOf(node: OcamlNode, name: RegExp): OcamlNode[] {
  return node.children.filter(
    (child) => child.kind === "Attribute" && name.test(child.child("AttributeName")?.text ?? ""),
  );
}

/** `a` and `b` in `a { option }, b ~flag`. */
function deriversIn(node: OcamlNode | undefined): string[] {
  if (!node) return [];
  if (node.kind === "Tuple") return node.children.flatMap(deriversIn);
  const [head] = node.children;
  return head ? deriversIn(head) : [node.last.text];
}

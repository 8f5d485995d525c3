import type { NodeKind } from "../node-kinds.js";
import { partsOf } from "../scopes/parts.js";
import type { OcamlNode } from "../tree.js";

/** Evaluating one does nothing but evaluate its children. */
const BUILDS = new Set<NodeKind>(["Parentheses", "Constraint", "Construction", "Tuple", "List", "LabelledArgument"]);
const INERT =
  /^(?:Name|Label|Parameter|Variable|Wildcard|Constant|Constructor|VariantTag|Function|CaseFunction)$|Pattern$|Type|Name$/;

export function isValue(root: OcamlNode): boolean {
  const pending = [root];
  for (const node of pending) {
    if (BUILDS.has(node.kind)) for (const child of node.children) pending.push(child);
    else if (!INERT.test(node.kind)) return false;
  }
  return true;
}

/** A parameter with a label, or a `(type a)`, is no pattern. */
export function displacement(filling: OcamlNode, _from: OcamlNode, to: OcamlNode): string | undefined {
  const isSpecial =
    filling.kind === "Parameter" && (filling.children.length !== 1 || filling.children[0]?.text !== filling.text);
  return isSpecial && to.parent?.kind !== "Parameter" ? `${filling.text} can only be a parameter` : undefined;
}

export function isDeferred(node: OcamlNode): boolean {
  const parent = node.parent as OcamlNode;
  const parts = partsOf(parent);
  switch (parent.kind) {
    case "Function":
    case "Case":
    case "While":
    case "Lazy":
    case "Assertion":
    case "Try":
    case "Object":
    case "Functor":
    case "Extension":
      return true;
    case "If":
      return parts[0] !== node;
    case "For":
      return parts.at(-1) === node;
    case "Binding":
      return parent.child("Parameter") !== undefined;
    case "Let":
      return parts[0] !== node && parent.first.kind === "let-operator";
    case "Binary":
      return parts[2] === node && /^(?:&&?|\|\||or)$/.test(parts[1]?.text ?? "");
    default:
      return false;
  }
}

import type { Namespace, Reference, Segment } from "../../../ml/scopes/declarations.js";
import type { OcamlNode } from "../tree.js";
import { firstPartOf, isBareLabel, lastPartOf, partsOf } from "./parts.js";
import { nameOf, pathsOf } from "./paths.js";

export const NAMESPACES = {
  Name: "value",
  TypePath: "type",
  ModulePath: "module",
  ModuleTypePath: "module type",
  ClassPath: "class",
} as const satisfies Partial<Record<OcamlNode["kind"], Namespace>>;

export function referencesOf(node: OcamlNode): Reference[] {
  const { parent } = node;
  if (!parent) return [];
  switch (node.kind) {
    case "Name":
    case "TypePath":
    case "ModulePath":
    case "ModuleTypePath":
    case "ClassPath": {
      if (parent.kind === "WithConstraint" && node === constrainedBy(parent)) return [];
      const [path, ...functorArguments] = pathsOf(node);
      return [{ namespace: NAMESPACES[node.kind], path }, ...functorArguments.map(qualifier)];
    }
    case "Operator":
      return node.first.kind === "::" ? [] : [{ namespace: "value", path: operatorPath(node, parent) }];
    case "Constructor":
      return qualifiersOf(node);
    case "FieldName":
      return [...qualifiersOf(node), ...(parent.kind === "RecordField" && !parent.ownToken("=") ? [pun(node)] : [])];
    case "InstanceVariable":
      return [parent.ownToken("=") ? { namespace: "value", path: [nameOf(node)] } : pun(node)];
    case "Label":
      return parent.kind === "LabelledArgument" && isBareLabel(node) ? [pun(node)] : [];
    case "Variable":
      return parent.kind === "Binding" && node === lastPartOf(parent) ? [pun(node)] : [];
    default:
      return [];
  }
}

/** The `t` of `with type t = …`, which is a member of the signature and need not be in view. */
export function constrainedBy(constraint: OcamlNode): OcamlNode | undefined {
  return constraint.children.find(({ kind }) => kind in NAMESPACES);
}

const pun = (leaf: OcamlNode): Reference => ({ namespace: "value", path: [nameOf(leaf)], isPun: true });
const qualifier = (path: readonly Segment[]): Reference => ({ namespace: "module", path, isQualifier: true });

function qualifiersOf({ file: { tokens }, first, last }: OcamlNode): Reference[] {
  const path: Segment[] = [];
  for (let index = first.index; index < last.index && tokens.kind(index) === "capitalized"; index += 2) {
    path.push({ name: tokens.spelling(index), start: tokens.start(index), end: tokens.end(index) });
  }
  return path.length > 0 ? [qualifier(path)] : [];
}

function operatorPath(operator: OcamlNode, parent: OcamlNode): Segment[] {
  const [path] = pathsOf(operator);
  const last = path.pop() as Segment;
  if (parent.kind === "Unary") return [{ ...last, name: `~${last.name}` }];
  return [...path, parent.kind === "Index" ? { ...last, name: last.name + indexSuffix(operator, parent) } : last];
}

/** What follows `.%` in the name that `a.%{i; j} <- x` calls: `{;..}<-`. */
function indexSuffix(operator: OcamlNode, index: OcamlNode): string {
  const subscript = lastPartOf(index);
  const isMultiple = subscript.kind === "Sequence" && partsOf(subscript).length > 1;
  const isAssigned = index.parent?.kind === "Assignment" && firstPartOf(index.parent) === index;
  const opener = index.file.tokens.spelling(operator.last.index + 1);
  return `${opener}${isMultiple ? ";.." : ""}${index.last.text}${isAssigned ? "<-" : ""}`;
}

// Module expressions, module types, class expressions and class types, as far as they decide which names there are.
import { type ModuleTerm, opaqueTerm, type Segment } from "../../../ml/scopes/declarations.js";
import type { OcamlNode } from "../tree.js";
import { firstPartOf, lastPartOf, partsOf } from "./parts.js";
import { pathsOf } from "./paths.js";
import { constrainedBy, NAMESPACES } from "./references.js";

const UNTYPED: ModuleTerm = { kind: "opaque", reason: "a first-class module is unpacked without its type" };

/** Also takes what binds a module or a class, for the term that it binds. */
export function termOf(node: OcamlNode): ModuleTerm {
  switch (node.kind) {
    case "ModulePath":
    case "ModuleTypePath":
    case "ClassPath":
      return { kind: "path", reference: { namespace: NAMESPACES[node.kind], path: pathsOf(node)[0] } };
    case "Structure":
    case "Signature":
    case "Object":
    case "ClassSignature":
      return { kind: "body", start: node.start };
    case "Attributed":
    case "ModuleParentheses":
    case "ModuleTypeParentheses":
    case "PackageType":
    case "ClassApplication":
      return termOf(firstPartOf(node));
    case "ModuleTypeDeclaration":
      return partsOf(node).length > 1 ? termOf(lastPartOf(node)) : opaqueTerm("a module type is abstract");
    case "FunctorParameter":
    case "ClassReference":
    case "ClassFunction":
    case "ClassLet":
    case "ClassArrow":
      return termOf(lastPartOf(node));
    case "Functor":
    case "FunctorType":
      return functorOf(node, termOf(lastPartOf(node)));
    case "ModuleBinding":
      return functorOf(node, definitionOf(node));
    case "ClassBinding":
      return definitionOf(node);
    case "ModuleApplication":
      return applicationOf(node);
    case "ModuleConstraint":
    case "ClassParentheses": {
      const [module, type] = partsOf(node) as [OcamlNode, OcamlNode?];
      return type ? { kind: "constraint", module: termOf(module), type: termOf(type) } : termOf(module);
    }
    case "ModuleTypeOf":
      return { kind: "type of", module: termOf(firstPartOf(node)) };
    case "ModuleTypeWith": {
      const [type, ...constraints] = partsOf(node) as [OcamlNode, ...OcamlNode[]];
      return constraints.reduce(constrain, termOf(type));
    }
    case "UnpackedModule":
      return packageOf(node);
    case "ModulePattern":
      return packageOf(node.parent?.kind === "ConstraintPattern" && !node.child("PackageType") ? node.parent : node);
    default:
      return opaqueTerm("an extension decides what a module holds");
  }
}

function packageOf(node: OcamlNode): ModuleTerm {
  const type = lastPartOf(node);
  return type.kind === "PackageType" ? termOf(type) : UNTYPED;
}

function applicationOf(node: OcamlNode): ModuleTerm {
  const operands: (OcamlNode | undefined)[] = [];
  let head = node;
  for (; head.kind === "ModuleApplication"; head = firstPartOf(head)) operands.push(partsOf(head)[1]);
  return operands.reduceRight<ModuleTerm>(
    (functor, operand) => ({ kind: "application", functor, argument: operand && termOf(operand) }),
    termOf(head),
  );
}

function functorOf(node: OcamlNode, body: ModuleTerm): ModuleTerm {
  const parameters = node.children.filter(({ kind }) => kind === "FunctorParameter");
  return parameters.reduceRight<ModuleTerm>((result, parameter) => {
    const isTyped = partsOf(parameter).length > 0;
    return { kind: "functor", parameter: isTyped ? termOf(parameter) : undefined, result };
  }, body);
}

/** `: type`, `= expression` or both. */
function definitionOf(binding: OcamlNode): ModuleTerm {
  const parts = partsOf(binding);
  const last = termOf(parts.at(-1) as OcamlNode);
  if (!binding.ownToken(":") || !binding.ownToken("=")) return last;
  return { kind: "constraint", module: last, type: termOf(parts.at(-2) as OcamlNode) };
}

function constrain(type: ModuleTerm, constraint: OcamlNode): ModuleTerm {
  const member = constrainedBy(constraint) as OcamlNode;
  const namespace = NAMESPACES[member.kind as keyof typeof NAMESPACES];
  const [{ name }, inner] = pathsOf(member)[0] as [Segment, Segment?];
  if (inner) return type;
  if (constraint.ownToken(":=")) return { kind: "without", type, namespace, name };
  if (namespace === "type") return type;
  return { kind: "with", type, namespace, name, definition: termOf(lastPartOf(constraint)) };
}

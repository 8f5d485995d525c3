// Where an expression or a type needs parentheses.
import type { NodeKind } from "../node-kinds.js";
import { associatesLeft, infixLevel, Level } from "../parser/precedence.js";
import { partsOf } from "../scopes/parts.js";
import type { OcamlNode } from "../tree.js";

const APPLICATION = Level.Unary + 1;
const HASH = APPLICATION + 1;
const SELECTION = HASH + 1;
const ATOM = SELECTION + 1;

/** They take in all that follows, up to a keyword or a closing bracket. */
const OPEN_ENDED = new Set<NodeKind>(["Let", "Function", "CaseFunction", "Match", "Try"]);

export function grouped(node: OcamlNode): OcamlNode | undefined {
  const [only, second] = node.kind === "Parentheses" || node.kind === "ParenthesesType" ? node.children : [];
  return second ? undefined : only;
}

export const bindsAsCall = (node: OcamlNode): boolean =>
  node.kind === "Call" || (levelOf(node) > APPLICATION && node.kind !== "Constructor" && node.kind !== "VariantTag");

export function needsParentheses(edge: readonly OcamlNode[], place: OcamlNode): boolean {
  const [node] = edge as [OcamlNode];
  const { parent, file, last } = place;
  if (parent?.kind === "Call" && parent.start === place.start)
    return !bindsAsCall(node) && levelOf(node) <= APPLICATION;
  // After a sign, OCaml 5.3 reads only the first case of a `function`.
  if (parent?.kind === "Unary" && edge.some(({ kind }) => kind === "CaseFunction")) return true;
  const takesDot = file.tokens.kind(last.index + 1) === "." && /^(?:capitalized|number)$/.test(node.last.kind);
  return levelOf(node) < levelAt(place) || takesDot || edge.some((inner) => takesIn(inner, place));
}

function takesIn(node: OcamlNode, { file, last }: OcamlNode): boolean {
  const next = file.tokens.kind(last.index + 1);
  const continues = infixLevel(next) !== undefined;
  if (node.kind === "If") return continues || (next === "else" && !node.ownToken("else"));
  if (node.kind === "Assignment") return continues;
  return OPEN_ENDED.has(node.kind) && (continues || next === ";" || (next === "|" && node.child("Case") !== undefined));
}

function levelOf(node: OcamlNode): number {
  switch (node.kind) {
    case "Sequence":
    case "AliasType":
    case "PolymorphicType":
    case "AliasPattern":
    case "OrPattern":
      return Level.Sequence;
    case "ArrowType":
      return Level.Expression;
    case "Assignment":
      return Level.Assignment;
    case "Tuple":
    case "TupleType":
    case "TuplePattern":
      return Level.Tuple;
    case "Binary":
      return infixLevel((node.child("Operator") as OcamlNode).first.kind) ?? HASH;
    case "Attributed":
      return Level.Attribute;
    case "ConsPattern":
      return Level.Cons;
    case "Constant":
      return /^[-+]/.test(node.text) ? Level.Unary : ATOM;
    case "Unary":
    case "If":
    case "While":
    case "For":
      return Level.Unary;
    case "Call":
    case "Construction":
    case "ConstructionPattern":
    case "Assertion":
    case "Lazy":
      return APPLICATION;
    case "MethodCall":
    case "Field":
    case "Index":
      return SELECTION;
    default:
      return OPEN_ENDED.has(node.kind) ? Level.Unary : ATOM;
  }
}

/** The loosest level that may stand in a node's place. */
function levelAt(place: OcamlNode): number {
  const { parent } = place;
  if (!parent) return Level.Sequence;
  const isFirst = parent.start === place.start;
  const isLast = parent.end === place.end;
  switch (parent.kind) {
    case "Call":
    case "ClassApplication":
    case "LabelledArgument":
    case "Construction":
    case "ConstructionPattern":
    case "Assertion":
    case "Lazy":
    case "Parameter":
    case "TupleType":
    case "ConstructorDeclaration":
    case "Directive":
      return HASH;
    case "TypeApplication":
    case "HashType":
      return isFirst ? HASH : Level.Sequence;
    case "ArrowType":
    case "ClassArrow":
      return isLast ? Level.Expression : Level.Tuple;
    case "Function":
      return isLast ? Level.Sequence : HASH;
    case "Prefix":
      return ATOM;
    case "Field":
    case "MethodCall":
    case "Index":
      return isFirst ? SELECTION : Level.Sequence;
    case "Record":
      return HASH;
    case "Unary":
      return Level.Unary;
    case "Binary": {
      const level = levelOf(parent);
      if (level === HASH) return isFirst ? HASH : ATOM;
      return associatesLeft(level) === isFirst ? level : level + 1;
    }
    case "Tuple":
    case "TuplePattern":
      return Level.Tuple + 1;
    case "ConsPattern":
    case "Attributed":
      return Level.Cons + 1;
    case "Assignment":
      return Level.Assignment;
    case "If":
      return partsOf(parent)[0] === place ? Level.Sequence : Level.Assignment;
    case "Sequence":
      return isFirst ? Level.Expression : Level.Sequence;
    case "List":
    case "Array":
    case "RecordField":
    case "ObjectField":
    case "UnpackedModule":
      return Level.Expression;
    default:
      return Level.Sequence;
  }
}

// Where an expression needs parentheses.
import { groupsToTheRight, Precedence, precedenceAt } from "../parser/precedence.js";
import type { ReasonNode } from "../tree.js";

const PREFIX = Precedence.Unary + 1;
const PIPE = PREFIX + 1;
const CALL = PIPE + 1;
const SELECTION = CALL + 1;
const ATOM = SELECTION + 1;

export function grouped(node: ReasonNode): ReasonNode | undefined {
  const [only, second] = node.kind === "Parentheses" ? node.children : [];
  return second || only?.kind === "Constraint" || only?.kind === "Item" ? undefined : only;
}

export function needsParentheses(edge: readonly ReasonNode[], place: ReasonNode): boolean {
  const [node] = edge as [ReasonNode];
  const { tokens } = place.file;
  const next = place.last.index + 1;
  const continues = precedenceAt(tokens, next) !== undefined || tokens.kind(next) === "?";
  const takesIn = ({ kind }: ReasonNode): boolean =>
    kind === "CaseFunction"
      ? continues || tokens.kind(next) === "|"
      : (kind === "Function" || kind === "If") && continues;
  const takesDot = tokens.kind(next) === "." && /^(?:upper|number)$/.test(node.last.kind);
  return levelOf(node) < levelAt(place) || takesDot || edge.some(takesIn);
}

function levelOf(node: ReasonNode): number {
  switch (node.kind) {
    case "Constraint":
      return Precedence.Body - 1;
    case "Function":
    case "CaseFunction":
      return Precedence.Body;
    case "Assignment":
      return Precedence.Assignment;
    case "Ternary":
      return Precedence.Ternary;
    case "If":
    case "Switch":
    case "Loop":
    case "Assertion":
      return Precedence.Else;
    case "Binary":
      return precedenceAt(node.file.tokens, (node.child("Operator") as ReasonNode).first.index) ?? Precedence.Body;
    case "Attributed":
      return Precedence.Attribute;
    case "Unary":
      return Precedence.Unary;
    case "Prefix":
      return PREFIX;
    case "PipeFirst":
    case "SharpOperation":
      return PIPE;
    case "Call":
    case "Construction":
      return CALL;
    case "Field":
    case "Index":
    case "MethodCall":
    case "Dereference":
      return SELECTION;
    default:
      return ATOM;
  }
}

/** The loosest level that may stand in a node's place. */
function levelAt(place: ReasonNode): number {
  const { parent } = place;
  const isFirst = parent?.start === place.start;
  switch (parent?.kind) {
    case "Arguments":
    case "LabelledArgument":
    case "Parentheses":
    case "Tuple":
    case "List":
    case "Array":
      return Precedence.Body - 1;
    case "Call":
      return isFirst ? CALL : ATOM;
    case "PipeFirst":
    case "SharpOperation":
      return isFirst ? PIPE : ATOM;
    case "Index":
      return isFirst ? PIPE : Precedence.Body;
    case "Field":
    case "MethodCall":
    case "Dereference":
    case "Assertion":
    case "Prefix":
      return PIPE;
    case "Switch":
    case "If":
    case "Loop":
      return place.file.tokens.kind(place.first.index - 1) === "else" ? Precedence.Else : ATOM;
    case "JsxAttribute":
      return CALL;
    case "Jsx":
    case "JsxChildren":
      return ATOM;
    case "Unary":
    case "Attributed":
      return Precedence.Unary;
    case "Binary": {
      const level = levelOf(parent);
      return groupsToTheRight(level) === isFirst ? level + 1 : level;
    }
    case "Ternary":
      return isFirst ? Precedence.Or : Precedence.Ternary;
    case "Constraint":
      return Precedence.Assignment;
    default:
      return Precedence.Body;
  }
}

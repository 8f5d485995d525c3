// Where an expression needs parentheses.
import { Gap } from "../lexer/tokens.js";
import type { NodeKind } from "../node-kinds.js";
import { nodeKinds } from "../nodes.js";
import { associatesRight, infixLevel, Level, OPERATORS } from "../parser/precedence.js";
import type { JuliaNode } from "../tree.js";
import { hasParentheses } from "./calls.js";

const LEVELS: Partial<Record<NodeKind, number>> = {
  Assignment: Level.Assignment,
  Conditional: Level.Conditional,
  Comparison: Level.Comparison,
  Splat: Level.Splat,
  Range: Level.Range,
  Where: Level.Where,
  Juxtaposition: Level.Juxtaposition,
  Unary: Level.Unary,
  Lambda: Level.Unary,
  Typed: Level.Typed,
};
const INFIX = nodeKinds("Assignment", "Binary", "Comparison", "Range", "Conditional");
const SUFFIXED = nodeKinds("Call", "Broadcast", "Curly", "Index", "Field", "Adjoint");
/** They take in a comma that follows them, and any operator. */
const GREEDY = nodeKinds("Return", "Break", "Const", "Global", "Local");
const ENDS = new Set(["end-of-file", ")", "]", "}", ";", "end", "else", "elseif", "catch", "finally", "for"]);

export function needsParentheses(edge: readonly JuliaNode[], place: JuliaNode): boolean {
  const node = edge[0] as JuliaNode;
  const { parent, file, first, last } = place;
  if (parent?.kind === "Parentheses" || (parent?.kind === "MacroCall" && parent.start === place.start)) return false;
  if (parent?.kind === "InterpolatedString" || parent?.kind === "Interpolation" || parent?.kind === "Quote") {
    return node.kind !== "Name" || parent.kind === "Quote";
  }
  const followsNumber = file.tokens.touches(first.index) && file.tokens.kind(first.index - 1) === "number";
  if (followsNumber || parent?.kind === "Juxtaposition") return true;
  if (node.kind === "Generator") return parent?.kind !== "Call" || last.index + 1 !== parent.last.index;
  // After a string, a `'` opens a character.
  if (parent?.kind === "Adjoint" && node.text.endsWith('"')) return true;
  // `-(a, b)` is a call.
  if (parent?.kind === "Unary" && node.file.nodeAt(node.first.index)?.kind === "Tuple") return true;
  if (node.kind === "Name" && OPERATORS.has(node.first.kind))
    return levelNeededAt(place) > Level.Pair && !isCallee(place);
  return (
    levelOf(node) < levelNeededAt(place) || edge.some((each) => swallowsNext(each, place)) || isMisreadAt(node, place)
  );
}

const isCallee = (place: JuliaNode): boolean => place.parent?.kind === "Call" && place.start === place.parent.start;

function levelOf(node: JuliaNode): number {
  const { kind, first, last, file } = node;
  if (kind === "Binary") return infixLevel((node.children[1] as JuliaNode).first.kind) ?? Level.Power;
  if (kind === "Constant" && last.kind === "number") return first === last ? Level.Typed : Level.Unary;
  if (kind === "Tuple") {
    const isBracketed = first.kind === "(" && file.tokens.partner(first.index) === last.index;
    return isBracketed ? Level.Call : Level.Comma;
  }
  // Nothing can be joined to a block's `end`.
  return LEVELS[kind] ?? (last.kind === "end" && kind !== "Bound" ? Level.Typed : Level.Call);
}

function levelNeededAt(place: JuliaNode): number {
  const { parent } = place;
  if (!parent) return Level.Comma;
  const isFirst = place.start === parent.start;
  if (isFirst && SUFFIXED.has(parent.kind)) return Level.Call;
  switch (parent.kind) {
    case "Block":
    case "Return":
      return Level.Comma;
    case "Assignment":
      return Math.min(levelNeededAt(parent), Level.Assignment);
    case "Sequence":
    case "MacroCall":
    case "Lambda":
      return Level.Assignment;
    case "Binary": {
      const level = levelOf(parent);
      if (level === Level.Power) return isFirst ? Level.Typed : Level.Juxtaposition;
      const chains = level !== Level.Comparison && level !== Level.Range;
      return chains && isFirst !== associatesRight(level) ? level : level + 1;
    }
    case "Comparison":
    case "Range":
    case "Splat":
      return levelOf(parent) + 1;
    case "Unary":
      return Level.Unary;
    case "Conditional":
      return isFirst ? Level.Arrow : Level.Pair;
    case "Typed":
      return isFirst ? Level.Typed : Level.Call;
    case "Where":
      return isFirst ? Level.Where : Level.Comparison;
    case "Iteration":
      return Level.PipeLeft;
    case "If":
    case "ElseIf":
    case "While":
    case "Filter":
      return Level.Conditional;
    default:
      return Level.Pair;
  }
}

/** Whether a node that ends an expression would go on into what follows the place. */
function swallowsNext(node: JuliaNode, place: JuliaNode): boolean {
  const isSpaced = node.kind === "MacroCall" && !hasParentheses(node);
  const isGreedy = isSpaced || GREEDY.has(node.kind);
  const { tokens } = place.file;
  const next = place.last.index + 1;
  if (node.kind === "Typed") return tokens.kind(next) === "where";
  if (node.kind === "Where") return node.last.kind !== "}" && (infixLevel(tokens.kind(next)) ?? 0) >= Level.Comparison;
  if (!isGreedy && node.kind !== "Lambda" && node.kind !== "Conditional") return false;
  if (ENDS.has(tokens.kind(next))) return false;
  if (tokens.kind(next) === ",") return isGreedy;
  let whole = place;
  while (whole.parent?.end === place.end) whole = whole.parent;
  const holder = whole.parent?.kind;
  if (holder === "Matrix" || holder === "MacroCall") return isGreedy && tokens.gap(next) < Gap.Line;
  if (holder === "Conditional" && tokens.kind(next) === ":") return isGreedy;
  return OPERATORS.has(tokens.kind(next)) || tokens.gap(next) < Gap.Line;
}

/** Outside parentheses a line may not end before an operator, `a -b` may be two elements, and `:` may end a branch. */
function isMisreadAt(node: JuliaNode, place: JuliaNode): boolean {
  if (!INFIX.has(node.kind)) return false;
  let whole = place;
  let isConsequent = false;
  for (; whole.parent && INFIX.has(whole.parent.kind); whole = whole.parent) {
    isConsequent ||= whole.parent.kind === "Conditional" && whole.parent.children[1] === whole;
  }
  const holder = whole.parent;
  const isSpaced = holder?.kind === "Matrix" || (holder?.kind === "MacroCall" && !hasParentheses(holder));
  const endsAtLine = !holder || !/^(?:Call|Broadcast|Curly|Parentheses|Parameters|KeywordArgument)$/.test(holder.kind);
  const { tokens } = node.file;
  const pending = [node];
  for (const each of pending) {
    for (const child of each.children.slice(0, -1)) {
      if (child.kind === "Operator") continue;
      const operator = child.last.index + 1;
      if (endsAtLine && tokens.gap(operator) >= Gap.Line) return true;
      if (isSpaced && !tokens.touches(operator) && tokens.touches(operator + 1)) return true;
      if (isConsequent && each.kind !== "Conditional" && tokens.kind(operator) === ":") return true;
    }
    pending.push(...each.children.filter(({ kind }) => INFIX.has(kind)));
  }
  return false;
}

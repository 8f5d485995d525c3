import type { TransformContext } from "../../../../src/engine/definitions.js";
import { type Edit, insert, replace } from "../../../../src/engine/edits.js";
import { isOperatorAt, skipSpaces, skipSpacesBackwards } from "../../../../src/languages/reason/lexer/characters.js";
import type { NodeKind, ReasonFile, ReasonNode } from "../../../../src/languages/reason/tree.js";
import { applicationOf, holdsPlaceholder, isUncurried, type Pipe, pipesOf } from "./pipe.js";
import { redefinitionFinder } from "./redefinitions.js";

/** What the right side of one pipe needs once the operator is `->`, or why it must stay. */
export type TargetRewrite = { readonly edits: readonly Edit[] } | { readonly stays: string };

// prettier-ignore
const PRIMARIES: readonly NodeKind[] = [
  "Name", "Constant", "Constructor", "Construction", "VariantTag", "Template", "Parentheses", "Tuple", "Array", "Record",
  "Block", "Object", "ObjectCopy", "PackedModule", "LocalOpen", "Extension", "New",
];
const TIGHT_VALUES: ReadonlySet<NodeKind> = new Set([
  ...PRIMARIES,
  "List",
  "Field",
  "Index",
  "MethodCall",
  "PipeFirst",
  "Call",
]);

/** Turns every pipe with the given operator into `->`, or warns of why it stays. Counts both. */
export function pipesToArrows(
  file: ReasonFile,
  context: TransformContext,
  spelling: "|." | "|>",
  rewriteTarget: (target: ReasonNode) => TargetRewrite,
): Edit[] {
  const pipes = pipesOf(file, spelling);
  if (pipes.length === 0) return [];

  const isRedefined = redefinitionFinder(file, context, spelling);
  const statementStarts = new Set(file.nodes("Item").map(({ start }) => start));
  const rewritten = new Set<number>();
  return pipes.flatMap((pipe) => {
    if (isRedefined(pipe)) {
      context.count(`${spelling} left`);
      return [];
    }
    const isTight = rewritten.has(pipe.value.id) || isTightValue(pipe.value);
    const obstacle = obstacleAround(pipe, !isTight && statementStarts.has(pipe.value.start));
    const target = obstacle === undefined ? rewriteTarget(pipe.target) : { stays: obstacle };
    if ("stays" in target) {
      context.warn(
        pipe.operator.start,
        `this ${spelling} stays, because ${target.stays}`,
        "Rewrite it by hand if you want -> here.",
      );
      context.count(`${spelling} left`);
      return [];
    }
    const opensWithBracket = target.edits.some(({ start }) => start === pipe.target.start);
    const edits = [...(isTight ? [] : parenthesised(pipe.value)), arrow(pipe, opensWithBracket), ...target.edits];
    if (context.isIgnored(edits)) {
      context.count(`${spelling} left`);
      return [];
    }
    rewritten.add(pipe.node.id);
    context.count(`${spelling} rewritten`);
    return edits;
  });
}

/** `->` takes a single primary expression on its right, and the calls of a name. */
export function parenthesesForTarget(target: ReasonNode): Edit[] {
  const { callee, argumentLists } = applicationOf(target);
  const isTight =
    argumentLists.length === 0
      ? PRIMARIES.includes(target.kind)
      : callee.kind === "Name" && !argumentLists.some(isUncurried);
  return isTight ? [] : parenthesised(target);
}

function isTightValue(value: ReasonNode): boolean {
  const [object] = value.children;
  if (value.kind === "SharpOperation" && object) return value.file.tokens.kind(object.last.index + 1) !== "#=";
  return TIGHT_VALUES.has(value.kind);
}

function parenthesised(node: ReasonNode): Edit[] {
  return [insert(node.start, "("), insert(node.end, ")")];
}

function obstacleAround({ node, value }: Pipe, opensStatementWithParenthesis: boolean): string | undefined {
  const { tokens } = node.file;
  const before = tokens.kind(value.first.index - 1);
  if (opensStatementWithParenthesis) {
    if (value.first.kind === "[@") return "parentheses would take the attribute from the statement";
    if (value.first.index > 0 && ![";", "{", "=>"].includes(before))
      return "parentheses would call the statement before it, which has no ;";
  }
  let outer = node;
  while (outer.parent?.kind === "Parentheses") outer = outer.parent;
  const [callee, list] = outer.parent?.kind === "Call" ? outer.parent.children : [];
  const joinsCall = callee?.id === outer.id && list && (isUncurried(list) || holdsPlaceholder(list));
  return joinsCall ? "-> would join the call that follows" : undefined;
}

/** The blanks around the operator go. Line breaks, indentation and comments stay. */
function arrow({ operator, target }: Pipe, opensWithBracket: boolean): Edit {
  const { text } = operator.file;
  let start = skipSpacesBackwards(text, operator.start);
  if (text[start - 1] === "\n") start = operator.start;
  const next = skipSpaces(text, operator.end);
  const wouldJoin = isOperatorAt(text, next) && !(next === target.start && opensWithBracket);
  return replace({ start, end: next }, wouldJoin ? "-> " : "->");
}

import { defineTransform } from "../../../src/engine/definitions.js";
import { type Edit, insert } from "../../../src/engine/edits.js";
import { PLAIN_FUNCTIONS, verifyPipes } from "./pipes/meaning.js";
import { admitsArrow } from "./pipes/native.js";
import { applicationOf, holdsPlaceholder, isUncurried } from "./pipes/pipe.js";
import { parenthesesForTarget, pipesToArrows, type TargetRewrite } from "./pipes/to-arrow.js";
import type { NodeKind, ReasonFile, ReasonNode } from "../../../src/languages/reason/tree.js";

/** One more argument means the same to these as applying their result. It does not to `obj##method` or `a->f`. */
const CURRIED_CALLEES: ReadonlySet<NodeKind> = new Set(["Name", "Field", "MethodCall"]);

/** The variable that Reason puts in the place of `_`. */
const PLACEHOLDER_NAME = "__x";

/** Pipe last becomes the arrow, with `_` to keep the value last. https://github.com/reasonml/reason/issues/1452 */
export default defineTransform<ReasonFile>({
  name: "pipe-last",
  summary: "xs |> f(a) becomes xs->f(a, _)",
  edits: (file, context) => (admitsArrow(file, context) ? pipesToArrows(file, context, "|>", rewriteTarget) : []),
  verify: verifyPipes,
});

function rewriteTarget(target: ReasonNode): TargetRewrite {
  const inner = withoutParentheses(target);
  if (PLAIN_FUNCTIONS.has(inner.kind)) return { edits: parenthesesForTarget(target) };
  const { callee, argumentLists } = applicationOf(inner);
  const lastList = argumentLists.at(-1);
  if (lastList?.kind !== "Arguments" || !CURRIED_CALLEES.has(callee.kind))
    return { stays: "its right side is no function name, function or plain call" };
  if (argumentLists.some(holdsPlaceholder)) return { stays: "the call already holds a _" };
  if (argumentLists.some(isUncurried)) return { stays: "the call is uncurried" };
  if (inner.text.includes(PLACEHOLDER_NAME)) return { stays: `a _ would hide the name ${PLACEHOLDER_NAME}` };
  return { edits: [placeholderIn(lastList), ...parenthesesForTarget(target)] };
}

function withoutParentheses(expression: ReasonNode): ReasonNode {
  const [inner] = expression.kind === "Parentheses" ? expression.children : [];
  return inner ? withoutParentheses(inner) : expression;
}

/** `f()` passes unit, which must now be written out. */
function placeholderIn(list: ReasonNode): Edit {
  const lastArgument = list.children.at(-1);
  return lastArgument ? insert(lastArgument.end, ", _") : insert(list.first.end, "(), _");
}

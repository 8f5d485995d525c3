// The conditions under which a piece of code runs.
import { calledName, operatorOf, ungrouped } from "./nodes.js";
import type { JuliaNode } from "./tree.js";

export interface Guard {
  readonly condition: JuliaNode;
  /** The value that lets the code run. */
  readonly needs: boolean;
}

/** From the innermost: the branches that hold a node, and the statements before it that would leave. */
export function* guardsOf(node: JuliaNode): Generator<Guard> {
  for (let child = node, parent; (parent = child.parent); child = parent) {
    const { children, kind } = parent;
    const condition = children[0] as JuliaNode;
    const before = children.slice(0, children.indexOf(child)).reverse();
    if (kind === "Block") yield* before.flatMap(exitIn);
    if (child === condition) continue;
    if (isLazy(parent)) yield { condition, needs: operatorOf(parent) === "&&" };
    if (kind !== "If" && kind !== "ElseIf" && kind !== "Conditional" && kind !== "While") continue;
    for (const branch of before.filter((each) => each.kind === "ElseIf")) {
      yield { condition: branch.children[0] as JuliaNode, needs: false };
    }
    yield { condition, needs: kind === "Conditional" ? before.length === 1 : child.kind === "Block" };
  }
}

const isLazy = (node: JuliaNode): boolean => node.kind === "Binary" && ["&&", "||"].includes(operatorOf(node) ?? "");

/** What must have held for the code after `@assert c`, `c || return` or `if c; error() end` to run. */
function exitIn(statement: JuliaNode): Guard[] {
  const [first, second] = statement.children;
  if (calledName(statement) === "@assert" && second) return [{ condition: second, needs: true }];
  if (statement.kind === "If" && first && leaves(statement.child("Block")?.children.at(-1))) {
    return [{ condition: first, needs: false }];
  }
  // As the last operand leaves, it has no say in the value.
  const isExit = isLazy(statement) && leaves(operandsOf(statement).at(-1));
  return isExit ? [{ condition: statement, needs: operatorOf(statement) === "||" }] : [];
}

const leaves = (node: JuliaNode | undefined): boolean =>
  ["Return", "Continue", "Break"].includes(node?.kind ?? "") || ["error", "throw"].includes(calledName(node) ?? "");

function operandsOf(chain: JuliaNode): JuliaNode[] {
  const operands: JuliaNode[] = [];
  let rest = chain;
  for (; rest.kind === "Binary" && operatorOf(rest) === operatorOf(chain); rest = rest.children[2] as JuliaNode) {
    operands.push(rest.children[0] as JuliaNode);
  }
  return [...operands, rest];
}

/** Whether a guard lets its code run: 1 if so, 0 if not, and 0.5 if `test` does not know enough of its parts. */
export function chanceOf({ condition, needs }: Guard, test: (part: JuliaNode) => boolean | undefined): number {
  const node = ungrouped(condition);
  if (node.kind === "Unary" && operatorOf(node) === "!") {
    return chanceOf({ condition: node.children[1] as JuliaNode, needs: !needs }, test);
  }
  if (!isLazy(node)) {
    const value = test(node);
    return value === undefined ? 0.5 : Number(value === needs);
  }
  const needsAll = (operatorOf(node) === "&&") === needs;
  return operandsOf(node)
    .filter((operand) => !leaves(operand))
    .map((operand) => chanceOf({ condition: operand, needs }, test))
    .reduce((a, b) => (needsAll ? Math.min(a, b) : Math.max(a, b)), Number(needsAll));
}

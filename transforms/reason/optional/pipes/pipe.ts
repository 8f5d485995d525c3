import type { ReasonFile, ReasonNode } from "../../../../src/languages/reason/tree.js";

export interface Pipe {
  readonly node: ReasonNode;
  readonly value: ReasonNode;
  readonly operator: ReasonNode;
  readonly target: ReasonNode;
}

/** The uses of an infix operator, each after those inside it. */
export function pipesOf(file: ReasonFile, spelling: "|." | "|>"): Pipe[] {
  if (!file.text.includes(spelling)) return [];
  return file.nodes("Binary").flatMap((node) => {
    const [value, operator, target] = node.children;
    return value && target && operator?.text === spelling ? [{ node, value, operator, target }] : [];
  });
}

/** `f(a)(b)` as `f` and both of its argument lists. What is no call has none. */
export function applicationOf(expression: ReasonNode): { callee: ReasonNode; argumentLists: ReasonNode[] } {
  const argumentLists: ReasonNode[] = [];
  let callee = expression;
  while (callee.kind === "Call") {
    const [inner, given] = callee.children as [ReasonNode, ReasonNode];
    argumentLists.push(given);
    callee = inner;
  }
  return { callee, argumentLists: argumentLists.reverse() };
}

/** Whether a `.` in the list makes the call uncurried. */
export function isUncurried(list: ReasonNode): boolean {
  const before = (index: number): boolean => list.file.tokens.kind(index - 1) === ".";
  return (
    list.kind === "Arguments" && (before(list.last.index) || list.children.some(({ first }) => before(first.index)))
  );
}

export function holdsPlaceholder(list: ReasonNode): boolean {
  const isPlaceholder = (node: ReasonNode): boolean =>
    node.kind === "Placeholder" || (node.kind === "LabelledArgument" && node.children.some(isPlaceholder));
  return list.kind === "Arguments" && list.children.some(isPlaceholder);
}

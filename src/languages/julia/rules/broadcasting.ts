// Carries the dot of `f.(a)` over to a rewrite, where that computes the same for each element.
import { type Edit, insert } from "../../../engine/edits.js";
import type { Side } from "../../../rules/syntax.js";
import type { JuliaFile, JuliaNode } from "../tree.js";
import { callOf } from "./calls.js";

/** A broadcast takes these as they are. Any other value may be a collection. */
const SCALARS = new Set(["Constant", "String", "Symbol"]);

export function broadcast(rewrite: Side<JuliaFile>, match: Side<JuliaFile>): Edit[] | undefined {
  const [before, after] = [elementwise(match), elementwise(rewrite)];
  if (before?.calls.length !== 1 || !after?.calls.length || !areAlike(before, after)) return undefined;
  return after.calls.map((call) => {
    const operator = call.child("Operator");
    if (!operator) return insert((call.children[0] as JuliaNode).end, ".");
    const isTight = call.kind === "Binary" && call.file.tokens.touches(operator.first.index);
    // `1.+a` would begin with a number.
    return insert(operator.start, isTight && call.children[0]?.last.kind === "number" ? " ." : ".");
  });
}

/** Whether a rule still holds once `@.` has put a dot on each of its calls. */
export function holdsWithDots(rewrite: Side<JuliaFile>, match: Side<JuliaFile>): boolean {
  const hasCall = (node: JuliaNode): boolean => callOf(node) !== undefined || node.children.some(hasCall);
  if (!hasCall(match.root) && !hasCall(rewrite.root)) return true;
  const [before, after] = [elementwise(match), elementwise(rewrite)];
  return before !== undefined && after !== undefined && areAlike(before, after);
}

/** The calls that would take a dot, and the holes that they would run over. */
interface Elementwise {
  readonly calls: readonly JuliaNode[];
  readonly operands: ReadonlySet<string>;
}

/** Each operand has a say in the shape of the result, and no keyword has. */
const areAlike = ({ operands: a }: Elementwise, { operands: b }: Elementwise): boolean =>
  a.size === b.size && [...a].every((name) => b.has(name));

/** Nothing unless that is all there is to a side. */
function elementwise(side: Side<JuliaFile>): Elementwise | undefined {
  const calls: JuliaNode[] = [];
  const [operands, others] = [new Set<string>(), new Set<string>()];
  const pending = [side.root];
  for (const node of pending) {
    const hole = side.holeAt(node);
    const call = callOf(node);
    if (hole) operands.add(hole.name);
    else if (node.kind === "Parentheses") pending.push(...node.children);
    else if (!SCALARS.has(node.kind)) {
      if (!call || call.manner || node.kind === "MacroCall" || node.child("Operator")?.text === ":") return undefined;
      if (node.child("Do") || holesIn(side, call.callee).length > 0) return undefined;
      calls.push(node);
      for (const { whole, label, isApart } of call.arguments) {
        if (label === undefined && !isApart) pending.push(whole);
        else for (const name of holesIn(side, whole)) others.add(name);
      }
    }
  }
  return [...others].some((name) => operands.has(name)) ? undefined : { calls, operands };
}

function holesIn(side: Side<JuliaFile>, node: JuliaNode): string[] {
  const hole = side.holeAt(node);
  return hole ? [hole.name] : node.children.flatMap((child) => holesIn(side, child));
}

// Carries the dot of `f.(a)` over to a rewrite, where that computes the same for each element.
import { type Edit, insert } from "../../../engine/edits.js";
import type { Side } from "../../../rules/syntax.js";
import type { JuliaFile, JuliaNode } from "../tree.js";
import { callOf } from "./calls.js";

/** A broadcast takes these as they are. Any other value may be a collection. */
const SCALARS = new Set(["Constant", "String", "Symbol"]);

export function broadcast(rewrite: Side<JuliaFile>, match: Side<JuliaFile>): Edit[] | undefined {
  const [before, after] = [elementwise(match), elementwise(rewrite)];
  if (before?.calls.length !== 1 || !after?.calls.length) return undefined;
  // Each operand has a say in the shape of the result, and no keyword has.
  const isSame = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean => [...a].every((name) => b.has(name));
  if (!isSame(before.operands, after.operands) || !isSame(after.operands, before.operands)) return undefined;
  return after.calls.map((call) => {
    const operator = call.child("Operator");
    if (!operator) return insert((call.children[0] as JuliaNode).end, ".");
    const isTight = call.kind === "Binary" && call.file.tokens.touches(operator.first.index);
    // `1.+a` would begin with a number.
    return insert(operator.start, isTight && call.children[0]?.last.kind === "number" ? " ." : ".");
  });
}

/** The calls that would take a dot and the holes that they would run over, if that is all there is to a side. */
function elementwise(side: Side<JuliaFile>): { calls: JuliaNode[]; operands: Set<string> } | undefined {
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

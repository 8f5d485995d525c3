// The standard macros that care how their argument is written.
import type { Side } from "../../../rules/syntax.js";
import { calledName } from "../nodes.js";
import type { JuliaFile, JuliaNode } from "../tree.js";
import { holdsWithDots } from "./broadcasting.js";
import { callOf } from "./calls.js";

const TAKES_A_CALL = /^@(?:inferred|which|edit|less|functionloc|code_\w+|invoke|invokelatest|ccall|deprecate)$/;
const TAKES_A_PLACE = /^@(?:view|atomic\w*|isdefined)$/;

export function objection(
  site: JuliaNode,
  match: Side<JuliaFile>,
  rewrite: Side<JuliaFile>,
  result: JuliaNode,
): string | undefined {
  let holder = site.parent;
  while (holder?.kind === "Parentheses") holder = holder.parent;
  const macro = calledName(holder) ?? "";
  const isCall = callOf(result) !== undefined && result.kind !== "MacroCall";
  if (result.kind !== site.kind && (TAKES_A_PLACE.test(macro) || (TAKES_A_CALL.test(macro) && !isCall))) {
    return `${macro} cannot take what it would become`;
  }
  return isUnderDots(site) && !holdsWithDots(rewrite, match) ? "the rewrite cannot be broadcast by @." : undefined;
}

/** A `$` keeps the dots of `@.` off what follows it. */
function isUnderDots(site: JuliaNode): boolean {
  for (let node = site.parent; node && node.kind !== "Interpolation"; node = node.parent) {
    if (node.kind === "MacroCall" && /^@(?:\.|__dot__)$/.test(calledName(node) ?? "")) return true;
  }
  return false;
}

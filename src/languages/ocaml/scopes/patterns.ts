import type { OcamlNode } from "../tree.js";
import { isBareLabel } from "./parts.js";

/** The leaves that bind a name in a pattern or a parameter, in source order. */
export function binderLeavesOf(pattern: OcamlNode): OcamlNode[] {
  const leaves: OcamlNode[] = [];
  const pending = [pattern];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (binds(node)) leaves.push(node);
    else if (holdsPatterns(node)) for (const child of node.children.reverse()) pending.push(child);
  }
  return leaves;
}

function binds(node: OcamlNode): boolean {
  const { kind } = node;
  if (kind === "FieldName") return !node.parent?.ownToken("=");
  return kind === "Variable" || kind === "ModuleName" || kind === "TypeName" || isBareLabel(node);
}

function holdsPatterns({ kind }: OcamlNode): boolean {
  return kind.endsWith("Pattern") || kind === "Attributed" || kind === "Parameter" || kind === "TypeParameter";
}

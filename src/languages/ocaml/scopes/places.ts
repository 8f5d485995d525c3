// Where what a node declares is in view.
import type { Span } from "../../../engine/edits.js";
import { type Declaration, TOP_LEVEL } from "../../../ml/scopes/declarations.js";
import type { OcamlNode } from "../tree.js";

export type Place = Pick<Declaration, "visible" | "body">;

const BODIES: ReadonlySet<OcamlNode["kind"]> = new Set(["Structure", "Signature", "Object", "ClassSignature"]);

/** From the end of a node to the end of another, which is its parent unless given. */
export function after(node: OcamlNode, holder: Span = node.parent as OcamlNode): Place {
  return { visible: { start: node.end, end: holder.end } };
}

/** What follows an item or a class field sees it, and so do the users of its module or class. */
export function asMember(item: OcamlNode, isRecursive = false): Place {
  const start = isRecursive ? item.start : item.end;
  let holder = item.parent;
  // `[%%name let x = 1]` is `let%name x = 1`.
  while (holder?.kind === "Extension" && holder.first.text === "[%%") holder = holder.parent;
  if (holder && holder.kind !== "Header") {
    const visible = { start, end: holder.end };
    return BODIES.has(holder.kind) ? { visible, body: holder.start } : { visible };
  }
  const visible = { start, end: item.file.text.length };
  // A parser generator writes an interface, which hides the header.
  return item.file.path.endsWith(".mly") ? { visible } : { visible, body: TOP_LEVEL };
}

/** Only what follows an item sees it. */
export function asLocal(item: OcamlNode): Place {
  return { visible: asMember(item).visible };
}

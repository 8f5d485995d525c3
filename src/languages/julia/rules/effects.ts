// When Julia evaluates an expression, and where one is no expression at all.
import { nodeKinds } from "../nodes.js";
import { pathOf } from "../scopes/paths.js";
import { signatureOf } from "../scopes/signatures.js";
import type { JuliaNode } from "../tree.js";

const INERT = nodeKinds("Name", "Constant", "String", "StringMacro", "Symbol", "Bound", "Operator", "Lambda", "Do");
/** Evaluating one does nothing but evaluate its children. */
const BUILDS = nodeKinds("Parentheses", "Tuple", "Parameters", "KeywordArgument", "Splat", "Curly", "Where", "Braces");
const FUNCTIONS = nodeKinds("Lambda", "Function", "Macro", "Do");
const DELAYS = nodeKinds(...FUNCTIONS, "MacroCall", "Quote", "Generator", "While", "Try", "ElseIf");
/** What stands in one of these is bound or assigned to, if the whole is. */
const TARGET_PARTS = nodeKinds("Parentheses", "Tuple", "Parameters", "Splat", "Call");
const TARGET_FIRST = nodeKinds("Assignment", "KeywordArgument", "Lambda", "Function", "Macro", "Iteration", "Struct");
const DECLARES = nodeKinds("Do", "Catch", "Let", "Local", "Global", "AbstractType", "Module");

export function isValue(root: JuliaNode): boolean {
  const pending = [root];
  for (const node of pending) {
    if (BUILDS.has(node.kind) || isTypeBound(node)) for (const child of node.children) pending.push(child);
    else if (!INERT.has(node.kind) && node.kind !== "Function" && !isQualifiedName(node)) return false;
  }
  return true;
}

/** `<:T` or `T <: U`, which are no expressions in a type. */
const isTypeBound = (node: JuliaNode): boolean => node.child("Operator")?.first.kind === "subtype";

/** `A.b`, where `a.b` may run any code. By custom only a module's name has a capital. */
function isQualifiedName(node: JuliaNode): boolean {
  const owners = node.kind === "Field" ? pathOf(node)?.names.slice(0, -1) : undefined;
  return owners?.every((name) => /^\p{Lu}/u.test(name)) === true && node.file.resolve(node) !== undefined;
}

export function isDeferred(node: JuliaNode): boolean {
  const parent = node.parent as JuliaNode;
  const [first, second, third] = parent.children;
  if (parent.kind === "If" || parent.kind === "Conditional" || parent.kind === "For") return node !== first;
  if (parent.kind === "Comparison") return node !== first && node !== third;
  if (parent.kind === "Binary") return node !== first && /^(?:&&|\|\|)$/.test(second?.first.kind ?? "");
  return DELAYS.has(parent.kind) || definesMethod(parent);
}

const definesMethod = ({ kind, children }: JuliaNode): boolean =>
  kind === "Assignment" && signatureOf(children[0] as JuliaNode) !== undefined;

/** False for an operator, a pun, a signature, and whatever else is bound or assigned to. */
export function isReplaceable(node: JuliaNode): boolean {
  if (node.kind === "Operator" || node.parent?.kind === "Parameters") return false;
  for (let part = node, { parent } = node; parent; part = parent, { parent } = parent) {
    const isFirst = parent.children[0] === part;
    if (TARGET_FIRST.has(parent.kind)) return !isFirst;
    if (DECLARES.has(parent.kind)) return part.kind === "Block";
    const isAnnotated = isFirst && (parent.kind === "Typed" || parent.kind === "Where");
    if (!isAnnotated && !TARGET_PARTS.has(parent.kind)) break;
  }
  return true;
}

/** `end` belongs to the nearest index around it, and an assignment to the nearest scope. */
export function displacement(filling: JuliaNode, from: JuliaNode, to: JuliaNode): string | undefined {
  const isSubscript = (node: JuliaNode): boolean => node.parent?.kind === "Index" && node.start > node.parent.start;
  const isInLet = (node: JuliaNode): boolean => node.parent?.kind === "Let";
  const lies = (place: JuliaNode | undefined, test: (node: JuliaNode) => boolean): boolean =>
    place !== undefined && (test(place) || lies(place.parent, test));
  const [changesIndex, changesScope] = [isSubscript, isInLet].map((test) => lies(from, test) || lies(to, test));
  const pending = changesIndex || changesScope ? [filling] : [];
  for (const node of pending) {
    if (node.kind === "Bound") return `${node.text} would no longer index the same array`;
    if (changesScope && node.kind === "Assignment") return "an assignment would move into a let";
    if (!FUNCTIONS.has(node.kind)) pending.push(...node.children.filter((child) => !isSubscript(child)));
  }
  return undefined;
}

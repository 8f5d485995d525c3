import { type Span, spanOf } from "../../../engine/edits.js";
import { type Binder, type Declaration, type Namespace, TOP_LEVEL } from "../../../ml/scopes/declarations.js";
import { derivedValues } from "../../../ml/scopes/derived.js";
import type { ReasonFile } from "../tree.js";
import { type Detail, detailed } from "./detailed.js";
import { termOf } from "./modules.js";
import { nameAt } from "./references.js";

type Place = Pick<Declaration, "visible" | "body">;

/** The nodes between a variable and what its pattern belongs to. */
const PATTERN_PARTS: ReadonlySet<Detail["kind"]> = new Set(["Pattern", "PatternOpen", "ValuePun"]);

/** BuckleScript then defines a function that is named like the type. */
const MAKES_CONSTRUCTOR = /^\[@(?:bs\.)?deriving\W+abstract\b/;

export function declarationsOf(file: ReasonFile): Declaration[] {
  const details = detailed(file);
  const declarations: Declaration[] = [];
  const patternNames = new Set<string>();

  function bind(namespace: Namespace, node: Detail, place: Place): void {
    const { name, start, end } = nameAt(file.tokens, node.first.index);
    if (name === "_") return;
    const binder: Binder = { namespace, name, at: { start, end }, ...place };
    const hasMembers = namespace !== "value" && namespace !== "type";
    declarations.push(hasMembers ? { ...binder, definition: () => termOf(node) } : binder);
  }

  function bindInPattern(namespace: Namespace, node: Detail): void {
    let pattern = node;
    while (PATTERN_PARTS.has(parentOf(pattern).kind)) pattern = parentOf(pattern);
    // Every side of an or-pattern binds the name. The first counts, as it does for the compiler.
    const key = `${pattern.id} ${nameAt(file.tokens, node.first.index).name}`;
    if (!patternNames.has(key)) bind(namespace, node, placeOfPattern(pattern));
    patternNames.add(key);
  }

  function open(module: Detail, place: Place): void {
    declarations.push({ at: spanOf(module), opens: () => termOf(module), ...place });
  }

  for (const node of details.nodes("Variable")) bindInPattern("value", node);
  for (const node of details.nodes("Unpack")) bindInPattern("module", node);
  for (const node of details.nodes("NewType")) {
    const parent = parentOf(node);
    bind("type", node, parent.kind === "Parameter" ? placeOfPattern(node) : restOf(parent, node));
  }
  for (const node of details.nodes("FunctorParameter")) {
    if (file.tokens.kind(node.first.index + 1) === ":") bind("module", node, restOf(parentOf(node), node));
  }

  for (const node of details.nodes("ValueName")) bind("value", node, member(node));
  const nonrecursive = new Set(
    file.tokens.kinds.flatMap((kind, token) => (kind === "nonrec" ? [details.nodeAt(token)] : [])),
  );
  for (const node of details.nodes("TypeName")) {
    const substitutes = file.tokens.kind(node.last.index + 1) === ":=";
    bind("type", node, substitutes ? local(node) : member(node, !nonrecursive.has(parentOf(node))));
  }
  for (const attribute of details.nodes("Attribute")) {
    if (!attribute.text.includes("deriving") || parentOf(attribute).kind !== "Item") continue;
    const types = parentOf(attribute).children.filter(({ kind }) => kind === "TypeName");
    const names = types.map(({ first }) => first.text);
    for (const name of MAKES_CONSTRUCTOR.test(attribute.text) ? names : derivedValues(attribute.text, names)) {
      declarations.push({ namespace: "value", name, at: spanOf(attribute), ...member(attribute) });
    }
  }
  for (const node of details.nodes("Module")) bind("module", node, node.ownToken(":=") ? local(node) : member(node));
  for (const node of details.nodes("RecursiveModule")) bind("module", node, member(node, true));
  for (const node of details.nodes("ModuleTypeDeclaration")) {
    bind("module type", node, node.ownToken(":=") ? local(node) : member(node));
  }
  for (const node of details.nodes("Class")) {
    bind("class", node, member(node, true));
    bind("type", node, member(node, true));
  }

  for (const node of details.nodes("Open")) open(operandOf(node), local(node));
  for (const node of [...details.nodes("Include"), ...details.nodes("Inherit")]) {
    open(node.child("ClassExpression") ?? operandOf(node), member(node));
  }
  for (const node of [...details.nodes("LocalOpen"), ...details.nodes("PatternOpen")]) {
    const module = node.children[0] as Detail;
    open(module, restOf(node, module));
  }

  for (const node of [...details.nodes("Object"), ...details.nodes("ClassBody")]) {
    const fields = node.child("Items")?.children.filter(({ kind }) => kind === "ClassField") ?? [];
    const [first] = fields;
    if (!first || fields.some((field) => field.ownToken("as"))) continue;
    const visible = { start: first.start, end: parentOf(first).end };
    declarations.push({ namespace: "value", name: "this", at: spanOf(node.first), visible });
  }
  return declarations;
}

/** Every node that declares something lies in the file's `Items`. */
const parentOf = (node: Detail): Detail => node.parent as Detail;
const operandOf = (node: Detail): Detail => node.children.at(-1) as Detail;
const restOf = (holder: Span, after: Span): Place => ({ visible: { start: after.end, end: holder.end } });

function placeOfPattern(pattern: Detail): Place {
  const holder = parentOf(pattern);
  switch (holder.kind) {
    case "Binding": {
      const place = member(holder, parentOf(holder).kind === "RecursiveLet");
      return parentOf(parentOf(holder)).kind === "Item" ? place : { visible: place.visible };
    }
    case "Parameter":
      return restOf(parentOf(parentOf(holder)), holder);
    case "Loop":
      return { visible: spanOf(operandOf(holder)) };
    case "ClassField":
    case "Inherit":
      return local(holder);
    default:
      return restOf(holder, pattern);
  }
}

function local(node: Detail): Place {
  return { visible: member(node).visible };
}

/** The items after the one that holds a node see it, and so do the users of their module or class. */
function member(node: Detail, isRecursive = false): Place {
  let item = node;
  while (parentOf(item).kind !== "Items") item = parentOf(item);
  const items = parentOf(item);
  const visible = { start: isRecursive ? item.start : item.end, end: items.end };
  const holder = items.parent;
  if (!holder) return { visible: { ...visible, end: node.file.text.length }, body: TOP_LEVEL };
  return holder.kind === "ModuleBody" || holder.kind === "ClassBody" ? { visible, body: holder.start } : { visible };
}

// What the renaming needs to know of OCaml's own tree.
import { isInterface } from "../../../src/ml/files.js";
import { type Edit, insert } from "../../../src/engine/edits.js";
import type { NodeKind } from "../../../src/languages/ocaml/node-kinds.js";
import { writeOut } from "../../../src/languages/ocaml/rules/syntax.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import { isTerm, type MakeTerm, type Normalise, type Part, type Term } from "../../../src/syntax/terms.js";
import type { SyntaxNode } from "../../../src/syntax/tree.js";
import { inlinedAt, inlinedName } from "./inlining.js";
import { isReplacement, lastNameOf, REMOVED } from "./removed.js";
import type { Dialect } from "./renaming.js";
import { asFunction, unwrapped, wrap } from "./wrapping.js";

type Node = SyntaxNode<OcamlFile>;

const CONNECTIVES = new Set(["&&", "||", "or"]);
const COMPARISONS = new Set(["=", "<>", "==", "!=", "<", ">", "<=", ">="]);

export const ocamlDialect: Dialect<OcamlFile> = { writeOut, isBoolean, wrap, asFunction, without, inline: inlinedAt };

/** A signature opens only paths. */
function without(module: Node, modules: readonly string[]): Edit[] | undefined {
  const { parent, file } = module;
  const item = parent?.kind === "ModuleBinding" ? parent.parent : parent;
  if (!item || !["Open", "Include", "Modules"].includes(item.kind)) return undefined;
  if (item.parent ? item.parent.kind === "Signature" : isInterface(file.path)) return undefined;
  const substitutions = modules.map((name) => `module ${name} := Stdlib.${name}`).join(" and ");
  return [
    insert(module.start, "("),
    insert(module.end, ` : module type of struct include Stdlib end with ${substitutions})`),
  ];
}

/** Whether a module type is one that `without` writes. */
function isNarrowing(type: Part | undefined): boolean {
  return isTerm(type, "ModuleTypeWith") && isTerm(type.parts[0], "ModuleTypeOf");
}

function isBoolean({ parent }: Node): boolean {
  if (parent?.kind !== "Binary") return false;
  // A chain nests to the right, and one operand speaks for all.
  let chain = parent;
  while (chain.parent && operatorOf(chain.parent) === "&") chain = chain.parent;
  const operands: Node[] = [];
  let rest = chain;
  for (; operatorOf(rest) === "&"; rest = rest.children[2] as Node) operands.push(rest.children[0] as Node);
  operands.push(rest);
  // Where `&` applies a function, `not & p` is a boolean too.
  return !operands.some(isNot) && (operands.some(givesBoolean) || isCondition(chain));
}

const isNot = (node: Node | undefined): boolean => node?.kind === "Name" && node.text === "not";

function operatorOf(node: Node): string {
  return node.kind === "Binary" ? (node.child("Operator")?.text ?? "") : "";
}

function givesBoolean(node: Node): boolean {
  const [first] = node.children;
  if (node.kind === "Parentheses") return first !== undefined && givesBoolean(first);
  if (node.kind === "Constructor") return node.text === "true" || node.text === "false";
  if (node.kind === "Call") return isNot(first);
  return CONNECTIVES.has(operatorOf(node)) || COMPARISONS.has(operatorOf(node));
}

function isCondition(node: Node): boolean {
  const { parent, file } = node;
  if (!parent) return false;
  if (parent.kind === "Parentheses") return isCondition(parent);
  if (parent.kind === "Call") return isNot(parent.children[0]);
  const keyword = file.tokens.spelling(node.first.index - 1);
  return ["if", "while", "when", "assert"].includes(keyword) || CONNECTIVES.has(operatorOf(parent));
}

export const NEW_NAMES = new Map(
  [...REMOVED].flatMap(([path, removal]) => {
    const isRenamed = isReplacement(removal) && lastNameOf(removal.path) !== lastNameOf(path);
    return isRenamed ? [[lastNameOf(path), lastNameOf(removal.path)] as const] : [];
  }),
);

const isOfModulePath = (part: Part): boolean => typeof part === "string" && /^[A-Z]|^\.$/.test(part);

/** Without the modules of paths, with the new names for the old, and with puns written out. */
export const withoutOldNames: Normalise<NodeKind> = (kind, parts, make) => {
  switch (kind) {
    case "Name":
    case "TypePath":
    case "Operator":
      return valueTerm(kind, parts, make);
    case "ModulePath":
    case "FieldName":
      return make(
        kind,
        parts.filter((part) => !isOfModulePath(part)),
      );
    case "ModuleConstraint":
      return isTerm(parts[1], "ModulePath") && isNarrowing(parts[3]) ? parts[1] : make(kind, parts);
    case "Constructor":
      return make(kind, parts.slice(-1));
    case "LabelledArgument":
      return make(kind, isTerm(parts[0]) ? parts : labelled(parts, make));
    case "RecordField":
    case "ObjectField":
    case "Binding": {
      const name = parts.find((part) => isTerm(part) && part.kind !== "Operator");
      const isPun = isTerm(name) && !parts.includes("=");
      return make(kind, isPun ? [...parts, "=", valueTerm("Name", name.parts, make)] : parts);
    }
    default: {
      const old = inlinedName(kind, parts);
      return old === undefined ? unwrapped(kind, parts, make) : make("Name", [old]);
    }
  }
};

function valueTerm(kind: NodeKind, parts: readonly Part[], make: MakeTerm): Term {
  const own = parts.filter((part) => !isOfModulePath(part));
  return make(
    kind,
    own.map((part) => (isTerm(part) ? part : (NEW_NAMES.get(part) ?? part))),
  );
}

/** `~x` as `~x:x`, and `~(x : t)` as `~x:(x : t)`. */
function labelled([sigil, ...rest]: readonly Part[], make: MakeTerm): Part[] {
  const label = rest.find((part) => isTerm(part, "Label"));
  if (!isTerm(label)) return rest;
  const name = valueTerm("Name", label.parts, make);
  const typed = rest.map((part) => (part === label ? name : part));
  return [make("Label", [[sigil, ...label.parts, ":"].join("")]), rest.length > 1 ? make("Constraint", typed) : name];
}

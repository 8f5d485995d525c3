// Modules, module types and classes, as far as they decide which names they hold.
import { type ModuleTerm, opaqueTerm } from "../../../ml/scopes/declarations.js";
import type { Detail } from "./detailed.js";
import { nameAt, useOf } from "./references.js";

/** The children that say nothing of its members. */
const BESIDE_THE_POINT: ReadonlySet<Detail["kind"]> = new Set([
  "Attribute",
  "Parameters",
  "Type",
  "TypeArguments",
  "ClassTypeArguments",
]);

/** What a module, a module type or a class is, or what a declaration, an `open` or a parameter makes its name. */
export function termOf(node: Detail): ModuleTerm {
  const reference = useOf(node);
  if (reference) return { kind: "path", reference };
  const parts = node.children.filter(({ kind }) => !BESIDE_THE_POINT.has(kind));
  switch (node.kind) {
    case "Extension":
      return opaqueTerm("a preprocessor makes it");
    case "ModuleBody":
      return { kind: "body", start: node.start };
    case "ClassBody": {
      const last = node.child("Items")?.children.at(-1);
      return last?.kind === "ClassExpression" ? termOf(last) : { kind: "body", start: node.start };
    }
    case "ClassExpression":
      return termOfParts(parts.slice(0, 1));
    case "ModuleOperand": {
      const type = parts.findLast(({ kind }) => kind === "ModuleType");
      const module = node.first.kind === "val" ? termOfParts([]) : termOfParts(parts.slice(0, 1));
      return type ? { kind: "constraint", module, type: termOf(type) } : module;
    }
    default:
      return termOfParts(parts);
  }
}

const SIGNATURES: ReadonlySet<Detail["kind"]> = new Set(["ModuleType", "ResultType", "ClassType"]);

/** Parameters and result types, then a head, then its operands or `with` constraints. */
function termOfParts(parts: readonly Detail[]): ModuleTerm {
  const isPrefix = ({ kind }: Detail, index: number): boolean => {
    const next = parts[index + 1];
    return kind === "FunctorParameter" || (SIGNATURES.has(kind) && !!next && next.kind !== "WithConstraint");
  };
  const headAt = parts.findIndex((part, index) => !isPrefix(part, index));
  const head = parts[headAt];
  if (!head) return opaqueTerm("no signature is written for it");
  const applied = parts.slice(headAt + 1).reduce(withSuffix, termOf(head));
  return parts.slice(0, headAt).reduceRight(withPrefix, applied);
}

function withPrefix(result: ModuleTerm, prefix: Detail): ModuleTerm {
  if (prefix.kind === "FunctorParameter") return { kind: "functor", result };
  return { kind: "constraint", module: result, type: termOf(prefix) };
}

function withSuffix(term: ModuleTerm, suffix: Detail): ModuleTerm {
  if (suffix.kind !== "WithConstraint") return { kind: "application", functor: term, argument: termOf(suffix) };
  const { tokens } = suffix.file;
  const isModuleType = tokens.kind(suffix.first.index + 1) === "type";
  const name = suffix.first.index + (isModuleType ? 2 : 1);
  if (tokens.kind(name + 1) === ".") return term;
  const namespace = isModuleType ? "module type" : suffix.first.kind === "type" ? "type" : "module";
  const member = { type: term, namespace, name: nameAt(tokens, name).name } as const;
  if (suffix.ownToken(":=")) return { kind: "without", ...member };
  if (namespace === "type") return term;
  return { kind: "with", ...member, definition: termOf(suffix.children.at(-1) as Detail) };
}

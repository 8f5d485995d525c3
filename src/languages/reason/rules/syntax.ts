import { SourceError } from "../../../engine/errors.js";
import type { RuleSyntax } from "../../../rules/syntax.js";
import { parse } from "../parse.js";
import type { NodeKind, ReasonFile, ReasonNode } from "../tree.js";
import { callOf, spread } from "./calls.js";
import { reasonNames } from "./names.js";
import { grouped, needsParentheses } from "./precedence.js";

/** Evaluating one does nothing but evaluate its children. */
const BUILDS = new Set<NodeKind>([
  "Parentheses",
  "Constraint",
  "Construction",
  "Arguments",
  "LabelledArgument",
  "Tuple",
  "List",
]);
const INERT = new Set<NodeKind>([
  "Name",
  "Constant",
  "Constructor",
  "VariantTag",
  "Function",
  "CaseFunction",
  "Pattern",
  "Type",
]);

export const reasonRules: RuleSyntax<ReasonFile> = {
  language: "reason",
  frames: { expression: ["let _ = (\n", "\n);"] },
  parse(text) {
    try {
      return parse({ path: "rule.re", text }, "3.7");
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      return parse({ path: "rule.re", text }, "3.8");
    }
  },
  names: reasonNames,
  grouped,
  isOptional: ({ tokens }, index) => /^[,;]$/.test(tokens.kind(index)) && /[)\]}]$/.test(tokens.kind(index + 1)),
  isReplaceable: ({ kind }) => kind !== "Operator" && kind !== "LabelledArgument",
  isFreeForm: true,
  lineComment: /^\/\//,
  callOf,
  spread,
  needsParentheses,
  isValue(root) {
    const pending = [root];
    for (const node of pending) {
      if (BUILDS.has(node.kind)) for (const child of node.children) pending.push(child);
      else if (!INERT.has(node.kind)) return false;
    }
    return true;
  },
  isDeferred,
  isOrdered: false,
  bind: (values) => [`{ ${values.map(({ name = "_", text }) => `let ${name} = ${text}; `).join("")}`, " }"],
};

function isDeferred(node: ReasonNode): boolean {
  const parent = node.parent as ReasonNode;
  const [first, second] = parent.children;
  if (parent.kind === "If" || parent.kind === "Ternary") return node !== first;
  if (parent.kind === "Switch") return parent.first.kind === "try";
  if (parent.kind === "Binding") return parent.child("Parameters") !== undefined;
  if (parent.kind === "Binary") return node !== first && /^(?:&&?|\|\||or)$/.test(second?.text ?? "");
  return /^(?:Function|Case|Loop|Assertion|Object|Extension)$/.test(parent.kind);
}

import { replace } from "../../../engine/edits.js";
import type { RuleSyntax } from "../../../rules/syntax.js";
import { OLDEST_EDITION } from "../editions.js";
import { Gap } from "../lexer/tokens.js";
import { parse } from "../parse.js";
import type { JuliaFile } from "../tree.js";
import { broadcast } from "./broadcasting.js";
import { callOf, relabel, spread } from "./calls.js";
import { displacement, isDeferred, isReplaceable, isValue } from "./effects.js";
import { objection } from "./macros.js";
import { juliaNames } from "./names.js";
import { needsParentheses } from "./precedence.js";

function parsePattern(text: string): JuliaFile {
  const file = parse({ path: "rule.jl", text }, OLDEST_EDITION);
  if (file.fault) throw file.fault;
  return file;
}

export const juliaRules: RuleSyntax<JuliaFile> = {
  language: "julia",
  frames: { expression: ["", ""] },
  parse: parsePattern,
  interpolations: (rewrite, holes) =>
    rewrite
      .nodes("Name")
      .filter(({ parent, text }) => parent?.kind === "InterpolatedString" && holes.has(`$${text}`))
      .map((name) => replace(name, `($${name.text})`)),
  names: juliaNames(parsePattern),
  grouped: (node) => (node.kind === "Parentheses" ? node.children[0] : undefined),
  isOptional(file, index) {
    const kind = file.tokens.kind(index);
    if (kind === ",") return /^[)\]}]$/.test(file.tokens.kind(index + 1));
    const holder = kind === ";" ? file.nodeAt(index) : undefined;
    return holder !== undefined && (holder.kind === "Block" || holder.last.kind === "end");
  },
  shapeOf({ kind, children, file: { tokens } }) {
    if (kind !== "Matrix" && kind !== "Index" && kind !== "Braces") return undefined;
    const breaksRow = (index: number): boolean =>
      tokens.gap(index) >= Gap.Line && !/^[,;[{]$/.test(tokens.kind(index - 1));
    return children
      .slice(1)
      .map(({ first }) => breaksRow(first.index))
      .join();
  },
  isReplaceable,
  isFreeForm: false,
  mayBreakBefore({ parent, start }) {
    const holder = parent?.kind === "Assignment" && parent.start < start ? parent.parent : parent;
    return !holder || holder.kind === "Block";
  },
  hasPrimeOperator: true,
  lineComment: /^#(?!=)/,
  callOf,
  spread,
  relabel,
  objection,
  inManner: broadcast,
  needsParentheses,
  isValue,
  isDeferred,
  displacement,
  isOrdered: true,
  bind: (values) => [`let ${values.map(({ name = "_", text }) => `${name} = ${text}`).join(", ")}; `, " end"],
};

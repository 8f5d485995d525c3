import type { TransformContext } from "../../engine/definitions.js";
import { isTerm, type Normalise, type Part, verifyNormalForms } from "../../syntax/terms.js";
import { DIRECTIVE } from "./directives.js";
import { Gap } from "./lexer/tokens.js";
import type { NodeKind } from "./node-kinds.js";
import { plainName } from "./nodes.js";
import type { JuliaFile } from "./tree.js";

/** Refuses the file unless both have one tree and the same comments, and no word is left that 1.14 misreads. */
export function verify(before: JuliaFile, after: JuliaFile, context: Pick<TransformContext, "refuse">): void {
  verifyNormalForms(before, after, normalise, context);
  const offset = firstDifferentRow(before, after) ?? firstMisreadWord(before, after);
  if (offset === undefined) return;
  context.refuse(
    offset,
    "the rewritten code would not mean the same here",
    "The file was left as it was. Rewrite this place by hand.",
  );
}

/** `var"x"` is `x`, and a directive may name another version. */
const normalise: Normalise<NodeKind> = (kind, parts, make) => {
  const [first] = parts;
  if (kind === "Name" && typeof first === "string") return make(kind, [plainName(first)]);
  const isDirective = (kind === "Call" || kind === "MacroCall") && lastWordOf(first) === DIRECTIVE;
  return make(kind, isDirective ? parts.filter((part) => !isTerm(part, "StringMacro")) : parts);
};

function lastWordOf(part: Part | undefined): string | undefined {
  while (isTerm(part)) part = part.parts.at(-1);
  return part;
}

/** A line end gives a matrix its shape, and is no token. */
function firstDifferentRow(before: JuliaFile, after: JuliaFile): number | undefined {
  const elementsOf = ({ table }: JuliaFile): number[] =>
    table.idsOf("Matrix", "Index", "Braces").flatMap((id) => table.children(id).map((child) => table.first(child)));
  const startsLine = ({ tokens }: JuliaFile, token = 0): boolean => tokens.gap(token) >= Gap.Line;
  const others = elementsOf(after);
  const token = elementsOf(before).find((own, at) => startsLine(before, own) !== startsLine(after, others[at]));
  return token === undefined ? undefined : before.tokens.start(token);
}

/** The parser lets `typegroup` pass as a name, and before an adjoint. 1.14 does neither. */
function firstMisreadWord(before: JuliaFile, after: JuliaFile): number | undefined {
  const wordsOf = ({ tokens }: JuliaFile): number[] =>
    tokens.holding("typegroup").filter((index) => plainName(tokens.spelling(index)) === "typegroup");
  const names = new Set(after.typegroupNames().map(({ first }) => first.index));
  const olds = wordsOf(before).map((index) => before.tokens.start(index));
  const isMisread = (index: number): boolean => names.has(index) || after.tokens.kind(index + 1) === "'";
  return olds[wordsOf(after).findIndex((index, at) => isMisread(index) && before.isOld(olds[at] ?? 0))];
}

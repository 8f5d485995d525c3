import { defineTransform } from "../../../src/engine/definitions.js";
import { type Edit, replace } from "../../../src/engine/edits.js";
import { literalsOfTemplate, templateAsConcatenation } from "./template-parts.js";
import { verifyNormalForms } from "../../../src/syntax/terms.js";
import type { NodeKind, ReasonFile, ReasonNode, ReasonToken } from "../../../src/languages/reason/tree.js";

// prettier-ignore
const TAKES_ANY_EXPRESSION: ReadonlySet<NodeKind | undefined> = new Set([
  "Item", "Binding", "Function", "Arguments", "LabelledArgument", "Parentheses", "Tuple", "List", "Array", "Record",
] as const);
const TIGHT: ReadonlySet<NodeKind> = new Set(["Name", "Constant", "Field", "Index", "Call", "Parentheses"]);

/** A template string becomes the concatenation that 3.8 reads it as. https://github.com/reasonml/reason/pull/2614 */
export default defineTransform<ReasonFile>({
  name: "template-strings",
  summary: '` Hello ${name}` becomes "Hello " ++ name ++ ""',
  edits: (file, context) =>
    file
      .nodes("Template")
      .map(concatenation)
      .filter((edits) => !context.isIgnored(edits))
      .flat(),
  verify: (before, after, context) => verifyNormalForms(before, after, templateAsConcatenation, context),
});

/** Only the template's own text is replaced, so the code and comments in it stay. */
function concatenation(template: ReasonNode): Edit[] {
  const { stretches, interpolations } = piecesOf(template);
  const literals = literalsOfTemplate(stretches.map(({ text }) => text));
  const brackets = interpolations.map(bracketsFor);
  const [open, close] =
    brackets.length === 0 || TAKES_ANY_EXPRESSION.has(template.parent?.kind) ? ["", ""] : ["(", ")"];
  return stretches.map((stretch, index) => {
    const operands = [brackets[index - 1]?.[1], literals[index], brackets[index]?.[0]].filter(
      (text) => text !== undefined,
    );
    const text = (index === 0 ? open : "") + operands.join(" ++ ") + (index === brackets.length ? close : "");
    // A first interpolation with no bracket must not run into a word before the template.
    return replace(stretch, text === "" && /\w/.test(template.file.text.charAt(template.start - 1)) ? " " : text);
  });
}

interface Interpolation {
  readonly items: ReasonNode[];
  hasSemicolon: boolean;
}

function piecesOf({ file, first, last, children }: ReasonNode): {
  stretches: ReasonToken[];
  interpolations: Interpolation[];
} {
  const stretches: ReasonToken[] = [];
  const interpolations: Interpolation[] = [];
  const itemAt = new Map(children.map((item) => [item.first.index, item]));
  for (let index = first.index; index <= last.index; index++) {
    const item = itemAt.get(index);
    const current = interpolations.at(-1);
    if (item) {
      current?.items.push(item);
      index = item.last.index;
    } else if (current && file.tokens.kind(index) === ";") {
      current.hasSemicolon = true;
    } else {
      stretches.push(file.token(index));
      if (index < last.index) interpolations.push({ items: [], hasSemicolon: false });
    }
  }
  return { stretches, interpolations };
}

function bracketsFor({ items: [item, ...more], hasSemicolon }: Interpolation): [open: string, close: string] {
  const [value] = item?.children ?? [];
  const isOneExpression = value && value.start === item?.start && more.length === 0 && !hasSemicolon;
  if (!isOneExpression) return ["{ ", " }"];
  return TIGHT.has(value.kind) ? ["", ""] : ["(", ")"];
}

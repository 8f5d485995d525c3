// What a template string means. The rules for white space are those of reason_template.ml in the 3.8 reference.
import { isTerm, type Normalise, type Part, type Term } from "../../../src/syntax/terms.js";
import { skipAnyOf } from "../../../src/languages/reason/lexer/characters.js";

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r" };

/**
 * The string literal for each stretch of a template, given as its token. A stretch before an interpolation that holds
 * no text at all has none.
 */
export function literalsOfTemplate(tokens: readonly string[]): (string | undefined)[] {
  const stretches = tokens.map(contentOf);
  const lines = (stretches.pop() ?? "").split("\n");
  const lastLine = lines.pop() ?? "";
  const indent = skipAnyOf(lastLine, 0, " \t");
  // A last line of white space only sets the indentation. Any other may end in one blank that does not count.
  if (indent < lastLine.length) lines.push(lastLine.replace(/[ \t\r]$/, ""));

  const literalOf = (written: readonly string[]): string => {
    const text = written.map((line) => line.slice(Math.min(skipAnyOf(line, 0, " \t\r"), indent + 2))).join("\n");
    return `"${text.replaceAll(/[\\"\n\r]/g, (character) => ESCAPES[character] ?? character)}"`;
  };
  return [
    ...stretches.map((stretch) => (stretch === "" ? undefined : literalOf(stretch.split("\n")))),
    literalOf(lines),
  ];
}

/** The text between the delimiters. The blank or line end after the opening backtick is part of its delimiter. */
function contentOf(token: string): string {
  const start = token.startsWith("`") ? skipAnyOf(token, 1, "\r") + 1 : 1;
  return token.slice(start, token.endsWith("`") ? -1 : -2).replaceAll(/\\(`|\$\{)/g, "$1");
}

/** Reads a template as the concatenation that it stands for. */
export const templateAsConcatenation: Normalise = (kind, parts, make) => {
  if (kind !== "Template") return make(kind, parts);
  const tokens: string[] = [];
  const interpolations: Part[][] = [];
  for (const part of parts) {
    if (isTerm(part) || part === ";") {
      interpolations.at(-1)?.push(part);
    } else {
      tokens.push(part);
      interpolations.push([]);
    }
  }
  const valueOf = (statements: readonly Part[]): Term => {
    const [only] = statements;
    const [value] = statements.length === 1 && isTerm(only) && only.parts.length === 1 ? only.parts : [];
    return isTerm(value) ? value : make("Block", ["{", ...statements, "}"]);
  };
  return literalsOfTemplate(tokens)
    .flatMap((literal, index) => [
      ...(literal === undefined ? [] : [make("Constant", [literal])]),
      ...(index < tokens.length - 1 ? [valueOf(interpolations[index] ?? [])] : []),
    ])
    .reduceRight((right, left) => make("Binary", [left, make("Operator", ["++"]), right]));
};

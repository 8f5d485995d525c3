import { isLowSurrogate, type Span } from "../../../../src/engine/edits.js";
import { skipSpaces } from "../../../../src/languages/reason/lexer/characters.js";
import type { ReasonFile, ReasonNode } from "../../../../src/languages/reason/tree.js";
import { pipesOf } from "./pipe.js";

/** `a |> f |> g`, with nothing in it that forces a line break. */
export interface Chain extends Span {
  /** The token index of each of its own operators. */
  readonly operators: readonly number[];
  /** In characters, on one line, with the punctuation that closes it. */
  readonly width: number;
}

/** The chains that may be laid out anew. One inside another counts as if it were on one line. */
export function flexibleChains(file: ReasonFile): Chain[] {
  const pipes = pipesOf(file, "|>");
  const chains = new Map<number, { node: ReasonNode; operators: number[] }>();
  for (const { node, value, operator } of pipes) {
    const operators = chains.get(value.id)?.operators ?? [];
    chains.delete(value.id);
    operators.push(operator.first.index);
    chains.set(node.id, { node, operators });
  }
  const allOperators = new Set(pipes.map(({ operator }) => operator.first.index));
  return [...chains.values()].flatMap(({ node, operators }) => {
    const width = widthOnOneLine(node, allOperators);
    return width === undefined ? [] : [{ start: node.start, end: node.end, operators, width }];
  });
}

function widthOnOneLine(
  { file: { tokens, text }, first, last, end }: ReasonNode,
  operators: ReadonlySet<number>,
): number | undefined {
  let width = 0;
  for (let index = first.index; index <= last.index; index++) {
    const gap = index < last.index ? text.slice(tokens.end(index), tokens.start(index + 1)) : "";
    const written = tokens.spelling(index) + (operators.has(index) || operators.has(index + 1) ? " " : gap);
    if (gap.trim() !== "" || written.includes("\n")) return undefined;
    width += characterCount(written);
  }
  for (let at = end; at < text.length && ";,)]}".includes(text.charAt(at)); at++) width++;
  return width;
}

function characterCount(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at++) if (!isLowSurrogate(text, at)) count++;
  return count;
}

/** Follows the column of text that is being written out. */
export class Column {
  width = 0;
  #lineIndent = "";

  write(text: string): void {
    const lineStart = text.lastIndexOf("\n") + 1;
    const line = text.slice(lineStart);
    if (lineStart > 0 || this.width === 0) {
      this.#lineIndent = line.slice(0, skipSpaces(line, 0));
      this.width = 0;
    }
    this.width += characterCount(line);
  }

  /** White space that reaches this column. It starts as the line does, so that tabs still align. */
  get indentation(): string {
    return this.#lineIndent.padEnd(this.width);
  }
}

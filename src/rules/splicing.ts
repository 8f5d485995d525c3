// Builds new text from pieces, and keeps track of where each piece must be a node of its own.
import type { Edit, Span } from "../engine/edits.js";
import type { SyntaxNode } from "../syntax/tree.js";
import type { RuleSyntax } from "./syntax.js";

export interface Piece {
  readonly text: string;
  /** The stretches of `text` that must each be one node once the file is read again. */
  readonly slots: readonly Span[];
  /** The node that it is, then those in it that end where it ends. None if it needs no parentheses anywhere. */
  readonly edge: readonly SyntaxNode[];
}

/** What takes the place of a stretch of the file. A renaming has no node. */
export interface Replacement extends Edit, Piece {
  readonly node?: SyntaxNode;
}

const WORD = /[\p{L}\p{N}_']/u;
const SYMBOL = /[!$%&*+\-./<=>?@^|~]/;

/** Whether two characters could be read as one token, or open or close a comment. */
export function wouldFuse(syntax: RuleSyntax, left: string | undefined, right: string | undefined): boolean {
  if (!left || !right || (right === "'" && syntax.hasPrimeOperator)) return false;
  return [WORD, SYMBOL].some((kind) => kind.test(left) && kind.test(right)) || ["(*", "*)"].includes(left + right);
}

export class Splicer {
  text = "";
  readonly slots: Span[] = [];
  #endsWithNode = false;

  constructor(private readonly syntax: RuleSyntax) {}

  /** Text that was next to a node before may not be next to the new one. */
  addText(text: string): void {
    if (text === "") return;
    this.#append(text, this.#endsWithNode);
    this.#endsWithNode = false;
  }

  addNode({ text, slots }: Piece): void {
    const start = this.#append(text, true);
    for (const slot of slots) this.slots.push({ start: start + slot.start, end: start + slot.end });
    this.#endsWithNode = true;
  }

  #append(text: string, keepsApart: boolean): number {
    if (keepsApart && wouldFuse(this.syntax, this.text.at(-1), text[0])) this.text += " ";
    this.text += text;
    return this.text.length - text.length;
  }
}

export function wrapped({ text, slots }: Piece, before: string, after: string): Piece {
  const moved = slots.map(({ start, end }) => ({ start: start + before.length, end: end + before.length }));
  return { text: before + text + after, slots: moved, edge: [] };
}

/** `substitute` gives the edge of what stands in a node's place, if something does. */
export function edgeOf(
  root: SyntaxNode,
  substitute: (node: SyntaxNode) => readonly SyntaxNode[] | undefined,
): readonly SyntaxNode[] {
  // One of each shape is enough, and keeps the edge of a long chain short.
  const shapes = new Map<string, SyntaxNode>();
  const add = (node: SyntaxNode): void => {
    const shape = `${node.kind} ${node.children.length}`;
    if (!shapes.has(shape)) shapes.set(shape, node);
  };
  for (let node: SyntaxNode | undefined = root; node?.end === root.end; node = node.children.at(-1)) {
    const edge = substitute(node);
    if (edge) {
      edge.forEach(add);
      break;
    }
    add(node);
  }
  return [...shapes.values()];
}

import { applyEdits, bySpan, type Edit, type Span } from "../engine/edits.js";
import { SourceError } from "../engine/errors.js";
import { remembered } from "../engine/maps.js";
import type { SyntaxFile, SyntaxNode } from "../syntax/tree.js";
import type { Category, Name, RuleSyntax } from "./syntax.js";

export interface Hole {
  /** As written, with its dollars. Each `$_` gets a number, since it is a hole of its own. */
  readonly name: string;
  /** It stands for any number of arguments. */
  readonly isMany: boolean;
}

const HOLE = /(?:\$\$\$|\$)(?:[A-Z][A-Z\d_]*|_\d*)(?!\w)/g;

/** One side of a rule. Its offsets are those of `file`, which holds it in a frame. */
export class Pattern implements Span {
  readonly file: SyntaxFile;
  readonly root: SyntaxNode;
  readonly start: number;
  readonly end: number;
  /** In source order. */
  readonly holes = new Map<SyntaxNode, Hole>();
  readonly #framed: string;
  #names: ReadonlyMap<SyntaxNode, Name> | undefined;
  readonly #variants = new Map<string, Pattern>();

  /** Throws a `SourceError` at an offset in `text`. */
  constructor(
    readonly syntax: RuleSyntax,
    readonly category: Category,
    readonly text: string,
  ) {
    const [before = "", after = ""] = syntax.frames[category] ?? [];
    this.#framed = before + text + after;
    this.start = before.length + text.length - text.trimStart().length;
    this.end = before.length + text.trimEnd().length;
    const spelled = [...text.matchAll(HOLE)].map(({ index, 0: name }) => {
      const start = before.length + index;
      return { start, end: start + name.length, name };
    });
    try {
      // A hole is read as a name. What looks like one inside a string or a comment is text.
      const trial = this.#parse(spelled);
      const real = spelled.filter((hole) => leafAt(trial, hole));
      this.file = real.length === spelled.length ? trial : this.#parse(real);
      this.root = this.#findRoot();
      for (const [index, hole] of real.entries()) {
        const name = hole.name.endsWith("$_") ? hole.name + index : hole.name;
        this.holes.set(leafAt(this.file, hole) as SyntaxNode, { name, isMany: name.startsWith("$$$") });
      }
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const isPastEnd = error.offset >= this.end;
      const message = isPastEnd ? error.message.replace(/ but found .*/s, " but found the end") : error.message;
      throw new SourceError(message, Math.max(0, Math.min(error.offset, this.end) - before.length));
    }
  }

  /** Its nodes, each after those inside it. */
  get nodes(): SyntaxNode[] {
    const all = this.file.table.kinds.map((_, id) => this.file.node(id));
    return all.filter(({ id, start, end }) => id <= this.root.id && start >= this.start && end <= this.end);
  }

  /** What it names outside itself, in source order. */
  get names(): ReadonlyMap<SyntaxNode, Name> {
    if (this.#names) return this.#names;
    const named = this.nodes.flatMap((node) => {
      const name = [...this.holes.keys()].some((hole) => contains(node, hole))
        ? undefined
        : this.syntax.names.nameOf(node);
      return name ? [[node, name] as const] : [];
    });
    // `A.b` is one name, also where the tree has nodes for its parts.
    const isPart = (node: SyntaxNode): boolean => named.some(([other]) => other.id > node.id && contains(other, node));
    return (this.#names = new Map(named.filter(([node]) => !isPart(node))));
  }

  /** Also for the nodes that hold a hole and nothing else. */
  holeAt(node: SyntaxNode): Hole | undefined {
    return node.first === node.last ? this.holes.get(this.file.nodeAt(node.first.index) as SyntaxNode) : undefined;
  }

  placesOf(hole: string): SyntaxNode[] {
    return [...this.holes].flatMap(([node, { name }]) => (name === hole ? [node] : []));
  }

  /** With holes spelled as they were written. */
  slice(start: number, end: number): string {
    return this.#framed.slice(start, end);
  }

  /** An offset of `file` as one of `text`. */
  offsetInText(offset: number): number {
    return offset - (this.syntax.frames[this.category]?.[0].length ?? 0);
  }

  /** The pattern that some edits make of this one. */
  edited(edits: readonly Edit[]): Pattern {
    if (edits.length === 0) return this;
    const shifted = edits.map(({ start, end, text }) => ({ start: start - this.start, end: end - this.start, text }));
    const text = applyEdits(this.slice(this.start, this.end), shifted.sort(bySpan));
    return remembered(this.#variants, text, () => new Pattern(this.syntax, this.category, text));
  }

  #parse(holes: readonly (Span & { name: string })[]): SyntaxFile {
    const masks = holes.map(({ start, end, name }) => ({ start, end, text: name.replaceAll("$", "_") }));
    return this.syntax.parse(applyEdits(this.#framed, masks));
  }

  #findRoot(): SyntaxNode {
    const { tokens } = this.file;
    const first = tokens.indexAt(this.start);
    let root: SyntaxNode | undefined;
    for (let node = this.file.nodeAt(first); node && contains(this, node); node = node.parent) root = node;
    const next = root ? root.last.index + 1 : first;
    if (root && tokens.start(next) >= this.end) return root;
    throw new SourceError(`expected one ${this.category}`, tokens.start(next));
  }
}

export const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

function leafAt(file: SyntaxFile, { start, end }: Span): SyntaxNode | undefined {
  const node = file.nodeAt(file.tokens.indexAt(start));
  const isText = /^["`]$/.test(file.text.charAt(start - 1)) && file.text[start - 1] === file.text[end];
  return node?.start === start && node.end === end && !isText ? node : undefined;
}

/** A node without the parentheses around it. */
export function ungrouped(syntax: RuleSyntax, node: SyntaxNode): SyntaxNode {
  let inner = node;
  for (let next = syntax.grouped(inner); next; next = syntax.grouped(inner)) inner = next;
  return inner;
}

import type { Source } from "../engine/definitions.js";
import type { Span } from "../engine/edits.js";
import { type NodeTable, NONE } from "./node-table.js";
import type { TokenTable } from "./tokens.js";

export interface Token<Kind extends string = string> extends Span {
  readonly kind: Kind;
  readonly index: number;
  readonly text: string;
}

export type NodeKindOf<File extends SyntaxFile> = File["table"]["kinds"][number];
export type TokenKindOf<File extends SyntaxFile> = File["tokens"]["kinds"][number];

/** A parsed file of any language. Tokens and nodes become objects only when something asks for them. */
export class SyntaxFile<Kind extends string = string, Tokens extends TokenTable = TokenTable> implements Source {
  readonly text: string;
  readonly #nodes = new Map<number, SyntaxNode<this>>();
  #table: NodeTable<Kind> | (() => NodeTable<Kind>);

  /** A function in the place of the table is called when the nodes are first needed. */
  constructor(
    readonly path: string,
    readonly tokens: Tokens,
    table: NodeTable<Kind> | (() => NodeTable<Kind>),
  ) {
    this.text = tokens.text;
    this.#table = table;
  }

  get table(): NodeTable<Kind> {
    if (typeof this.#table === "function") this.#table = this.#table();
    return this.#table;
  }

  token(index: number): Token<Tokens["kinds"][number]> {
    const { tokens } = this;
    return {
      kind: tokens.kind(index),
      index,
      start: tokens.start(index),
      end: tokens.end(index),
      text: tokens.spelling(index),
    };
  }

  /** The same object for an id each time. */
  node(id: number): SyntaxNode<this> {
    let node = this.#nodes.get(id);
    if (!node) this.#nodes.set(id, (node = new SyntaxNode(this, id)));
    return node;
  }

  /** The nodes of a kind, each after those inside it. */
  nodes(kind: Kind): SyntaxNode<this>[] {
    return this.table.idsOf(kind).map((id) => this.node(id));
  }

  /** The nodes that have no parent, in source order. */
  get roots(): SyntaxNode<this>[] {
    return this.table.children(NONE).map((id) => this.node(id));
  }

  /** The innermost node that holds a token. */
  nodeAt(token: number): SyntaxNode<this> | undefined {
    const id = this.table.owner(token);
    return id === NONE ? undefined : this.node(id);
  }
}

export class SyntaxNode<File extends SyntaxFile = SyntaxFile> implements Span {
  readonly kind: NodeKindOf<File>;
  readonly first: Token<TokenKindOf<File>>;
  readonly last: Token<TokenKindOf<File>>;
  readonly start: number;
  readonly end: number;

  constructor(
    readonly file: File,
    /** Its place in the file's node table. */
    readonly id: number,
  ) {
    const [first, last] = [file.table.first(id), file.table.last(id)];
    this.kind = file.table.kinds[id] as NodeKindOf<File>;
    this.first = file.token(first);
    this.last = first === last ? this.first : file.token(last);
    this.start = this.first.start;
    this.end = this.last.end;
  }

  get text(): string {
    return this.file.text.slice(this.start, this.end);
  }

  get parent(): SyntaxNode<File> | undefined {
    const parent = this.file.table.parent(this.id);
    return parent === NONE ? undefined : this.file.node(parent);
  }

  /** In source order. */
  get children(): SyntaxNode<File>[] {
    return this.file.table.children(this.id).map((id) => this.file.node(id));
  }

  /** Its first child of a kind. */
  child(kind: NodeKindOf<File>): SyntaxNode<File> | undefined {
    const { table } = this.file;
    const id = table.children(this.id).find((child) => table.kinds[child] === kind);
    return id === undefined ? undefined : this.file.node(id);
  }

  /** Its first token of a kind that lies in none of its children, such as the `rec` of a `let`. */
  ownToken(kind: TokenKindOf<File>): Token<TokenKindOf<File>> | undefined {
    const { table, tokens } = this.file;
    let index = this.first.index;
    for (const child of [...table.children(this.id), NONE]) {
      const end = child === NONE ? this.last.index + 1 : table.first(child);
      for (; index < end; index++) if (tokens.kind(index) === kind) return this.file.token(index);
      index = table.last(child) + 1;
    }
    return undefined;
  }
}

import type { Surroundings } from "../engine/surroundings.js";
import { SearchableFile } from "../rules/searchable.js";
import type { NodeTable } from "../syntax/node-table.js";
import type { TokenTable } from "../syntax/tokens.js";
import type { SyntaxFile, SyntaxNode } from "../syntax/tree.js";
import type { OcamlProject } from "./manifests/project.js";
import type { Reference, ScopeGrammar } from "./scopes/declarations.js";
import { environmentOf } from "./scopes/environment.js";
import type { Contents } from "./scopes/lookup.js";
import type { Meaning } from "./scopes/meaning.js";
import { Scopes } from "./scopes/scopes.js";
import { interfaceOf } from "./scopes/units.js";

/** A reference, with the node that holds it. */
export interface Use<File extends SyntaxFile = SyntaxFile> {
  readonly node: SyntaxNode<File>;
  readonly reference: Reference;
}

/** A file of OCaml or Reason, which differ in their trees and agree in what their names mean. */
export abstract class MlFile<
  Kind extends string = string,
  Tokens extends TokenTable = TokenTable,
> extends SearchableFile<Kind, Tokens> {
  #scopes: Scopes | undefined;

  constructor(
    path: string,
    tokens: Tokens,
    table: NodeTable<Kind> | (() => NodeTable<Kind>),
    readonly surroundings: Surroundings<OcamlProject> = {},
  ) {
    super(path, tokens, table);
  }

  protected abstract get grammar(): ScopeGrammar<this>;

  get scopes(): Scopes {
    const { path, surroundings } = this;
    const { neighbours } = surroundings;
    return (this.#scopes ??= new Scopes(
      path,
      this.grammar.declarationsOf(this),
      environmentOf(path, surroundings),
      () => neighbours && interfaceOf(neighbours.absolute(path), neighbours),
    ));
  }

  /** What other files see of it, or nothing if that cannot be told. */
  get exports(): Contents | undefined {
    return this.scopes.exports;
  }

  referencesOf(node: SyntaxNode<this>): Reference[] {
    return this.grammar.referencesOf(node);
  }

  /** What the name in a node refers to. Nothing for a node that is no use of a value, a type, a module or a class. */
  resolve(node: SyntaxNode<this>): Meaning | undefined {
    const reference = this.referencesOf(node).find(({ isQualifier }) => !isQualifier);
    return reference && this.scopes.resolve(reference);
  }

  /** The uses whose path has one of some names anywhere in it, in source order. It passes over all other nodes. */
  usesOf(names: Iterable<string>): Use<this>[] {
    const wanted = new Set(names);
    const nodes = new Set([...wanted].flatMap((name) => this.grammar.mentionsOf?.(this, name) ?? this.#spelling(name)));
    const startOf = ({ node, reference }: Use<this>): number => reference.path[0]?.start ?? node.start;
    return [...nodes]
      .flatMap((node) => this.referencesOf(node).map((reference) => ({ node, reference })))
      .filter(({ reference }) => reference.path.some(({ name }) => wanted.has(name)))
      .sort((a, b) => startOf(a) - startOf(b));
  }

  #spelling(name: string): SyntaxNode<this>[] {
    const tokens = this.tokens.holding(name).filter((token) => this.tokens.spelling(token).endsWith(name));
    return tokens.flatMap((token) => this.nodeAt(token) ?? []);
  }
}

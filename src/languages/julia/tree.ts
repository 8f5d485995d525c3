import type { Source } from "../../engine/definitions.js";
import type { SourceError } from "../../engine/errors.js";
import type { Surroundings } from "../../engine/surroundings.js";
import { SearchableFile } from "../../rules/searchable.js";
import type { RuleSyntax } from "../../rules/syntax.js";
import type { SyntaxNode } from "../../syntax/tree.js";
import { type Directive, directivesOf } from "./directives.js";
import { OLDEST_EDITION } from "./editions.js";
import { type Fusion, fusionsOf } from "./fusions.js";
import { Gap, type Tokens } from "./lexer/tokens.js";
import type { NodeKind } from "./node-kinds.js";
import { read, type Reading } from "./reading.js";
import { juliaRules } from "./rules/syntax.js";
import type { Meaning } from "./scopes/meaning.js";
import { Scopes } from "./scopes/scopes.js";

export type JuliaNode = SyntaxNode<JuliaFile>;

/** Code that only 1.14 can read. */
interface Hint {
  readonly offset: number;
  readonly detail: string;
}

/**
 * A file that lexes, whose edition can change from one statement to the next. Its tree is built on first use, and
 * asking for a node throws the file's `fault`, if it has one.
 */
export class JuliaFile extends SearchableFile<NodeKind, Tokens> {
  readonly #reading: Reading;
  #directives: readonly Directive[] | undefined;
  #scopes: Scopes | undefined;

  /** `opening` is the edition of the code above the first directive. */
  constructor(
    source: Source,
    readonly opening: string,
    readonly surroundings: Surroundings = {},
  ) {
    const reading = read(source, opening);
    super(source.path, reading.tokens, () => {
      const { tree, fault } = reading.outcome();
      if (fault) throw fault;
      return tree.table;
    });
    this.#reading = reading;
  }

  protected get ruleSyntax(): RuleSyntax {
    return juliaRules;
  }

  get scopes(): Scopes {
    return (this.#scopes ??= new Scopes(this, this.surroundings.neighbours));
  }

  /** What the name or the path in a node refers to. Nothing for a label, the field of a value, or any other node. */
  resolve(node: JuliaNode): Meaning | undefined {
    return this.scopes.resolve(node);
  }

  /** Its first syntax error. */
  get fault(): SourceError | undefined {
    return this.#reading.outcome().fault;
  }

  get directives(): readonly Directive[] {
    return (this.#directives ??= directivesOf(this));
  }

  /** The edition that the file's own directives give an offset, if they give it one. */
  directedEdition(offset: number): string | undefined {
    return this.#reading.directedEdition(offset);
  }

  /** Whether the code at an offset is said to be in 1.13. */
  isOld(offset: number): boolean {
    return (this.directedEdition(offset) ?? this.opening) === OLDEST_EDITION;
  }

  /** Whether it parses only as 1.14, though some of it is said to be in 1.13. */
  get isAhead(): boolean {
    return this.#reading.outcome().misfit !== undefined;
  }

  /** Those in the code that is said to be in 1.13. */
  get fusions(): Fusion[] {
    return fusionsOf(this).filter(({ start }) => this.isOld(start));
  }

  /** What shows that the file is ahead. Most files have nothing of the kind, and need no parse to tell. */
  get hint(): Hint | undefined {
    const { tokens } = this;
    const groups = tokens.spelled("typegroup");
    const labels = [...tokens.spelled("break"), ...tokens.spelled("continue")]
      .map((index) => index + 1)
      .filter((index) => tokens.gap(index) === Gap.Space && ["name", "quoted-name"].includes(tokens.kind(index)));
    if (groups.length + labels.length + tokens.fusions.length === 0) return undefined;
    const { misfit } = this.#reading.outcome();
    if (misfit === undefined) return undefined;
    const at = (index: number, detail: string): Hint => ({ offset: tokens.start(index), detail });
    const hints = [
      ...this.nodes("TypeGroup").map(({ first }) => at(first.index, "typegroup block")),
      ...this.nodes("Label").map(({ first: { index } }) => at(index - 1, tokens.spelling(index - 1, index))),
      ...this.fusions.map(({ index }) => at(index, tokens.spelling(index))),
    ]
      .filter(({ offset }) => this.isOld(offset))
      .sort((a, b) => a.offset - b.offset);
    return hints.findLast(({ offset }) => offset <= misfit) ?? hints[0];
  }

  /** Where `typegroup` is a name that 1.14 takes for the keyword. In `"$typegroup"` it does not. */
  typegroupNames(): JuliaNode[] {
    return this.tokens
      .spelled("typegroup")
      .flatMap((index) => this.nodeAt(index) ?? [])
      .filter(({ kind, parent }) => kind === "Name" && parent?.kind !== "InterpolatedString");
  }
}

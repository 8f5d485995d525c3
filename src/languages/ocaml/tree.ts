import type { SourceError } from "../../engine/errors.js";
import { isTooDeep } from "../../engine/limits.js";
import type { Surroundings } from "../../engine/surroundings.js";
import { versionOf } from "../../ml/editions.js";
import { MlFile } from "../../ml/file.js";
import type { OcamlProject } from "../../ml/manifests/project.js";
import type { ScopeGrammar } from "../../ml/scopes/declarations.js";
import type { Contents } from "../../ml/scopes/lookup.js";
import type { RuleSyntax } from "../../rules/syntax.js";
import type { SyntaxNode } from "../../syntax/tree.js";
import type { Branches } from "./cppo/branches.js";
import { isDialect } from "./dialects.js";
import type { Binding } from "./lexer/directives.js";
import type { Tokens } from "./lexer/tokens.js";
import type { NodeKind } from "./node-kinds.js";
import type { Reading } from "./reading.js";
import { ocamlRules } from "./rules/syntax.js";
import { SCOPE_GRAMMAR } from "./scopes/grammar.js";

export type OcamlNode = SyntaxNode<OcamlFile>;

/** A file's text as a whole, which all its readings share. */
export interface Whole {
  readonly tokens: Tokens;
  /** Nothing in a file without directives. */
  readonly branches?: Branches;
}

/**
 * A file that lexes. Its tree is built on first use, and has no nodes if the code does not parse. With cppo, its own
 * tokens and nodes are those of its first reading.
 */
export class OcamlFile extends MlFile<NodeKind, Tokens> {
  /** The tokens of all cppo's branches and macro bodies. Without cppo, they are `tokens`. */
  readonly everyToken: Tokens;
  readonly edition: string;
  readonly #whole: Whole;
  readonly #ways: readonly [Reading, ...Reading[]];
  #readings: readonly OcamlFile[] | undefined;
  #isPlain: boolean | undefined;

  constructor(whole: Whole, ways: readonly [Reading, ...Reading[]], surroundings?: Surroundings<OcamlProject>) {
    const [first] = ways;
    super(first.path, first.tokens, () => first.outcome.table, surroundings);
    this.everyToken = whole.tokens;
    this.edition = first.edition;
    this.#whole = whole;
    this.#ways = ways;
  }

  protected get ruleSyntax(): RuleSyntax {
    return ocamlRules;
  }

  protected get grammar(): ScopeGrammar<this> {
    return SCOPE_GRAMMAR as ScopeGrammar<this>;
  }

  override get exports(): Contents | undefined {
    return this.#ways[0].outcome.fault ? undefined : super.exports;
  }

  /** What cppo, ocamllex or the parser generator binds. */
  get bindings(): readonly Binding[] {
    return this.everyToken.bindings;
  }

  /** One for each way through cppo's conditionals, the newest compiler's first. Together they take every branch. */
  get readings(): readonly OcamlFile[] {
    return (this.#readings ??=
      this.#ways.length === 1 ? [this] : this.#ways.map((way) => new OcamlFile(this.#whole, [way], this.surroundings)));
  }

  /** The first syntax error of any reading. */
  get fault(): SourceError | undefined {
    return this.#ways.find(({ outcome }) => outcome.fault)?.outcome.fault;
  }

  /** Whether it has been parsed already, into one tree that holds all its tokens. */
  get hasWholeTree(): boolean {
    return this.tokens === this.everyToken && !this.#whole.branches && this.#ways[0].isParsed && !this.fault;
  }

  /** The first use as a name of a word that its edition reserves. It does not keep the tree from being built. */
  get keywordFault(): SourceError | undefined {
    return this.#ways.find(({ outcome }) => outcome.keywordFault)?.outcome.keywordFault;
  }

  /** False if its `fault` may be no mistake: it is camlp4, a template, or made whole only by cppo's macros. */
  get isPlain(): boolean {
    const isCertain = ({ outcome: { fault }, guesses }: Reading): boolean =>
      fault !== undefined && guesses < 2 && !isTooDeep(fault);
    return (this.#isPlain ??=
      !this.fault || (this.#ways.some(isCertain) && !isDialect(this.path, this.everyToken, this.surroundings)));
  }

  /** False where cppo keeps the text at an offset from a compiler, whatever the build's flags. */
  isReadBy(version: string, offset: number): boolean {
    return this.#whole.branches?.isReadBy(versionOf(version).split(".").map(Number), offset) ?? true;
  }

  /** The innermost node around the token that starts at an offset, in the first reading that has one. */
  leafAt(offset: number): OcamlNode | undefined {
    for (const reading of this.readings) {
      const index = reading.tokens.indexAt(offset);
      const node = reading.tokens.start(index) === offset ? reading.nodeAt(index) : undefined;
      if (node) return node;
    }
    return undefined;
  }
}

// What a language tells the matcher: its names, calls, precedence and effects, and how to bind a value.
import type { Edit, Span } from "../engine/edits.js";
import type { SyntaxFile, SyntaxNode } from "../syntax/tree.js";

export type Category = "expression" | "type";

/** What a rule that is a bare path may be about. */
export type NameKind = "value" | "type" | "module" | "constructor";

/** Something outside the project that a pattern names. */
export interface Name {
  readonly kind: NameKind;
  /** In full. */
  readonly path: readonly string[];
  /** As the pattern has it. */
  readonly written: readonly string[];
}

/** Whether a use means a name. A text is the reason why that cannot be told. */
export type Verdict = boolean | string;

/** A use of a path, and the edits that rename it, or why there are none. */
export interface Renaming extends Span {
  readonly outcome: readonly Edit[] | string;
}

export interface Names<File extends SyntaxFile> {
  /** The segments of a text that is nothing but a path, with the kinds of thing that it could name. */
  pathIn(text: string): readonly Name[];
  /** What a node of a pattern names, unless the pattern binds it. */
  nameOf(node: SyntaxNode<File>): Name | undefined;
  /** A name that a node of a pattern spells among its own tokens, as a JSX element does its tag. */
  heldBy?(node: SyntaxNode<File>): Name | undefined;
  /** The nodes that may mean a name, however they spell it. */
  usesOf(file: File, name: Name): SyntaxNode<File>[];
  judge(use: SyntaxNode<File>, name: Name): Verdict;
  /**
   * The text that a node of a rewrite needs to keep its meaning in the place of `site`, or nothing if it is shadowed
   * there. It follows the way in which the site spells the names that were matched.
   */
  spell(
    node: SyntaxNode<File>,
    site: SyntaxNode<File>,
    matched: ReadonlyMap<SyntaxNode<File>, Name>,
  ): string | undefined;
  /** Every use of a path, also as the start of a longer one. Without `to`, the outcomes hold no edits or a doubt. */
  renamings(file: File, from: Name, to?: Name): Renaming[];
  /** The variables that a pattern binds, each with the places that spell it. A pun has none, as it cannot be renamed. */
  variablesOf(pattern: File): ReadonlyMap<string, readonly Span[]>;
  /** Whether a pattern binds a variable around one of its nodes. */
  isBoundAt(variable: string, node: SyntaxNode<File>): boolean;
  /** Whether a pattern assigns to a variable that it does not declare, and so to any of that name around it. */
  reachesOut?(pattern: File, variable: string): boolean;
  /** The modules that a pattern opens around one of its nodes. */
  opensAround?(node: SyntaxNode<File>): string[];
}

export interface Argument<File extends SyntaxFile = SyntaxFile> {
  /** With its label. */
  readonly whole: SyntaxNode<File>;
  /** Nothing for a splat or the like, which only `$$$` can take. */
  readonly value?: SyntaxNode<File>;
  readonly label?: string;
  /** What makes the value's text an expression of its own, where it is none. The result needs no parentheses. */
  readonly detach?: readonly Edit[];
  /** It stands in a part of the list that must come last, as after Julia's `;`. */
  readonly isApart?: boolean;
  /** It is the first argument, but stands after the call, as a `do` block does. */
  readonly trails?: boolean;
}

/** `?x` and `~x` are one label. */
export const labelOf = ({ label }: Argument): string | undefined => label?.replace(/^[~?]/, "");

/** An argument that a `$$$` gives way to. */
export interface Spreading {
  readonly text: string;
  readonly isApart?: boolean;
}

/** The match or the rewrite of a rule. */
export interface Side<File extends SyntaxFile> {
  readonly root: SyntaxNode<File>;
  holeAt(node: SyntaxNode<File>): { readonly name: string } | undefined;
}

export interface Call<File extends SyntaxFile = SyntaxFile> {
  readonly callee: SyntaxNode<File>;
  /** In the order in which the function takes them. */
  readonly arguments: readonly Argument<File>[];
  /** The callee stands between or before its operands, so a name cannot take its place. */
  readonly isOperator?: boolean;
  /** Where it is `x |> f a`: the node of `f a`. The last argument is then `x`. */
  readonly unpiped?: SyntaxNode<File>;
  /** What else there is to it, such as "broadcast". */
  readonly manner?: string;
}

export interface RuleSyntax<File extends SyntaxFile = SyntaxFile> {
  readonly language: string;
  /** What goes before and after a pattern to make it a file. */
  readonly frames: Partial<Record<Category, readonly [string, string]>>;
  /** Throws a `SourceError`. */
  parse(text: string): File;
  /** Makes holes of the names that a rewrite's strings interpolate, since `"$A"` has only one dollar for both. */
  interpolations?(rewrite: File, holes: ReadonlySet<string>): Edit[];
  /** The trees to search, where a file has several. It throws a `SourceError` if there is none. */
  readingsOf?(file: File): readonly File[];
  readonly names: Names<File>;

  /** What lies in parentheses that only group. */
  grouped(node: SyntaxNode<File>): SyntaxNode<File> | undefined;
  /** A token that may be left out, such as a last separator. */
  isOptional(file: File, token: number): boolean;
  /** What the white space in a node says, where it says something, as in the rows of a matrix. */
  shapeOf?(node: SyntaxNode<File>): string | undefined;
  /** Whether something else may be written in a node's place. A pun or an infix operator has no such place. */
  isReplaceable(node: SyntaxNode<File>): boolean;
  /** A line may end between any two tokens. */
  readonly isFreeForm: boolean;
  /** Where that is not so: whether a line may end just before a node. */
  mayBreakBefore?(node: SyntaxNode<File>): boolean;
  /** A `'` after a name is an operator, and no part of the name. */
  readonly hasPrimeOperator?: boolean;
  /** Matches a comment that runs to the end of its line. */
  readonly lineComment?: RegExp;

  /** However it is spelled: with pipes, operators or blocks. */
  callOf(node: SyntaxNode<File>): Call<File> | undefined;
  /** Puts any number of arguments in the place of one. */
  spread(place: SyntaxNode<File>, texts: readonly Spreading[]): Edit[];
  /** Where `f a b` is `(f a) b`: applies an expression to one more argument. */
  applied?(node: SyntaxNode<File>, argument: string): Edit[];
  /** Gives an argument another label. */
  relabel?(argument: Argument<File>, label: string): Edit;
  /** Why what stands around a match forbids its rewrite, if it does. `result` is the rewrite with its bindings. */
  objection?(
    site: SyntaxNode<File>,
    match: Side<File>,
    rewrite: Side<File>,
    result: SyntaxNode<File>,
  ): string | undefined;
  /** Makes a rewrite work in the `manner` of the call that it replaces, if it can. */
  inManner?(rewrite: Side<File>, match: Side<File>): Edit[] | undefined;

  /** `edge` is the node that would go in the place, and then the nodes in it that end where it ends. */
  needsParentheses(edge: readonly SyntaxNode<File>[], place: SyntaxNode<File>): boolean;

  /** A name, a literal or a function, or no expression at all. */
  isValue(node: SyntaxNode<File>): boolean;
  /** Whether its parent may evaluate a node later, several times or never. */
  isDeferred(node: SyntaxNode<File>): boolean;
  /** Why a hole's text would mean something else at its place in the rewrite than at that in the match, if it would. */
  displacement?(filling: SyntaxNode<File>, from: SyntaxNode<File>, to: SyntaxNode<File>): string | undefined;
  /** Arguments are evaluated from left to right. */
  readonly isOrdered: boolean;
  /** What goes before and after an expression to evaluate some others first. A value with no name is dropped. */
  bind(values: readonly { readonly name?: string; readonly text: string }[]): readonly [string, string];
}

export const samePath = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((name, index) => name === b[index]);

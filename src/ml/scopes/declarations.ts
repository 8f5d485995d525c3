// What a language tells the resolver of its tree: each declaration, and the stretch of the text that sees it.
import type { Span } from "../../engine/edits.js";
import type { SyntaxFile, SyntaxNode } from "../../syntax/tree.js";

/** Operators are values. A class counts as a module whose members are its instance variables. */
export type Namespace = "value" | "type" | "module" | "module type" | "class";

/** One name of a path, without the `\#` of a raw identifier. */
export interface Segment extends Span {
  readonly name: string;
  /** The functor applications that follow it, as in `F(X).t`. */
  readonly applications?: number;
}

/** A use of a name. An operator is spelled as OCaml spells it, without parentheses. */
export interface Reference {
  readonly namespace: Namespace;
  readonly path: readonly Segment[];
  /** It is a label or a field too, as in `~x` and `{ x }`. */
  readonly isPun?: boolean;
  /** It is the module in front of a constructor or a field, as in `M.A` and `r.M.x`. */
  readonly isQualifier?: boolean;
}

/** A module, a module type or a class, as far as it decides which names it holds. */
export type ModuleTerm =
  | { readonly kind: "path"; readonly reference: Reference }
  /** The declarations whose `body` is this offset. */
  | { readonly kind: "body"; readonly start: number }
  | { readonly kind: "functor"; readonly parameter?: ModuleTerm; readonly result: ModuleTerm }
  /** The type that a functor asks of its argument. */
  | { readonly kind: "parameter"; readonly functor: ModuleTerm }
  /** The module that a module or a module type holds under a name. */
  | { readonly kind: "member"; readonly module: ModuleTerm; readonly name: string }
  /** What the file's interface declares. */
  | { readonly kind: "interface" }
  | { readonly kind: "application"; readonly functor: ModuleTerm; readonly argument?: ModuleTerm }
  /** `(module : type)`: the type decides which names there are. */
  | { readonly kind: "constraint"; readonly module: ModuleTerm; readonly type: ModuleTerm }
  /** `module type of M` */
  | { readonly kind: "type of"; readonly module: ModuleTerm }
  /** `S with type t := …`, for each name that `:=` takes out of its top level. */
  | { readonly kind: "without"; readonly type: ModuleTerm; readonly namespace: Namespace; readonly name: string }
  /** `S with module M = N` or `with module type T = U`, which can give the member more names than `S` does. */
  | {
      readonly kind: "with";
      readonly type: ModuleTerm;
      readonly namespace: Namespace;
      readonly name: string;
      readonly definition: ModuleTerm;
    }
  /** Completes "its members are unknown, since …". */
  | { readonly kind: "opaque"; readonly reason: string };

/** The `body` of a file's own items. */
export const TOP_LEVEL = -1;

interface Placed {
  /** Any two such spans are nested or apart. */
  readonly visible: Span;
  /** Where the structure, signature or object starts that it is a member of, if it is one. */
  readonly body?: number;
}

export interface Binder extends Placed {
  readonly namespace: Namespace;
  readonly name: string;
  /** The name where it is bound. */
  readonly at: Span;
  /** For a module, a module type or a class. */
  readonly definition?: () => ModuleTerm;
}

/** `open` in any form. With a `body`, it is `include` or `inherit`. */
export interface Opening extends Placed {
  /** The module's expression. */
  readonly at: Span;
  readonly opens: () => ModuleTerm;
}

export type Declaration = Binder | Opening;

/** In any order. Of two that come into view at one offset, the one whose `at` is later hides the other. */
export interface Declarations {
  /** Every opening is among them. */
  readonly first: readonly Declaration[];
  /** Further binders, each given once. Afterwards all with the name have been given, or without a name all of them. */
  more?(name?: string): readonly Declaration[];
}

/** What the resolver asks of a language. */
export interface ScopeGrammar<File extends SyntaxFile> {
  declarationsOf(file: File): Declarations;
  /** The uses of names that a node holds in its own tokens, and none for a node that holds no use. */
  referencesOf(node: SyntaxNode<File>): Reference[];
  /** The nodes that may hold a use of a name, for a language that spells some names otherwise than OCaml. */
  mentionsOf?(file: File, name: string): SyntaxNode<File>[];
}

export const opaqueTerm = (reason: string): ModuleTerm => ({ kind: "opaque", reason });

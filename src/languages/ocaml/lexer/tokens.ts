import { TokenTable } from "../../../syntax/tokens.js";
import type { Binding, Directive } from "./directives.js";
import { Grammar } from "./grammar.js";

// prettier-ignore
export const KEYWORDS = [
  "_", "and", "as", "assert", "begin", "class", "constraint", "do", "done", "downto", "else", "end", "exception",
  "external", "false", "for", "fun", "function", "functor", "if", "in", "include", "inherit", "initializer", "lazy",
  "let", "match", "method", "module", "mutable", "new", "object", "of", "open", "or", "private", "rec", "sig", "struct",
  "then", "to", "true", "try", "type", "val", "virtual", "when", "while", "with",
] as const;

// prettier-ignore
export const PUNCTUATION = [
  "(", ")", "[", "]", "{", "}", "[|", "|]", "[<", "[>", ">]", "{<", ">}", "[@", "[@@", "[@@@", "[%", "[%%", ",", ";",
  ";;", ":", "::", ":=", ":>", ".", "..", "->", "<-", "|", "||", "&", "&&", "=", "<", ">", "+", "+.", "+=", "-", "-.",
  "*", "%", "!", "?", "~", "#", "'", "`",
] as const;

export type TokenKind =
  | (typeof KEYWORDS)[number]
  | (typeof PUNCTUATION)[number]
  | "name" // lowercase or raw; also a word that only some editions reserve
  | "capitalized"
  | "label" // ~name:
  | "optional-label" // ?name:
  | "number"
  | "character"
  | "string"
  | "quoted-extension" // {%name|…|}
  | "quoted-item" // {%%name|…|}
  | "placeholder" // $1 and $startpos, which a parser generator replaces
  | "prefix-operator"
  | "comparison-operator" // starts with one of = < > | & $, or is !=
  | "concatenation-operator" // starts with @ or ^
  | "sum-operator"
  | "product-operator" // also mod, land, lor and lxor
  | "power-operator" // also lsl, lsr and asr
  | "hash-operator"
  | "dot-operator"
  | "let-operator"
  | "and-operator"
  | "grammar-name" // a name in the grammar of a .mll or .mly file, which the generator copies into OCaml code
  | "boundary"; // where such a grammar gives way to OCaml, or takes over again

export const RAW_PREFIX = "\\#";

/** What the OCaml after a boundary is. A block of ocamllex is a header or an action by its place. */
export type Embedding = "Header" | "Action" | "EmbeddedType" | "FunctorParameter";

/** The tokens are the same in every edition. Comments, directives and white space lie between them. */
export class Tokens extends TokenTable<TokenKind> {
  /** cppo's, in order. */
  readonly directives: Directive[] = [];
  /** What cppo, ocamllex or the parser generator binds. */
  readonly bindings: Binding[] = [];
  readonly grammar = new Grammar();
  /** By the index of the boundary that opens it. */
  readonly embeddings = new Map<number, Embedding>();
}

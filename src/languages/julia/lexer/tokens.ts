import type { Span } from "../../../engine/edits.js";
import type { SourceError } from "../../../engine/errors.js";
import { TokenTable } from "../../../syntax/tokens.js";

// prettier-ignore
export const KEYWORDS = [
  "baremodule", "begin", "break", "catch", "const", "continue", "do", "else", "elseif", "end", "export", "finally",
  "for", "function", "global", "if", "import", "let", "local", "macro", "module", "quote", "return", "struct", "try",
  "using", "while",
] as const;

/** Operators are told apart as far as the grammar does. Most kinds also hold the forms with a dot or a suffix. */
export type OperatorKind =
  | ("=" | "~" | "?" | "||" | "&&" | "<|" | "|>" | ":" | "..." | "$" | "&" | "⋆" | "::" | "." | "->" | "'")
  | "update" // += .= :=
  | "definition" // ≔ and its kin, which bind like = and are names too
  | "pair"
  | "arrow"
  | "comparison"
  | "subtype" // <: >:
  | "range" // .. …
  | "plus"
  | "sign" // + - ± ∓, which can also be prefixes
  | "times"
  | "rational"
  | "shift"
  | "power"
  | "negation" // ! ¬
  | "radical";

export type TokenKind =
  | (typeof KEYWORDS)[number]
  | OperatorKind
  | ("in" | "isa" | "where" | "(" | ")" | "[" | "]" | "{" | "}" | "," | ";" | "@")
  | "name" // also a word that is a keyword only in some places, such as `mutable` and `typegroup`
  | "quoted-name" // var"…"
  | "boolean"
  | "number"
  | "character"
  | "command"
  | "string"
  // The pieces of a string around its interpolations: `"…$`, `…$` and `…"`.
  | "string-head"
  | "string-middle"
  | "string-tail";

/** The words that can name a string macro. */
export const PREFIX_WORDS: ReadonlySet<string | undefined> = new Set(["name", "in", "isa", "where"]);

/** What parts a token from the one before it. A comment is a space. */
export const Gap = { None: 0, Space: 1, Line: 2, Lines: 3 } as const;
export type Gap = (typeof Gap)[keyof typeof Gap];

export class Tokens extends TokenTable<TokenKind> {
  readonly gaps: Gap[] = [];
  /** The operators that end elsewhere in 1.14 than in 1.13, such as `+%`, as 1.13 reads them. */
  readonly fusions: Span[] = [];
  /** The first malformed literal or operator. It leaves no doubt about the tokens after it. */
  fault: SourceError | undefined;

  gap(index: number): Gap {
    return this.gaps[index] ?? Gap.Lines;
  }

  /** Whether a token stands right against the one before it. */
  touches(index: number): boolean {
    return this.gaps[index] === Gap.None;
  }

  is(index: number, spelling: string): boolean {
    const start = this.start(index);
    return this.end(index) - start === spelling.length && this.text.startsWith(spelling, start);
  }

  /** The tokens that are spelled so, in order. */
  spelled(spelling: string): number[] {
    return this.holding(spelling).filter((index) => this.is(index, spelling));
  }
}

/**
 * "grammar": a name that the generator binds in OCaml code. "symbol": a nonterminal, or a rule's parameter.
 * "symbol-pun": both, as in Menhir's `~ = name`.
 */
export type GrammarRole = "grammar" | "symbol" | "symbol-pun";

/** What the grammar of a `.mly` file says of its names. */
export class Grammar {
  /** By offset. It is empty for a lexer, all of whose names are bound in OCaml code. */
  readonly roles = new Map<number, GrammarRole>();
  /** The nonterminals that the file defines for itself alone. */
  readonly private = new Set<string>();
  /** Those that have a `%type`. */
  readonly typed = new Set<string>();
  /** It has syntax that ocamlyacc lacks. */
  needsMenhir = false;
}

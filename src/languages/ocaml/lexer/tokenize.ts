import type { Source } from "../../../engine/definitions.js";
import type { Span } from "../../../engine/edits.js";
import { SourceError } from "../../../engine/errors.js";
import { shebangEnd } from "./directives.js";
import { readParserDefinition } from "./menhir.js";
import { readLexerDefinition } from "./ocamllex.js";
import { Scanner } from "./scanner.js";
import type { Tokens } from "./tokens.js";

export interface Lexed {
  /** As many as could be read. */
  readonly tokens: Tokens;
  readonly fault?: SourceError;
}

/** With `skipped`, it reads what cppo would pass on: not those branches, and not the bodies of macros. */
export function tokenize({ path, text }: Source, skipped?: readonly Span[]): Lexed {
  const scanner = new Scanner(text, skipped);
  const { tokens } = scanner;
  try {
    scanner.at = shebangEnd(text);
    if (path.endsWith(".mll")) readLexerDefinition(scanner);
    else if (path.endsWith(".mly")) readParserDefinition(scanner);
    else scanner.readUpTo(text.length);
    return { tokens };
  } catch (fault) {
    if (fault instanceof SourceError) return { tokens, fault };
    throw fault;
  } finally {
    tokens.push("end-of-file", text.length, text.length);
  }
}

import type { Source } from "../../engine/definitions.js";
import type { Span } from "../../engine/edits.js";
import { SourceError } from "../../engine/errors.js";
import { type Binding, shebangEnd } from "./old-lexer/directives.js";
import { readParserDefinition } from "./old-lexer/menhir.js";
import { readLexerDefinition } from "./old-lexer/ocamllex.js";
import { Scanner } from "./old-lexer/scanner.js";
import type { Tokens } from "./old-lexer/tokens.js";

/** A file as tokens. They are the same in every edition: whether a word is a keyword is judged use by use. */
export interface OcamlFile extends Source {
  readonly tokens: Tokens;
  /** What cppo, ocamllex or the parser generator binds. */
  readonly bindings: readonly Binding[];
}

export function parse(source: Source): OcamlFile {
  const { file, fault } = parseUntilFault(source);
  if (fault) throw fault;
  return file;
}

/** As much of a file as can be read. */
export function parseUntilFault({ path, text }: Source): { file: OcamlFile; fault?: SourceError } {
  const scanner = new Scanner(text);
  const file = { path, text, tokens: scanner.tokens, bindings: scanner.bindings };
  try {
    scanner.at = shebangEnd(text);
    if (path.endsWith(".mll")) readLexerDefinition(scanner);
    else if (path.endsWith(".mly")) readParserDefinition(scanner);
    else scanner.readUpTo(text.length);
    return { file };
  } catch (fault) {
    if (fault instanceof SourceError) return { file, fault };
    throw fault;
  }
}

export function comments(source: Source): readonly Span[] {
  return parseUntilFault(source).file.tokens.comments;
}

/** Whether a word stands anywhere in a text, even in a comment. It costs far less than reading the tokens. */
export function mentions(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/\w/.test(text.charAt(at - 1)) && !/[\w']/.test(text.charAt(at + word.length))) return true;
  }
  return false;
}

import type { Span } from "../../../engine/edits.js";
import { SourceError } from "../../../engine/errors.js";
import type { Scanner } from "./scanner.js";
import { Kind } from "./tokens.js";

/** Reads the OCaml code between a generator's delimiters, of which the first is at the scanner's position. */
export function readCode(scanner: Scanner, opening: string, closing: string): Span {
  const { text, tokens, at: start } = scanner;
  scanner.take(Kind.Boundary, start + opening.length);
  let braces = 0;
  while (scanner.skipTrivia()) {
    if (braces <= 0 && text.startsWith(closing, scanner.at)) {
      scanner.take(Kind.Boundary, scanner.at + closing.length);
      return { start, end: scanner.at };
    }
    if (braces === 0 && text.startsWith(`>${closing}`, scanner.at)) scanner.take(Kind.Symbol, scanner.at + 1);
    else scanner.readToken();
    const symbol = tokens.code(tokens.length - 1);
    if (symbol.startsWith("{")) braces++;
    else if (symbol.endsWith("}")) braces--;
  }
  throw new SourceError(`this ${opening} is never closed`, start);
}

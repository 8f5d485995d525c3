import type { Span } from "../../../engine/edits.js";
import { SourceError } from "../../../engine/errors.js";
import type { Scanner } from "./scanner.js";
import type { Embedding } from "./tokens.js";

/** Takes the delimiter after which a generator's file is OCaml. */
export function openCode(scanner: Scanner, end: number, embedding: Embedding): void {
  scanner.tokens.embeddings.set(scanner.tokens.length, embedding);
  scanner.take("boundary", end);
}

/** Reads the OCaml code between a generator's delimiters, of which the first is at the scanner's position. */
export function readCode(scanner: Scanner, opening: string, closing: string, embedding: Embedding): Span {
  const { text, tokens, at: start } = scanner;
  openCode(scanner, start + opening.length, embedding);
  let braces = 0;
  while (scanner.skipTrivia()) {
    if (braces <= 0 && text.startsWith(closing, scanner.at)) {
      scanner.take("boundary", scanner.at + closing.length);
      return { start, end: scanner.at };
    }
    if (braces === 0 && text.startsWith(`>${closing}`, scanner.at)) scanner.takeSymbol(scanner.at + 1);
    else scanner.readToken();
    const kind = tokens.kind(tokens.length - 1);
    if (kind.startsWith("{")) braces++;
    else if (kind.endsWith("}")) braces--;
  }
  throw new SourceError(`this ${opening} is never closed`, start);
}

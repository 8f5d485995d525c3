// What the compiler's parser and ours say of a text, in one form. Texts are bytes held as Latin-1, as in a tree.
import { SourceError } from "../../../src/engine/errors.js";
import { tokenize } from "../../../src/languages/ocaml/lexer/tokenize.js";
import { parseTokens } from "../../../src/languages/ocaml/parser/file.js";
import { decode } from "../../../src/runner/files/encoding.js";

export interface Span {
  readonly kind: string;
  readonly start: number;
  readonly end: number;
}

/** Offsets count bytes. */
export type Verdict = { accepted: true; spans: Span[] } | { accepted: false; offset: number; isScript?: boolean };

/** `run` gives what syntax.ml prints for an input. */
export function compilerVerdicts(
  run: (input: Buffer) => string,
  texts: readonly (readonly [string, string])[],
): Verdict[] {
  const input = texts.map(([path, bytes]) => `${path}\n${bytes.length}\n${bytes}`).join("");
  const lines = run(Buffer.from(input, "latin1")).trimEnd().split("\n");
  return lines.map((line) => {
    const [word, ...fields] = line.split(" ");
    if (word === "refused") return { accepted: false, offset: Number(fields[0]), isScript: fields[1] === "script" };
    const spans = fields.map((field) => field.split(":"));
    return { accepted: true, spans: spans.map(([kind, start, end]) => ({ kind, start: +start, end: +end })) };
  });
}

export function ourVerdict(path: string, bytes: string): Verdict {
  const { text, encoding } = decode(Buffer.from(bytes, "latin1"));
  const inBytes = byteOffsets(text, encoding);
  try {
    const { tokens, fault } = tokenize({ path, text });
    if (fault) throw fault;
    const { table, keywordFault } = parseTokens(tokens, path, "5.3");
    if (keywordFault) throw keywordFault;
    const spans = table.kinds.map((kind, id) => ({
      kind,
      start: inBytes(tokens.start(table.first(id))),
      end: inBytes(tokens.end(table.last(id))),
    }));
    return { accepted: true, spans };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return { accepted: false, offset: inBytes(error.offset) };
  }
}

function byteOffsets(text: string, encoding: string): (offset: number) => number {
  if (encoding !== "utf8" || Buffer.byteLength(text) === text.length) return (offset) => offset;
  const offsets = [0];
  for (const character of text) {
    const end = offsets.at(-1) + Buffer.byteLength(character);
    offsets.push(...Array(character.length).fill(end));
  }
  return (offset) => offsets[offset];
}

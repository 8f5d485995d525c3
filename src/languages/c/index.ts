import type { Source } from "../../engine/definitions.js";
import { SourceError } from "../../engine/errors.js";
import type { Language } from "../../engine/language.js";
import type { Surroundings } from "../../engine/surroundings.js";
import { tokenize, type Tokens } from "./lexer.js";

export interface CFile extends Source {
  readonly tokens: Tokens;
  readonly surroundings: Surroundings;
}

export const HEADER_EXTENSIONS = [".h", ".hh", ".hpp", ".hxx"];

/** C and its kin have no editions here. They are only ever another language's companions. */
export const c: Language<CFile> = {
  name: "c",
  title: "C",
  extensions: [".c", ".cc", ".cpp", ".cxx", ".m", ...HEADER_EXTENSIONS],
  editionNamed: () => undefined,
  detect: () => ({ edition: "source", evidence: { kind: "default" } }),
  parse({ path, text }, _, surroundings) {
    const tokens = tokenize(text);
    if (tokens.unclosed) throw new SourceError("this comment is never closed", tokens.unclosed.start);
    return { path, text, tokens, surroundings };
  },
  comments: ({ text }) => tokenize(text).comments,
  verify,
};

/** Only names may differ, and a name may become a macro's call with one name. */
function verify({ tokens: old }: CFile, { tokens: fresh }: CFile): void {
  const upTo = (tokens: Tokens, index: number): string =>
    tokens.text.slice(
      index && tokens.end(index - 1),
      tokens.kind(index) === "name" ? tokens.start(index) : tokens.end(index),
    );
  let gained = 0;
  const index = old.kinds.findIndex((kind, at) => {
    const to = at + gained;
    if (kind !== fresh.kind(to) || upTo(old, at) !== upTo(fresh, to)) return true;
    const isCall = fresh.spelling(to + 1) === "(" && fresh.kind(to + 2) === "name" && fresh.spelling(to + 3) === ")";
    if (isCall && old.spelling(at + 1) !== "(" && old.spelling(at) !== fresh.spelling(to)) gained += 3;
    return false;
  });
  if (index < 0) return;
  const advice = "The file was left as it was. Rewrite this place by hand, then run again.";
  throw new SourceError("more than a name would change here", old.start(index), advice);
}

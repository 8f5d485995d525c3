import { SourceError } from "../../engine/errors.js";
import { tokenizeUntilFault } from "./lexer/tokenize.js";

const DIRECTIVE = /\n[ \t]*#[ \t]*(if\b|(?:ifdef|ifndef|define|include)(?=[ \t]+[\w"]))/g;

/** Throws at a line of cppo or of BuckleScript's conditional compilation. 3.8 would take some of them for tags. */
export function refuseDirectives(text: string, modern: boolean): void {
  const lines = text.includes("#") ? [...`\n${text}`.matchAll(DIRECTIVE)] : [];
  if (lines.length === 0) return;
  const tokens = tokenizeUntilFault(text, modern);
  for (const { index, 1: word } of lines) {
    const offset = text.indexOf("#", index);
    const token = tokens.indexAt(offset);
    if (tokens.kind(token) !== "#" || tokens.start(token) !== offset) continue;
    throw new SourceError(
      `this #${word} line is for a preprocessor, and the file is not Reason until that has run`,
      offset,
      'Migrate the file by hand, or keep it out with a comment that holds "migrate: ignore-file".',
    );
  }
}

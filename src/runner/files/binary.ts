import type { Source } from "../../engine/definitions.js";
import type { Language } from "../../engine/language.js";
import type { Migration } from "../../engine/migration.js";
import { PLAIN_TEXT } from "../../engine/plain-text.js";
import { type Diagnostic, LineIndex } from "../../engine/positions.js";

/** Compressed data has about five times this share of control characters. */
const MAX_CONTROL_SHARE = 0.02;

/** A NUL is legal in a string or a comment. So a file is binary only if it also looks so and is no valid source. */
export function binaryFault(language: Language, source: Source, migration: Migration): Diagnostic | undefined {
  const firstNul = source.text.indexOf("\0");
  if (firstNul < 0 || controlShare(source.text) <= MAX_CONTROL_SHARE) return undefined;
  if (language.name !== PLAIN_TEXT && isValid(language, source, migration)) return undefined;
  return {
    ...new LineIndex(source.text).positionOf(firstNul),
    message: `this is a binary file, not ${language.title} source: it holds NUL bytes`,
    advice: "Leave it out with --ignore-pattern. If it is UTF-16 text, save it with a byte-order mark or as UTF-8.",
  };
}

function controlShare(text: string): number {
  let controls = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x09 || (code > 0x0d && code < 0x20)) controls++;
  }
  return controls / text.length;
}

function isValid(language: Language, source: Source, { outcome, from }: Migration): boolean {
  if (outcome !== "unchanged" || from === undefined) return outcome !== "error";
  // A file with nothing to do may never have been parsed.
  try {
    language.parse(source, from, {});
    return true;
  } catch {
    return false;
  }
}

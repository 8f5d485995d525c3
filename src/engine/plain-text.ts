// Files of no registered language, which only a custom transform can change.
import type { Source } from "./definitions.js";
import type { Span } from "./edits.js";
import { hasExtension } from "./extensions.js";
import type { Language, Registry } from "./language.js";

export const PLAIN_TEXT = "text";

/** With no lexer, a comment is the rest of a line after a mark that opens one in some common language. */
const COMMENT = /(?:\/\/|\/\*|\(\*|<!--|--|[#;%]|^[ \t]*\*)[ \t*]*migrate: .*/gm;

/** The registry, and a last language for those of some extensions that no other has. */
export function withPlainText(registry: Registry, extensions: readonly string[]): Registry {
  const unowned = extensions.filter(
    (each) => !registry.some(({ language }) => hasExtension(each, language.extensions)),
  );
  const language: Language = {
    name: PLAIN_TEXT,
    title: "text",
    extensions: unowned,
    editionNamed: () => undefined,
    detect: () => ({ edition: "plain", evidence: { kind: "default" } }),
    parse: (source) => source,
    comments,
    verify() {},
  };
  return unowned.length > 0 ? [...registry, { language, editions: [], optional: [] }] : registry;
}

export function comments({ text }: Source): Span[] {
  return [...text.matchAll(COMMENT)].map(spanOf);
}

function spanOf({ index, 0: comment }: RegExpExecArray): Span {
  return { start: index, end: index + comment.length };
}

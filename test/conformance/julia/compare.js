import { tokenize } from "../../../src/languages/julia/lexer/tokenize.js";

/** What our lexer sees in a text, in the judge's shape. */
export function lexed(text) {
  const tokens = tokenize(text, () => false);
  const seen = {
    comments: tokens.comments.map(({ start, end }) => [start, end]),
    strings: [],
    characters: [],
    names: [],
  };
  const open = [];
  const isInterpolated = (index) => ["string-head", "string-middle"].includes(tokens.kind(index - 1));
  for (let index = 0; index < tokens.length; index++) {
    const kind = tokens.kind(index);
    const span = [tokens.start(index), tokens.end(index)];
    if (kind === "name" && !isInterpolated(index)) seen.names.push(span);
    if (kind === "character") seen.characters.push(span);
    if (["string", "command", "string-head"].includes(kind)) seen.strings.push(span);
    if (kind === "string-head") open.push(span);
    if (kind === "string-tail") open.pop()[1] = span[1];
    if (kind === "quoted-name") {
      seen.names.push([span[0], span[0] + "var".length]);
      seen.strings.push([span[0] + "var".length, span[1]]);
    }
  }
  return seen;
}

/** The judge calls these syntax in some places and names in others. To our lexer they are words everywhere. */
const SYNTAX_WORDS = new Set(
  `abstract as baremodule begin break catch const continue do else elseif end export false finally for function global
   if import in isa let local macro module mutable outer primitive public quote return struct true try type using where
   while`.split(/\s+/),
);

/** The comments, strings, characters and names of a reading, each as `offset text`, so that a difference shows itself. */
export function comparable(text, { comments, strings, characters, names }) {
  const shown = (spans) => spans.map(([start, end]) => `${start} ${text.slice(start, end).trimEnd()}`);
  const plainNames = names.filter((span) => !SYNTAX_WORDS.has(text.slice(...span)));
  return {
    comments: shown(comments),
    strings: shown(strings),
    characters: shown(characters),
    names: shown(plainNames),
  };
}

/** The text with one name spelled `typegroup` wherever the judge sees it, be it a variable or not. */
export function renamed(text, { names }, name) {
  return names
    .filter((span) => text.slice(...span) === name)
    .reduceRight((result, [start, end]) => `${result.slice(0, start)}typegroup${result.slice(end)}`, text);
}

/** The most frequent of a text's variables. */
export function commonestVariable(text, { variables }) {
  const counts = new Map();
  for (const name of variables.map((span) => text.slice(...span))) {
    if (!SYNTAX_WORDS.has(name)) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

import fc from "fast-check";

const SYMBOLS = [..."()[]{}<>\"'`\\#@$%:;,.=|&*/+-~?!^_0 \t\n\r\0é😀\u2028\ufeff", "\r\n"];
const MAX_MUTATIONS = 4;
const MAX_STRETCH = 24;

/** Short inputs run fast, and a change to one is likelier to matter. */
const MAX_PIECE = 500;

/** Top-level paragraphs, each once. */
export function pieces(texts: string[]): string[] {
  const paragraphs = texts.flatMap((text) => text.split(/(?<=\n\n)(?=\S)/));
  return [...new Set(paragraphs)].filter((piece) => piece.length <= MAX_PIECE);
}

/** Texts with a few random changes each. `words` are what the language's readers and transforms look for. */
export function mutantsOf(texts: readonly string[], words: readonly string[]): fc.Arbitrary<string> {
  // `noBias` spreads the choices evenly, where fast-check would favour the first and the last.
  const below = (limit: number) => fc.noBias(fc.nat(limit - 1));
  const oneOf = (items: readonly string[]) => below(items.length).map((index) => items[index]);
  const mutation = fc.record({
    kind: below(MUTATIONS.length),
    place: below(2 ** 20),
    length: below(MAX_STRETCH),
    word: oneOf(words),
    symbol: oneOf(SYMBOLS),
    other: oneOf(texts),
  });
  return fc.tuple(oneOf(texts), fc.array(mutation, { minLength: 1, maxLength: MAX_MUTATIONS })).map(([text, changes]) =>
    changes.reduce((current, { kind, place, ...choices }) => {
      const at = place % (current.length + 1);
      return current.slice(0, at) + MUTATIONS[kind](current.slice(at), choices);
    }, text),
  );
}

/** Each rewrites the rest of a text, from a random place on. */
const MUTATIONS = [
  (rest, { length }) => rest.slice(length + 1),
  (rest, { length }) => rest.slice(0, length) + rest,
  (rest, { symbol }) => symbol + rest,
  (rest, { symbol }) => symbol + rest.slice(1),
  (rest, { word }) => word + rest,
  (rest, { word }) => rest.replace(/\s/, ` ${word}$&`),
  (rest, { word }) => rest.replace(/\b[a-z]\w*/, () => word),
  (rest, { word }) => rest.replace(/\b[a-z]\b/g, () => word),
  (rest) => rest.replace(/\s+/, ""),
  (rest, { other, length }) => other.slice(length, 3 * length) + rest,
  () => "",
];

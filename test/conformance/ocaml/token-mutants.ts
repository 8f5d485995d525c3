import fc from "fast-check";
import { tokenize } from "../../../src/languages/ocaml/lexer/tokenize.js";
import { RESERVED } from "../../../src/ml/editions.js";

const PUNCTUATION = String.raw`( ) [ ] { } [| |] [< [> {< >} [@ [@@ [@@@ [% [%% , ; ;; : :: := :> . .. -> <- = < > | || & && # ## ! ? ~
  + - +. -. += * % ** @ ^ / |> ~- .%  _ ' ${"`"} let* and* ~l: ?l: x M 1 1.5 'c' "s" {%e|s|} {%%e|s|} effect nonrec`;
const VOCABULARY = [...RESERVED, ...PUNCTUATION.split(/\s+/)];

/** Each rewrites the rest of a text's tokens, from a random place on. `other` is another token of the same text. */
const MUTATIONS = [
  (rest) => rest.slice(1),
  (rest) => rest.slice(2),
  (rest) => [...rest.slice(0, 2).reverse(), ...rest.slice(2)],
  (rest, { word }) => [word, ...rest],
  (rest, { word }) => [word, ...rest.slice(1)],
  (rest, { other }) => [other, ...rest],
  (rest, { other }) => [other, ...rest.slice(1)],
];

/** Copies of texts with one change to their tokens each. The same seed gives the same copies. */
export function tokenMutants(
  texts: readonly (readonly [string, string])[],
  count: number,
  seed: number,
): [string, string][] {
  const choice = fc.noBias(fc.nat());
  const pick = (items, number) => items[number % items.length];
  const choices = fc.record({ text: choice, mutation: choice, place: choice, word: choice, other: choice });
  return fc.sample(choices, { seed, numRuns: count }).map((chosen) => {
    const [path, text] = pick(texts, chosen.text);
    const { tokens } = tokenize({ path, text });
    const words = Array.from({ length: tokens.length }, (_, index) => tokens.spelling(index));
    const at = chosen.place % words.length;
    const extras = { word: pick(VOCABULARY, chosen.word), other: pick(words, chosen.other) };
    return [path, [...words.slice(0, at), ...pick(MUTATIONS, chosen.mutation)(words.slice(at), extras)].join(" ")];
  });
}

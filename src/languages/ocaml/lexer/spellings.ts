// Tells a token's kind from its place in the text, without cutting a string out for each.
import { KEYWORDS, PUNCTUATION, type TokenKind } from "./tokens.js";

type Entry = readonly [spelling: string, kind: TokenKind];

const ENTRIES: readonly Entry[] = [
  ...[...KEYWORDS, ...PUNCTUATION].map((kind): Entry => [kind, kind]),
  ...["mod", "land", "lor", "lxor"].map((word): Entry => [word, "product-operator"]),
  ...["lsl", "lsr", "asr", "**"].map((word): Entry => [word, "power-operator"]),
  ["!=", "comparison-operator"],
];

const LONGEST = Math.max(...ENTRIES.map(([spelling]) => spelling.length));
const slotOf = (first: number, length: number): number => length * 128 + first;

const BY_SLOT = Array.from({ length: slotOf(0, LONGEST + 1) }, (): Entry[] => []);
for (const entry of ENTRIES) BY_SLOT[slotOf(entry[0].charCodeAt(0), entry[0].length)]?.push(entry);

/** The kind of a keyword or of punctuation. */
export function fixedKind(text: string, start: number, end: number): TokenKind | undefined {
  const first = text.charCodeAt(start);
  if (end - start > LONGEST || first >= 128) return undefined;
  const entries = BY_SLOT[slotOf(first, end - start)] as Entry[];
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index] as Entry;
    let at = start + 1;
    while (at < end && text.charCodeAt(at) === entry[0].charCodeAt(at - start)) at++;
    if (at === end) return entry[1];
  }
  return undefined;
}

/** An operator's first characters decide how it binds. */
export function operatorKind(text: string, start: number): TokenKind {
  switch (text[start]) {
    case "!":
    case "~":
    case "?":
      return "prefix-operator";
    case "@":
    case "^":
      return "concatenation-operator";
    case "+":
    case "-":
      return "sum-operator";
    case "*":
      return text[start + 1] === "*" ? "power-operator" : "product-operator";
    case "/":
    case "%":
      return "product-operator";
    case "#":
      return "hash-operator";
    case ".":
      return "dot-operator";
    default:
      return "comparison-operator";
  }
}

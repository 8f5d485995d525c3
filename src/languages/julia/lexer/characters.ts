/** The code of an ASCII character. */
export const code = (character: string): number => character.charCodeAt(0);

/** The mathematical symbols that Julia counts as letters, such as `∂`, `∇`, `∑` and `∞`. */
const LETTER_SYMBOLS =
  "⅀-⅄℘∀∂-∇∎-∑∞-∢∫-∳∿⊤⊥⊾⊿⋀-⋃◸-◿♯⟀⟁⟘⟙⦛-⦴⨀-⨆⨉-⨖⨛⨜⁺-⁾₊-₎゛゜" +
  "\\u{1d6c1}\\u{1d6db}\\u{1d6fb}\\u{1d715}\\u{1d735}\\u{1d74f}\\u{1d76f}\\u{1d789}\\u{1d7a9}\\u{1d7c3}\\u{1d7ce}-\\u{1d7e1}";

// Unassigned code points count as letters, because Julia's Unicode tables may be newer than Node's.
const NAME_START = `(?![←-⇿⌿¦\\u{1f8b2}])[\\p{L}\\p{Nl}\\p{Sc}\\p{So}\\p{Cn}${LETTER_SYMBOLS}]`;
const NAME_PART = `${NAME_START}|[\\p{M}\\p{Nd}\\p{No}\\p{Pc}\\p{Sk}′-‷⁗\\u200c\\u200d\\u{e0020}-\\u{e007f}]`;
const OPERATOR_SUFFIX = "[\\p{M}²³¹ʰʲʳʷʸˡˢˣ˱˲ᴬᴮᴰᴱᴳ-ᴺᴼᴾ-ᵃᵇ-ᵉᵍᵏᵐᵒᵖ-ᵘᵛᵝ-ᵪᶜᶠᶥᶦᶫᶰᶸᶻᶿ′-‷⁗⁰ⁱ⁴-₎ₐ-ₓₕ-ₜⱼⱽꜛ-ꜝ]";

/** Gives the width of the character at an offset if it is in the class, else 0. */
type Width = (text: string, at: number) => number;

/** Compiles at first use: Unicode classes are slow to build, and most files need none. */
function unicodeClass(pattern: string): Width {
  let compiled: RegExp | undefined;
  return (text, at) => {
    if (!(text.charCodeAt(at) >= 0x80)) return 0;
    compiled ??= new RegExp(pattern, "uy");
    compiled.lastIndex = at;
    return compiled.test(text) ? compiled.lastIndex - at : 0;
  };
}

const unicodeNameStart = unicodeClass(NAME_START);
const unicodeNamePart = unicodeClass(NAME_PART);
export const unicodeSpace = unicodeClass("[\\p{Zs}\\u0085\\ufeff]");
const operatorSuffix = unicodeClass(OPERATOR_SUFFIX);

export function isDigit(char: number): boolean {
  return char >= 0x30 && char <= 0x39;
}

function isLetter(char: number): boolean {
  return (char >= 0x61 && char <= 0x7a) || (char >= 0x41 && char <= 0x5a) || char === 0x5f;
}

export function startsName(text: string, at: number): boolean {
  return isLetter(text.charCodeAt(at)) || unicodeNameStart(text, at) > 0;
}

const BANG = code("!");
const EQUALS = code("=");

/** Where the name that goes on at `at` ends. A `!` belongs to it, unless it opens `!=`. */
export function endOfName(text: string, at: number): number {
  for (;;) {
    const char = text.charCodeAt(at);
    const isAscii = isLetter(char) || isDigit(char) || (char === BANG && text.charCodeAt(at + 1) !== EQUALS);
    const width = isAscii ? 1 : unicodeNamePart(text, at);
    if (width === 0) return at;
    at += width;
  }
}

/** Skips the primes, subscripts and superscripts that may follow an operator. */
export function endOfSuffixes(text: string, at: number): number {
  for (let width; (width = operatorSuffix(text, at)) > 0;) at += width;
  return at;
}

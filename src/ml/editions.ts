import { compareVersions } from "../engine/versions.js";

export { compareVersions };

/** Each word that became a keyword after 4.00, with the version that took it. */
const KEYWORD_SINCE: Readonly<Record<string, string>> = {
  nonrec: "4.02",
  effect: "5.3",
};

/** The keywords of every edition. */
export const RESERVED: ReadonlySet<string> = new Set(
  `and as asr assert begin class constraint do done downto else end exception external false for fun function functor
  if in include inherit initializer land lazy let lor lsl lsr lxor match method mod module mutable new object of open
  or private rec sig struct then to true try type val virtual when while with`.split(/\s+/),
);

export const RAW_IDENTIFIERS_SINCE = "5.2";

/** The edition whose step follows the standard library. */
export const REMOVALS_IN = "5.0";
export const LAST_BEFORE_REMOVALS = "4.14";

const SPELLING = /^(?:(\d+)\.(\d+)(?:\.\d+)?)?((?:\+[a-z_][\w']*)*)$/;

/** The first version with every keyword that we know of. */
export const NEWEST_KEYWORDS = Object.values(KEYWORD_SINCE).reduce((a, b) => (compareVersions(a, b) < 0 ? b : a));

/** The usual spelling of what `-keywords` takes: `4.2` is `4.02`, and `+macro` is the newest version with `macro`. */
export function keywordEdition(spelling: string): string | undefined {
  const [whole, major, minor, additions = ""] = SPELLING.exec(spelling) ?? [];
  if (!whole) return undefined;
  const digits = Number(major) < 5 ? 2 : 1;
  const version = major ? `${Number(major)}.${String(Number(minor)).padStart(digits, "0")}` : NEWEST_KEYWORDS;
  const had = keywordsOf(version);
  const words = new Set(additions.split("+").slice(1));
  if (words.has("_")) return undefined;
  return [version, ...[...words].filter((word) => !RESERVED.has(word) && !had.includes(word)).sort()].join("+");
}

/** An edition without its added words. A custom edition that is not named by a version builds on the newest. */
export function versionOf(edition: string): string {
  return /^\d+\.\d+/.exec(edition)?.[0] ?? NEWEST_KEYWORDS;
}

export function isBefore(edition: string, other: string): boolean {
  return compareVersions(versionOf(edition), versionOf(other)) < 0;
}

const keywordsByEdition = new Map<string, readonly string[]>();

/** The words that an edition reserves and some other does not. */
export function keywordsOf(edition: string): readonly string[] {
  const known = keywordsByEdition.get(edition);
  if (known) return known;
  const released = Object.entries(KEYWORD_SINCE).filter(([, since]) => !isBefore(edition, since));
  const keywords = [...released.map(([word]) => word), ...edition.split("+").slice(1)];
  keywordsByEdition.set(edition, keywords);
  return keywords;
}

export function hasKeywordsOf(edition: string, other: string): boolean {
  const keywords = keywordsOf(edition);
  return keywordsOf(other).every((word) => keywords.includes(word));
}

export function bringsKeyword(version: string): boolean {
  return Object.values(KEYWORD_SINCE).includes(version);
}

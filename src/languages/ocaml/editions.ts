import { keywordEdition, versionOf } from "../../ml/editions.js";

/** The edition of a file that states none. */
export const DEFAULT_EDITION = "5.2";
export const HANDLERS_SINCE = "5.3";

/** The last minor version of each major one that `--from` and `--to` take. */
const LAST_MINOR: Readonly<Record<string, number>> = { 4: 14, 5: 5 };

/**
 * A major version alone is its first release. Only versions that exist, so that a bare `3.8` or `1.14` is left to the
 * language that has it.
 */
export function editionNamed(spelling: string, editions: readonly string[]): string | undefined {
  if (editions.includes(spelling)) return spelling;
  const edition = keywordEdition(/^\d+$/.test(spelling) ? `${spelling}.0` : spelling);
  if (edition === undefined) return undefined;
  const version = versionOf(edition);
  const [major = "", minor] = version.split(".");
  return editions.includes(version) || Number(minor) <= (LAST_MINOR[major] ?? -1) ? edition : undefined;
}

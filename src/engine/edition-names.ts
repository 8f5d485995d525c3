// The editions that `--from` and `--to` name.
import { UsageError, ValueError } from "./errors.js";
import type { Registration, Registry } from "./language.js";
import { didYouMean } from "./suggest.js";

export function editionNames({ editions }: Registration): string[] {
  return editions.map((edition) => edition.name);
}

export function stableOf({ stable, editions }: Registration): string | undefined {
  return stable ?? editions.at(-1)?.name;
}

/** The words that name an edition in every language. */
export const MOVING_EDITIONS = new Map<string, (entry: Registration) => string | undefined>([
  ["stable", stableOf],
  ["latest", ({ editions }) => editions.at(-1)?.name],
]);

export interface Choice {
  readonly language: string;
  readonly edition: string;
  /** As the user spelled it, less the language. */
  readonly version: string;
}

export function editionsByLanguage(
  registry: Registry,
  flag: string,
  spellings: readonly string[],
): Map<string, Choice> {
  const chosen = new Map<string, Choice>();
  for (const spelling of spellings.filter((word) => !MOVING_EDITIONS.has(word))) {
    const choice = resolveEdition(registry, flag, spelling);
    const { language, edition } = choice;
    const other = chosen.get(language)?.edition ?? edition;
    if (other !== edition)
      throw new UsageError(`${flag} names two editions of ${language}: ${other} and ${edition}`, "Keep one.");
    chosen.set(language, choice);
  }
  const [version, rival] = new Set(spellings.filter((word) => MOVING_EDITIONS.has(word)));
  if (rival) throw new UsageError(`${flag} names both ${version} and ${rival}`, `Keep one, or write reason@${rival}.`);
  const forTheRest = version === undefined ? [] : registry.flatMap((entry) => choiceIn(entry, version));
  return new Map([...forTheRest.map((choice) => [choice.language, choice] as const), ...chosen]);
}

function choiceIn(entry: Registration, version: string): Choice[] {
  const moving = MOVING_EDITIONS.get(version);
  const edition = moving ? moving(entry) : entry.language.editionNamed(version, editionNames(entry));
  return edition === undefined ? [] : [{ language: entry.language.name, edition, version }];
}

function resolveEdition(registry: Registry, flag: string, spelling: string): Choice {
  const at = spelling.indexOf("@");
  const matches = registry
    .filter(({ language }) => at < 0 || language.name === spelling.slice(0, at).toLowerCase())
    .flatMap((entry) => choiceIn(entry, spelling.slice(at + 1)));
  const [match] = matches;
  if (matches.length > 1) {
    const choices = matches.map(({ language, edition }) => `${language}@${edition}`).join(" or ");
    throw new UsageError(`${flag} ${spelling} fits more than one language`, `Write ${choices}.`);
  }
  if (match) return match;
  const known = registry.flatMap((entry) => editionNames(entry).map((name) => `${entry.language.name}@${name}`));
  const all = at >= 0 ? known : [...registry.flatMap(editionNames), ...MOVING_EDITIONS.keys()];
  // A version with another major number is seldom meant, and may be another language's. The newest wins a tie.
  const kin = all.filter((name) => name.split(".")[0] === spelling.split(".")[0]).reverse();
  const candidates = kin.length > 0 ? kin : all;
  throw new ValueError(
    flag,
    spelling,
    "no such edition",
    `${didYouMean(spelling, candidates)}The editions are ${known.join(", ")}, stable and latest.${at >= 0 ? " A library's come with --rules." : ""}`,
  );
}

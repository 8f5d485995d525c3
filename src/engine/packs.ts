// A library's versions as editions: a pack's steps lead from one to the next.
import type { Transform } from "./definitions.js";
import { UsageError, ValueError } from "./errors.js";
import type { Registration } from "./language.js";
import { type RuleSet, transformOf } from "./rule-sets.js";
import { compareVersions, isVersion } from "./versions.js";

/** A rule file with versions, as plain data. */
export interface Pack {
  /** The dependency's name in a project's manifest. */
  readonly library: string;
  /** Those that its author named. */
  readonly languages: readonly string[];
  /** Oldest first. */
  readonly steps: readonly PackStep[];
}

/** The rules that lead to a version. Its name is `library@version`. */
export interface PackStep extends RuleSet {
  readonly version: string;
  /** The first version, from this one on, whose step writes something that this step would rewrite. */
  readonly misreads?: string;
}

/** What a run asks of a pack. With no target, it only tells versions. */
export interface PackGoal {
  readonly pack: Pack;
  readonly from?: string;
  readonly to?: string;
}

/** What a run does about one library in the files of one language. */
export interface Upgrade {
  readonly library: string;
  readonly from?: string;
  readonly to?: string;
  /** All of those up to the target. */
  readonly steps: readonly UpgradeStep[];
}

export interface UpgradeStep {
  readonly version: string;
  /** Nothing if the step has no rule in this language. */
  readonly transform?: Transform;
  /** A second run of it would change the migrated code. */
  readonly isUnrepeatable: boolean;
}

/** The words of `--from` and `--to`. */
interface Spellings {
  readonly from?: readonly string[];
  readonly to?: readonly string[];
}

/** `geo@2.0` gives `geo`, and `@scope/geo@2.0` gives `@scope/geo`. */
export function libraryIn(spelling: string): string {
  return spelling.slice(0, Math.max(0, spelling.lastIndexOf("@")));
}

export function packNamed(packs: readonly Pack[], spelling: string): Pack | undefined {
  return packs.find(({ library }) => library.toLowerCase() === libraryIn(spelling).toLowerCase());
}

/** With `isOnlyWork`, a pack needs no `--to`, and leads to its newest version. Throws a `UsageError`. */
export function packGoals(packs: readonly Pack[], { from = [], to = [] }: Spellings, isOnlyWork: boolean): PackGoal[] {
  const wantsNewest = to.includes("latest") || to.includes("stable") || (to.length === 0 && isOnlyWork);
  return packs.map((pack) => {
    const own = (spellings: readonly string[]): string[] => spellings.filter((each) => packNamed(packs, each) === pack);
    const starts = own(from).map((spelling) => startIn(pack, spelling));
    const targets = own(to).map((spelling) => stepNamed(pack, "--to", spelling).version);
    return {
      pack,
      from: onlyOne("--from", pack, starts),
      to: onlyOne("--to", pack, targets) ?? (wantsNewest ? pack.steps.at(-1)?.version : undefined),
    };
  });
}

/** The steps that `-t` names. They run whatever the manifests say, and leave them alone. Throws a `UsageError`. */
export function stepsAlone(packs: readonly Pack[], transforms: readonly unknown[]): PackStep[] {
  return transforms.flatMap((word) => {
    const pack = typeof word === "string" && packNamed(packs, word);
    if (!pack) return [];
    const step = stepNamed(pack, "--transform", word);
    if (step.misreads === undefined) return step;
    throw new ValueError("--transform", word, "it must never run twice, so it cannot run alone", "Name it with --to.");
  });
}

function stepNamed({ library, steps }: Pack, flag: string, spelling: string): PackStep {
  const wanted = spelling.slice(library.length + 1);
  const isWanted = ({ version }: PackStep): boolean => isVersion(wanted) && compareVersions(version, wanted) === 0;
  const step = wanted === "latest" || wanted === "stable" ? steps.at(-1) : steps.find(isWanted);
  if (step) return step;
  const advice = `Its rules lead to ${steps.map(({ name }) => name).join(", ")}.`;
  throw new ValueError(flag, spelling, `no such version of ${library}`, advice);
}

function startIn({ library }: Pack, spelling: string): string {
  const version = spelling.slice(library.length + 1);
  if (isVersion(version)) return version;
  throw new ValueError("--from", spelling, "this is no version number", `For example: ${library}@1.0`);
}

function onlyOne(flag: string, { library }: Pack, versions: readonly string[]): string | undefined {
  const [first, second] = new Set(versions);
  if (second === undefined) return first;
  throw new UsageError(`${flag} names two versions of ${library}: ${first} and ${second}`, "Keep one.");
}

/** Nothing if the pack has no rule in the language. */
export function upgradeOf({ pack, from, to }: PackGoal, entry: Registration): Upgrade[] {
  const { library, languages, steps } = pack;
  const { name } = entry.language;
  if (!languages.includes(name) && !steps.some(({ rules }) => rules[name])) return [];
  const isReached = (version: string | undefined): boolean =>
    version !== undefined && to !== undefined && compareVersions(version, to) <= 0;
  const reached = steps.filter(({ version }) => isReached(version));
  const planned = reached.map((step) => ({
    version: step.version,
    transform: transformOf(step, entry),
    isUnrepeatable: isReached(step.misreads),
  }));
  return [{ library, from, to, steps: planned }];
}

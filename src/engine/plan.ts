import { followersOf, type Following, withFollowers, withLeaders } from "./companions.js";
import type { Goal, TextTransform, Transform, TransformOptions } from "./definitions.js";
import { type Choice, editionsByLanguage } from "./edition-names.js";
import { UsageError, ValueError } from "./errors.js";
import { hasExtension, ownerOf } from "./extensions.js";
import type { Registration, Registry } from "./language.js";
import { type Pack, packGoals, packNamed, stepsAlone, type Upgrade, upgradeOf } from "./packs.js";
import { PLAIN_TEXT, withPlainText } from "./plain-text.js";
import { type RuleSet, transformOf } from "./rule-sets.js";
import { didYouMean } from "./suggest.js";

/** A transform from outside the registry, already loaded. */
export type CustomTransform = (Transform | { readonly name: string; readonly rewrite: TextTransform }) & {
  /** The files that it gets, unless the request names others. */
  readonly extensions?: readonly string[];
};

export interface Request {
  readonly from?: readonly string[];
  readonly to?: readonly string[];
  /** Run after the steps, in order: names of built-ins, or custom transforms. */
  readonly transforms?: readonly (string | CustomTransform)[];
  /** Run ahead of `transforms`, in order. */
  readonly ruleSets?: readonly RuleSet[];
  /** `from`, `to` and `transforms` may name their versions. */
  readonly packs?: readonly Pack[];
  /** With the dot. Custom transforms get the files that have one, in any language or none. */
  readonly extensions?: readonly string[];
  readonly skip?: readonly string[];
  readonly options?: TransformOptions;
  /** Only detect editions. Without a target, that takes in every language. */
  readonly status?: boolean;
}

/** A transform that `-t` asks for. A custom one may change the program, so its result need only parse. */
export interface Extra {
  readonly transform: CustomTransform;
  readonly builtIn: boolean;
  /** Without them, it gets every file of its language. */
  readonly extensions?: readonly string[];
}

/** What a run does to the files of one language. */
export interface LanguagePlan extends Registration, Goal {
  /** They run after the steps, and ahead of the extras. */
  readonly upgrades: readonly Upgrade[];
  readonly extras: readonly Extra[];
  readonly skip: ReadonlySet<string>;
  /** The run names no work, so each file gets what it asks for itself. */
  readonly grantsWishes: boolean;
  readonly status: boolean;
  readonly following?: Following<LanguagePlan>;
}

/** The languages that a run looks at. */
export type Plan = readonly LanguagePlan[];

/** Checks a request against the registry. Throws a `UsageError`. */
export function makePlan(registry: Registry, request: Request): Plan {
  const { packs = [], skip = [], options = {}, status = false } = request;
  const packOf = (word: unknown): Pack | undefined => (typeof word === "string" ? packNamed(packs, word) : undefined);
  const transforms = request.transforms?.filter((word) => !packOf(word)) ?? [];
  const ruleSets = [...(request.ruleSets ?? []), ...stepsAlone(packs, request.transforms ?? [])];
  const sources = editionsByLanguage(registry, "--from", request.from?.filter((word) => !packOf(word)) ?? []);
  const targets = editionsByLanguage(registry, "--to", request.to?.filter((word) => !packOf(word)) ?? []);
  const goals = packGoals(packs, request, transforms.length + ruleSets.length === 0);
  for (const name of skip) checkSkippable(registry, targets, name);
  for (const wanted of transforms) checkRunnable(registry, wanted);
  const grantsWishes = targets.size === 0 && transforms.length + ruleSets.length + (status ? 0 : goals.length) === 0;

  const extensions =
    request.extensions ?? transforms.flatMap((each) => (typeof each === "string" ? [] : (each.extensions ?? [])));
  const followers = followersOf(status ? [] : registry, targets);
  const plan = withPlainText(withFollowers(registry, followers), extensions).flatMap((entry) => {
    const { language } = entry;
    const { edition: to, version } = targets.get(language.name) ?? {};
    const editions =
      version === "stable" ? entry.editions.map((each) => ({ ...each, reverse: undefined })) : entry.editions;
    const inScope = targets.size === 0 || to !== undefined;
    const extras = [...ruleSets.flatMap((set) => transformOf(set, entry) ?? []), ...transforms]
      .flatMap((wanted) => extraFor(entry, wanted, inScope, request.extensions))
      .filter((extra) => !skip.includes(extra.transform.name));
    const upgrades = goals.flatMap((goal) => upgradeOf(goal, entry));
    const hasWork =
      hasTarget({ to, upgrades }) ||
      followers.has(language.name) ||
      extras.length > 0 ||
      (grantsWishes && (status || language.hasWishes));
    const from = sources.get(language.name)?.edition;
    return hasWork
      ? [{ ...entry, editions, from, to, options, upgrades, extras, skip: new Set(skip), grantsWishes, status }]
      : [];
  });
  if (request.extensions && plan.every(({ extras }) => extras.every(({ builtIn }) => builtIn))) {
    throw new UsageError("--extensions chooses files for custom transforms, and none takes them", "Name one with -t.");
  }
  return withLeaders(plan, followers).map(narrowed);
}

/** Whether a run leads a language's files to an edition, or to a version of a library. */
export function hasTarget({ to, upgrades }: Pick<LanguagePlan, "to" | "upgrades">): boolean {
  return to !== undefined || upgrades.some((upgrade) => upgrade.to !== undefined);
}

/** Leaves out of a run the files of a language that nothing would be done to. */
function narrowed(entry: LanguagePlan): LanguagePlan {
  const { language, extras } = entry;
  if (hasTarget(entry) || entry.following || extras.length === 0 || extras.some(({ extensions }) => !extensions))
    return entry;
  return { ...entry, language: { ...language, extensions: extras.flatMap(({ extensions = [] }) => extensions) } };
}

/** The part of a plan that covers a file, going by its name. */
export function planFor(plan: Plan, path: string): LanguagePlan | undefined {
  return ownerOf(plan, path);
}

/** Every transform of a language, each once. */
export function transformsOf({ editions, optional, companions = [] }: Registration): Transform[] {
  const all = [
    ...editions.flatMap((edition) => [...edition.transforms, ...(edition.reverse ?? [])]),
    ...optional,
    ...companions.flatMap(({ transforms }) => transforms),
  ];
  return all.filter(({ name }, index) => all.findIndex((other) => other.name === name) === index);
}

/** The one-line summaries of a plan's transforms, by name. */
export function summariesOf(plan: Plan): Map<string, string> {
  const transforms = plan.flatMap((entry) => [
    ...transformsOf(entry),
    ...entry.upgrades.flatMap(({ steps }) => steps.flatMap(({ transform }) => transform ?? [])),
    ...entry.extras.map(({ transform }) => transform),
  ]);
  return new Map(
    transforms.flatMap((transform) => ("summary" in transform ? [[transform.name, transform.summary]] : [])),
  );
}

function builtInNamed(registry: Registry, flag: string, name: string): { entry: Registration; transform: Transform } {
  const all = registry.flatMap((entry) => transformsOf(entry).map((transform) => ({ entry, transform })));
  const found = all.find(({ transform }) => transform.name === name);
  if (found) return found;
  const names = all.map(({ transform }) => transform.name);
  throw new ValueError(flag, name, "no such transform", `${didYouMean(name, names)}--list shows them all.`);
}

function checkSkippable(registry: Registry, targets: ReadonlyMap<string, Choice>, name: string): void {
  const { entry, transform } = builtInNamed(registry, "--skip", name);
  const languageRuns = targets.size === 0 ? entry.language.hasWishes : targets.has(entry.language.name);
  if (!languageRuns || transform.optional || entry.optional.includes(transform)) return;
  throw new ValueError(
    "--skip",
    name,
    "the target edition cannot read the code without it",
    "--list marks the transforms that may be skipped.",
  );
}

function checkRunnable(registry: Registry, wanted: string | CustomTransform): void {
  if (typeof wanted !== "string") {
    const language = "language" in wanted ? wanted.language : undefined;
    const known = registry.map((entry) => entry.language.name);
    if (language === undefined || known.includes(language)) return;
    throw new UsageError(
      `the transform ${wanted.name} is for an unknown language, ${language}`,
      `The languages are ${known.join(", ")}.`,
    );
  }
  const { entry, transform } = builtInNamed(registry, "--transform", wanted);
  if (transform.optional || entry.optional.includes(transform)) return;
  throw new ValueError(
    "--transform",
    wanted,
    "it only runs as part of a step between editions",
    "Name the edition with --to.",
  );
}

function extraFor(
  entry: Registration,
  wanted: string | CustomTransform,
  inScope: boolean,
  chosen: readonly string[] | undefined,
): Extra[] {
  if (typeof wanted === "string") {
    const transform = transformsOf(entry).find(({ name }) => name === wanted);
    return transform ? [{ transform, builtIn: true }] : [];
  }
  const language = "language" in wanted ? wanted.language : undefined;
  if (language !== undefined && language !== entry.language.name) return [];
  const extensions = (chosen ?? wanted.extensions)?.filter((each) => hasExtension(each, entry.language.extensions));
  const applies = extensions
    ? extensions.length > 0
    : language !== undefined || (inScope && entry.language.name !== PLAIN_TEXT);
  return applies ? [{ transform: wanted, builtIn: false, ...(extensions && { extensions }) }] : [];
}

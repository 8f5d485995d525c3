// Files of other languages that a language's step takes in, as OCaml's takes its C stubs.
import type { Source, Transform } from "./definitions.js";
import type { Language, Registry } from "./language.js";
import type { LanguagePlan, Plan } from "./plan.js";
import type { Surroundings } from "./surroundings.js";

/** Its files keep their own edition. The leader's manifests govern them, and `Project` is the leader's. */
export interface Companion<File extends Source = Source, Project = unknown> {
  readonly language: Omit<Language<File, Project>, "project">;
  /** They run ahead of whatever else the run does to a file, each in a pass of its own. */
  readonly transforms: readonly Transform<File, Project>[];
  /** Whether the leader's move to an edition takes them in. */
  follows(target: string): boolean;
  /** Without it, every file of the language does. */
  belongs?(source: Source, surroundings: Surroundings<Project>): boolean;
}

/** A companion that a run takes in, and the language that leads it. */
export interface Following<Leader = string> {
  readonly companion: Companion;
  readonly leader: Leader;
}

/** By the companion's language. `targets` is by language too. */
export function followersOf(
  registry: Registry,
  targets: ReadonlyMap<string, { edition: string }>,
): Map<string, Following> {
  return new Map(
    registry.flatMap(({ language: { name: leader }, companions = [] }) => {
      const target = targets.get(leader)?.edition;
      const following = companions.filter((companion) => target !== undefined && companion.follows(target));
      return following.map((companion) => [companion.language.name, { companion, leader }] as const);
    }),
  );
}

/** The registry, and the languages that are only there as followers. */
export function withFollowers(registry: Registry, followers: ReadonlyMap<string, Following>): Registry {
  const languages = [...followers.values()].map(({ companion }) => companion.language);
  const unregistered = languages.filter(({ name }) => !registry.some(({ language }) => language.name === name));
  return [...registry, ...unregistered.map((language) => ({ language, editions: [], optional: [] }))];
}

/** Ties each follower in a plan to its leader's part of it. */
export function withLeaders(plan: Plan, followers: ReadonlyMap<string, Following>): Plan {
  return plan.map((entry) => {
    const following = followers.get(entry.language.name);
    const leader = plan.find(({ language }) => language.name === following?.leader);
    return following && leader ? { ...entry, following: { ...following, leader } } : entry;
  });
}

/** The part of a plan whose manifests govern the files of another. */
export function governorOf(plan: LanguagePlan): LanguagePlan {
  return plan.following?.leader ?? plan;
}

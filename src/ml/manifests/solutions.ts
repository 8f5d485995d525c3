// Which compilers a constraint admits. That depends on its filters, so each way that they can fall is tried.
import { SourceError } from "../../engine/errors.js";
import { compareVersions } from "../editions.js";
import type { Comparison, Constraint } from "./constraints.js";

/**
 * The names of the filters that hold. A filter and its negation are two, since opam takes both for false where a
 * variable is undefined.
 */
export type Situation = ReadonlySet<string>;

type Constraints = readonly (Constraint | undefined)[];

const MAX_FILTERS = 10;

/** Throws a `SourceError` if there are too many. */
export function situationsOf(constraints: Constraints): Situation[] {
  const filters = constraints.flatMap(leavesOf).filter((leaf) => leaf.kind === "filter");
  const names = [...new Set(filters.map(({ name }) => name))];
  if (names.length > MAX_FILTERS) {
    throw new SourceError(`these bounds have more than ${MAX_FILTERS} filters`, filters[0]?.start ?? 0);
  }
  return Array.from({ length: 2 ** names.length }, (_, bits) => new Set(names.filter((_, bit) => bits & (1 << bit))));
}

/** Where its filters alone make a constraint false, the package does not have that dependency. */
export function applies(constraint: Constraint | undefined, situation: Situation): boolean {
  return holds(constraint, situation, () => true);
}

export function holds(
  constraint: Constraint | undefined,
  situation: Situation,
  passes: (comparison: Comparison) => boolean,
): boolean {
  if (!constraint) return true;
  if (constraint.kind === "filter") return situation.has(constraint.name);
  if (constraint.kind === "comparison") return passes(constraint);
  return constraint.items[constraint.kind === "and" ? "every" : "some"]((item) => holds(item, situation, passes));
}

/** Whether a release such as `5.3.0` passes a comparison. */
export function admits({ relation, version: { text: bound } }: Comparison, release: string): boolean {
  // For opam, 5.3 and 5.3.0~rc1 come before the release 5.3.0, and 5.3.0+flambda comes after it.
  const suffix = /^v?\d+\.\d+\.\d+(.?)/.exec(bound)?.[1] ?? "~";
  const order = compareVersions(release, bound) || (suffix === "" ? 0 : suffix === "~" ? 1 : -1);
  if (relation === "!=") return order !== 0;
  return relation.includes(order === 0 ? "=" : order < 0 ? "<" : ">");
}

/** `5.3` is released as `5.3.0`. */
export function releaseOf(version: string, patchesLater = 0): string {
  const [major = 0, minor = 0, patch = 0] = /^v?([\d.]*)/.exec(version)?.[1]?.split(".").map(Number) ?? [];
  return `${major}.${minor}.${patch + patchesLater}`;
}

/** The releases from a version on at which some constraints can start to hold. */
export function releasesFrom(version: string, constraints: Constraints): string[] {
  const bounds = constraints.flatMap(leavesOf).flatMap((leaf) => (leaf.kind === "comparison" ? leaf.version.text : []));
  const releases = [releaseOf(version), ...bounds.flatMap((bound) => [releaseOf(bound), releaseOf(bound, 1)])];
  return [...new Set(releases)].filter((release) => compareVersions(release, version) >= 0);
}

/** Whether, however the filters fall, the entries of a package together admit a version or a later one. */
export function reach(constraints: Constraints, version: string): boolean {
  const releases = releasesFrom(version, constraints);
  return situationsOf(constraints).every((situation) => {
    const applying = constraints.filter((constraint) => applies(constraint, situation));
    return releases.some((release) =>
      applying.every((constraint) => holds(constraint, situation, (comparison) => admits(comparison, release))),
    );
  });
}

function leavesOf(constraint: Constraint | undefined): Exclude<Constraint, { items: unknown }>[] {
  if (!constraint) return [];
  return "items" in constraint ? constraint.items.flatMap(leavesOf) : [constraint];
}

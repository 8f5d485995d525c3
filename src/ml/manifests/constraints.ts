import { type Edit, replace, type Span } from "../../engine/edits.js";
import { compareVersions } from "../editions.js";
import { type Removal, removals } from "./removals.js";
import { admits, applies, holds, releaseOf, releasesFrom, type Situation, situationsOf } from "./solutions.js";

/** A version constraint, in the shape that opam and dune-project share. Negations are worked into its leaves. */
export type Constraint = Comparison | Junction | Filter;

const OPPOSITES = { "<": ">=", ">=": "<", ">": "<=", "<=": ">", "=": "!=", "!=": "=" } as const;

type Relation = keyof typeof OPPOSITES;

export const isRelation = (text: string): text is Relation => Object.hasOwn(OPPOSITES, text);

export interface Comparison extends Span {
  readonly kind: "comparison";
  readonly operator: Span;
  /** What the operator means here, as opam spells it. */
  readonly relation: Relation;
  /** So the operator that is written is the opposite one. */
  readonly isNegated?: boolean;
  /** Without its quotes. */
  readonly version: Span & { readonly text: string };
}

export interface Junction extends Span {
  readonly kind: "and" | "or";
  readonly items: readonly Constraint[];
  /** The operators between the items, if they are infix. */
  readonly separators: readonly Span[];
  /** What goes once a single item is left. */
  readonly wrapper: readonly Removal[];
}

/** Anything that says nothing of the version, such as `with-test`. */
interface Filter extends Span {
  readonly kind: "filter";
  /** The same for filters that are written alike. */
  readonly name: string;
}

/** A package's dependency on `ocaml` or on a library. */
export interface Dependency {
  readonly name: Span;
  readonly constraint?: Constraint;
  /** What goes with the last of the constraint. */
  readonly wrapper: readonly Removal[];
  /** It is one side of a choice between packages, so its constraint is a condition and no bound. */
  readonly isAlternative?: boolean;
  /** The edits that add `>= version` to whatever else it asks. */
  require(version: string): Edit[];
}

/** What the `depends` field of one package says of another. */
export interface Depends {
  readonly offset: number;
  readonly entries: readonly Dependency[];
}

const isJunction = (constraint: Constraint): constraint is Junction => "items" in constraint;

/** The version below which a constraint admits nothing. */
export function lowerBoundOf(constraint: Constraint | undefined): string | undefined {
  if (!constraint || constraint.kind === "filter") return undefined;
  if (!isJunction(constraint)) return /^[>=]/.test(constraint.relation) ? constraint.version.text : undefined;
  const bounds = constraint.items.flatMap((item) => lowerBoundOf(item) ?? []).sort(compareVersions);
  if (constraint.kind === "and") return bounds.at(-1);
  return bounds.length === constraint.items.length ? bounds[0] : undefined;
}

export function negated(constraint: Constraint): Constraint {
  if (constraint.kind === "filter") return { ...constraint, name: `!${constraint.name}` };
  if (isJunction(constraint)) {
    return { ...constraint, kind: constraint.kind === "and" ? "or" : "and", items: constraint.items.map(negated) };
  }
  return { ...constraint, relation: OPPOSITES[constraint.relation], isNegated: !constraint.isNegated };
}

function startsBefore(constraint: Constraint | undefined, version: string): boolean {
  return compareVersions(lowerBoundOf(constraint) ?? "0", version) < 0;
}

/** Drops the upper bounds that keep a version out under any filter. An exact version becomes a lower bound. */
export function admit(text: string, { constraint, wrapper }: Dependency, version: string): Edit[] {
  if (!constraint) return [];
  const lifted = boundsInTheWay(constraint, version);

  /** Nothing if the whole of it goes, which is then for the caller to do. */
  function lift(part: Constraint): { exact: Comparison[]; removed: Removal[] } | undefined {
    if (part.kind === "comparison" && lifted.has(part)) {
      return part.relation === "=" ? { exact: [part], removed: [] } : undefined;
    }
    if (!isJunction(part)) return { exact: [], removed: [] };
    const results = part.items.map(lift);
    const dropped = part.items.filter((_, index) => !results[index]);
    if (dropped.length >= (part.kind === "or" ? 1 : part.items.length)) return undefined;
    return {
      exact: results.flatMap((result) => result?.exact ?? []),
      removed: [...results.flatMap((result) => result?.removed ?? []), ...without(part, dropped)],
    };
  }

  const { exact, removed } = lift(constraint) ?? { exact: [], removed: [...wrapper, constraint] };
  return [...exact.map(asLowerBound), ...removals(text, removed)];
}

function boundsInTheWay(constraint: Constraint, version: string): Set<Comparison> {
  const lifted = new Set<Comparison>();
  const releases = releasesFrom(version, [constraint]);
  const holdsAt = (release: string, part: Constraint, situation: Situation): boolean =>
    holds(part, situation, (bound) => admits(bound, release) || lifted.has(bound));
  const isLiftable = (bound: Comparison, release: string): boolean =>
    /^[<=]/.test(bound.relation) && compareVersions(bound.version.text, release) <= 0;
  const canHoldAt = (release: string, part: Constraint, situation: Situation): boolean =>
    holds(part, situation, (bound) => admits(bound, release) || isLiftable(bound, release));

  function clear(release: string, part: Constraint, situation: Situation): void {
    if (part.kind === "filter" || holdsAt(release, part, situation)) return;
    if (!isJunction(part)) return void lifted.add(part);
    const items = part.items.filter((item) => canHoldAt(release, item, situation));
    for (const item of part.kind === "and" ? items : [newestOf(items)]) clear(release, item, situation);
  }

  for (const situation of situationsOf([constraint])) {
    if (releases.some((release) => holdsAt(release, constraint, situation))) continue;
    // `!=` may rule out the first release.
    const target = [releaseOf(version), releaseOf(version, 1)].find((each) => canHoldAt(each, constraint, situation));
    if (target) clear(target, constraint, situation);
  }
  return lifted;
}

/** The entries on `ocaml` in a package that must rise, so that no filter lets in a compiler before a version. */
export function tooLow(entries: readonly Dependency[], version: string): Dependency[] {
  const chosen = entries.filter(({ constraint }) => lowerBoundOf(constraint) !== undefined);
  const unconditional = entries.filter(({ constraint }) => isUnconditional(constraint));
  for (const situation of situationsOf(entries.map(({ constraint }) => constraint))) {
    const applying = [...unconditional, ...entries].filter(({ constraint }) => applies(constraint, situation));
    if (!applying.some((entry) => chosen.includes(entry))) chosen.push(...applying.slice(0, 1));
  }
  return chosen.filter(({ constraint }) => startsBefore(constraint, version));
}

export const isUnconditional = (constraint: Constraint | undefined): boolean => applies(constraint, new Set());

/** Raises the lower bound to a version, and drops the alternatives that end before it. */
export function raise(text: string, dependency: Dependency, version: string): Edit[] {
  const { constraint } = dependency;
  if (!constraint || lowerBoundOf(constraint) === undefined) return dependency.require(version);
  const edits: Edit[] = [];
  const removed: Removal[] = [];
  const [situations, releases] = [situationsOf([constraint]), releasesFrom(version, [constraint])];
  const endsBefore = (part: Constraint): boolean =>
    !situations.some((situation) =>
      releases.some((release) => holds(part, situation, (bound) => admits(bound, release))),
    );

  // For opam, 2.0 comes before 2.0.0, and a library may have released either.
  const isCompiler = /^"?ocaml"?$/.test(text.slice(dependency.name.start, dependency.name.end));

  function raisePart(part: Constraint): void {
    if (part.kind === "filter" || !startsBefore(part, version)) return;
    if (!isJunction(part)) {
      const hasPatchLevel = part.version.text.split(".").length > 2;
      edits.push(asLowerBound(part), replace(part.version, hasPatchLevel && isCompiler ? `${version}.0` : version));
    } else if (part.kind === "and") {
      raisePart(newestOf(part.items));
    } else {
      const dropped = part.items.every(endsBefore) ? [] : part.items.filter(endsBefore);
      removed.push(...without(part, dropped));
      for (const item of part.items) if (!dropped.includes(item)) raisePart(item);
    }
  }

  raisePart(constraint);
  return [...edits, ...removals(text, removed)];
}

function asLowerBound({ operator, isNegated }: Comparison): Edit {
  return replace(operator, isNegated ? "<" : ">=");
}

function newestOf(items: readonly Constraint[]): Constraint {
  return items.reduce((newest, item) => (startsBefore(newest, lowerBoundOf(item) ?? "0") ? item : newest));
}

/** What must go for a junction to lose some of its items, but not all. */
function without({ items, separators, wrapper }: Junction, dropped: readonly Constraint[]): Removal[] {
  const firstKept = items.findIndex((item) => !dropped.includes(item));
  const spans = items.flatMap((item, index) => {
    const separator = separators[index < firstKept ? index : index - 1];
    return dropped.includes(item) ? [item, ...(separator ? [separator] : [])] : [];
  });
  return dropped.length > 0 && dropped.length === items.length - 1 ? [...spans, ...wrapper] : spans;
}

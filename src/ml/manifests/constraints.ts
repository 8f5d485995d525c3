import { type Edit, replace, type Span } from "../../engine/edits.js";
import { compareVersions } from "../editions.js";
import { type Removal, removals } from "./removals.js";

/** A version constraint, in the shape that opam and dune-project share. */
export type Constraint = Comparison | Junction | Filter;

export interface Comparison extends Span {
  readonly kind: "comparison";
  readonly operator: Span & { readonly text: string };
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
}

/** A package's dependency on `ocaml`. */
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

/** The `depends` field of one package. */
export interface Depends {
  readonly offset: number;
  readonly onOcaml: readonly Dependency[];
}

const isJunction = (constraint: Constraint): constraint is Junction => "items" in constraint;

/** The version below which a constraint admits nothing. */
export function lowerBoundOf(constraint: Constraint | undefined): string | undefined {
  if (!constraint || constraint.kind === "filter") return undefined;
  if (!isJunction(constraint)) return /^[>=]/.test(constraint.operator.text) ? constraint.version.text : undefined;
  const bounds = constraint.items.flatMap((item) => lowerBoundOf(item) ?? []).sort(compareVersions);
  if (constraint.kind === "and") return bounds.at(-1);
  return bounds.length === constraint.items.length ? bounds[0] : undefined;
}

/** Whether a constraint admits a version or any later one. */
export function reaches(constraint: Constraint | undefined, version: string): boolean {
  if (!constraint || constraint.kind === "filter") return true;
  if (isJunction(constraint)) {
    return constraint.items[constraint.kind === "and" ? "every" : "some"]((item) => reaches(item, version));
  }
  const { operator, version: bound } = constraint;
  const order = compareVersions(bound.text, version);
  // For opam, 5.3 and 5.3.0~rc1 come before the release 5.3.0.
  if (operator.text === "<=" && order === 0) return /^\d+\.\d+\.\d+(?!.*~)/.test(bound.text);
  return operator.text === "<" ? order > 0 : !["<=", "="].includes(operator.text) || order >= 0;
}

export function startsBefore(constraint: Constraint | undefined, version: string): boolean {
  return compareVersions(lowerBoundOf(constraint) ?? "0", version) < 0;
}

/** Drops the upper bounds that keep a version out. An exact version becomes a lower bound. */
export function admit(text: string, { constraint, wrapper }: Dependency, version: string): Edit[] {
  const edits: Edit[] = [];
  const removed: Removal[] = [];

  /** Says whether the whole of it goes, which is then for the caller to do. */
  function lift(part: Constraint): boolean {
    if (part.kind === "filter" || reaches(part, version)) return false;
    if (!isJunction(part)) {
      if (part.operator.text === "=") edits.push(replace(part.operator, ">="));
      return part.operator.text !== "=";
    }
    if (part.kind === "or") return lift(newestOf(part.items));
    const dropped = part.items.filter(lift);
    if (dropped.length < part.items.length) removed.push(...without(part, dropped));
    return dropped.length === part.items.length;
  }

  if (constraint && lift(constraint)) removed.push(...wrapper, constraint);
  return [...edits, ...removals(text, removed)];
}

/** Raises the lower bound to a version, and drops the alternatives that end before it. */
export function raise(text: string, dependency: Dependency, version: string): Edit[] {
  const edits: Edit[] = [];
  const removed: Removal[] = [];

  function raisePart(part: Constraint): void {
    if (part.kind === "filter" || !startsBefore(part, version)) return;
    if (!isJunction(part)) {
      const hasPatchLevel = part.version.text.split(".").length > 2;
      edits.push(replace(part.operator, ">="), replace(part.version, hasPatchLevel ? `${version}.0` : version));
    } else if (part.kind === "and") {
      raisePart(newestOf(part.items));
    } else {
      const dropped = part.items.filter((item) => !reaches(item, version));
      removed.push(...without(part, dropped));
      for (const item of part.items) if (reaches(item, version)) raisePart(item);
    }
  }

  const { constraint } = dependency;
  if (!constraint || lowerBoundOf(constraint) === undefined) return dependency.require(version);
  raisePart(constraint);
  return [...edits, ...removals(text, removed)];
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

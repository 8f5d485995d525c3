// The search for one name, which passes through places that may or may not hold it.
import type { Span } from "../../engine/edits.js";
import type { Namespace } from "./declarations.js";
import type { InProject, Outside } from "./meaning.js";

/** Something that a name can refer to. */
export interface Entity {
  /** `owner` tells a file from the copy of it that was read as a neighbour. */
  readonly origin: Outside | (InProject & { readonly owner?: object; readonly at?: Span });
  contents(): Contents;
}

/** The names that a module, a module type or a class holds. */
export interface Contents {
  find(namespace: Namespace, name: string): Lookup;
  /** The result of applying it, if it may be a functor. */
  apply?(): Contents;
  /** What it asks of its argument, if it is a functor and that is known. */
  parameter?(): Contents | undefined;
}

/** A place that cannot say whether it holds the name. */
export interface Doubt {
  readonly reason: string;
  /** What the name would then be, if that can be told. */
  readonly entity?: Entity;
  /** There is a reason to expect the name there. Libraries seldom redefine a module that is in view otherwise. */
  readonly isLikely?: boolean;
}

export interface Lookup {
  /** In the order of the search. */
  readonly doubts: readonly Doubt[];
  /** Where the search ends, unless a doubt ends it sooner. */
  readonly found?: Entity;
}

export const ABSENT: Lookup = { doubts: [] };

export const isAbsent = ({ doubts, found }: Lookup): boolean => !found && doubts.length === 0;

export const found = (entity: Entity): Lookup => ({ doubts: [], found: entity });

/** Searches places in turn, as far as needed. */
export function firstOf(lookups: Iterable<Lookup>): Lookup {
  // A set, since a module that is included twice gives the same doubts twice.
  const doubts = new Set<Doubt>();
  for (const lookup of lookups) {
    for (const doubt of lookup.doubts) doubts.add(doubt);
    if (lookup.found) return { doubts: [...doubts], found: lookup.found };
  }
  return { doubts: [...doubts] };
}

export function opaque(reason: string): Contents {
  const lookup = { doubts: [{ reason }] };
  const contents: Contents = { find: () => lookup, apply: () => contents };
  return contents;
}

export function mapEntities({ doubts, found }: Lookup, change: (entity: Entity) => Entity): Lookup {
  return {
    doubts: doubts.map((doubt) => (doubt.entity ? { ...doubt, entity: change(doubt.entity) } : doubt)),
    found: found && change(found),
  };
}

/** Continues a path: searches in each thing that its start may be, and drops those that lack the name. */
export function within({ doubts, found }: Lookup, search: (entity: Entity) => Lookup): Lookup {
  const inherited = doubts.flatMap((doubt): Doubt[] => {
    if (!doubt.entity) return [doubt];
    const inner = search(doubt.entity);
    const entities = [...inner.doubts.map(({ entity }) => entity), ...(inner.found ? [inner.found] : [])];
    return entities.map((entity) => ({ ...doubt, entity }));
  });
  return firstOf([{ doubts: inherited }, found ? search(found) : ABSENT]);
}

/** The program is valid, so a name that can be only one thing is that. */
export function settled(lookup: Lookup): Lookup {
  const [only, second] = lookup.doubts;
  return !lookup.found && !second && only?.entity ? found(only.entity) : lookup;
}

/** After `open A; open B`, `C` may be `A.C`, `B.C` or `A.B.C`: each open library would double the guesses. */
const MAX_GUESSES = 4;

/** One doubt that names nothing stands for the outside modules past the first few. */
function narrowed({ doubts, found }: Lookup): Lookup {
  const surplus = doubts.filter(({ entity }) => !entity || entity.origin.kind === "outside").slice(MAX_GUESSES);
  const [first] = surplus;
  if (!first) return { doubts, found };
  const dropped = new Set(surplus);
  const rest = { reason: first.reason, isLikely: surplus.some(({ isLikely }) => isLikely) };
  return { doubts: [...doubts.filter((doubt) => !dropped.has(doubt)), rest], found };
}

/** What a module holds that may be any of several. */
export function contentsOf(lookup: Lookup, missing: string): Contents {
  const module = narrowed(lookup);
  if (isAbsent(module)) return opaque(missing);
  if (module.found && module.doubts.length === 0) return module.found.contents();
  return {
    find: (namespace, name) => within(module, (entity) => entity.contents().find(namespace, name)),
    apply: () => contentsOf(mapEntities(module, applied), missing),
  };
}

export function applied({ origin, contents }: Entity): Entity {
  return { origin, contents: () => resultOf(contents()) };
}

export function resultOf(functor: Contents): Contents {
  return functor.apply?.() ?? opaque("a module that is no functor is applied");
}

/** Each level costs a few stack frames, and real code stays far below. */
const MAX_DEPTH = 300;
let depth = 0;

/** Remembers results by key. A computation that needs itself, or runs too deep, gets `fallback` instead. */
export function memoized<Key, Value>(compute: (key: Key) => Value, fallback: Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const earlier = known.get(key);
    if (earlier !== undefined) return earlier;
    if (depth >= MAX_DEPTH) return fallback;
    known.set(key, fallback);
    depth++;
    try {
      const value = compute(key);
      known.set(key, value);
      return value;
    } finally {
      depth--;
    }
  };
}

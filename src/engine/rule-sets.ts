// Rules as plain data, which each thread compiles for itself.
import type { Transform } from "./definitions.js";
import type { Registration } from "./language.js";

/** A rule as its author wrote it. With neither `rewrite` nor `warn`, it is a search. */
export interface RuleText {
  readonly match: string;
  readonly rewrite?: string;
  /** What to do about each match. */
  readonly warn?: string;
  /** Narrows a rule that could be read in several ways, such as a path that names both a value and a type. */
  readonly kind?: "value" | "type" | "module" | "constructor";
}

/** A rule that is wrong in itself, at an offset in one of its sides. */
export class PatternError extends Error {
  override readonly name = "PatternError";

  constructor(
    message: string,
    readonly side: "match" | "rewrite",
    readonly offset: number,
  ) {
    super(message);
  }
}

/** Rules that apply together, as one transform. */
export interface RuleSet {
  readonly name: string;
  readonly summary: string;
  /** By language. Each has been checked. */
  readonly rules: Readonly<Record<string, readonly RuleText[]>>;
}

/** For a language that patterns can be written in. */
export interface RuleSupport {
  /** Throws a `PatternError`. */
  check(rule: RuleText): void;
  /** A search for the qualified name that a rule is about, if it has one. */
  subjectOf(rule: RuleText): RuleText | undefined;
  /** Whether one of the readers may rewrite what one of the writers has written. */
  feeds(writers: readonly RuleText[], readers: readonly RuleText[]): boolean;
  transform(name: string, summary: string, rules: readonly RuleText[]): Transform;
}

/** Nothing if the set has no rule for the language. */
export function transformOf({ name, summary, rules }: RuleSet, entry: Registration): Transform | undefined {
  const own = rules[entry.language.name];
  return own && entry.rules?.transform(name, summary, own);
}

import type { Span } from "../../../engine/edits.js";

/** A variable of a function, `let`, loop, comprehension, `do`, `try` or `where`. */
export interface Local {
  readonly kind: "local";
  /** The name where it is declared, or else first assigned. */
  readonly at: Span;
}

/** A global that this file or another of the project defines. */
export interface InProject {
  readonly kind: "project";
  readonly file: string;
  /** The name where it is first defined. */
  readonly at: Span;
  /** With the modules around it, `Main` left out. */
  readonly path: readonly string[];
}

/** It comes from Base or from another package. */
export interface Outside {
  readonly kind: "outside";
  /** In full, with aliases followed: `Base`, `Iterators`, `take`. A macro has its `@`, and Core's exports are Base's. */
  readonly path: readonly string[];
  /** Nothing in sight defines or imports its first name, so the path is only as it was written. */
  readonly isUndeclared?: boolean;
}

export interface Unknown {
  readonly kind: "unknown";
  /** Such as "A or B may export it". */
  readonly reason: string;
  /** What it may be. The list need not be complete. */
  readonly candidates: readonly Known[];
  /** The only doubt is which `using` brings it. */
  readonly isBetweenUsings?: boolean;
  /** The only doubt is that its module has files which are out of sight. */
  readonly isPartlySeen?: boolean;
}

export type Known = Local | InProject | Outside;

/** What a name refers to. */
export type Meaning = Known | Unknown;

export const outside = (...path: string[]): Outside => ({ kind: "outside", path });

export function unknown(reason: string, ...meanings: Meaning[]): Unknown {
  const candidates = meanings.flatMap((meaning) => (meaning.kind === "unknown" ? meaning.candidates : meaning));
  return { kind: "unknown", reason, candidates };
}

import type { Span } from "../../engine/edits.js";

/** It is bound in the same file. */
export interface Local {
  readonly kind: "local";
  /** The name where it is bound. For a member of a module that has a signature, where the signature declares it. */
  readonly at: Span;
}

/** Another file of the project declares it, or is it. */
export interface InProject {
  readonly kind: "project";
  /** The module's interface if it has one. */
  readonly file: string;
  /** The name where it is declared, unless it is the file's own module. */
  readonly at?: Span;
}

/** It comes from the standard library or another one. */
export interface Outside {
  readonly kind: "outside";
  /** In full, with aliases followed: `Stdlib`, `List`, `map`. A functor's result is `Make()`. */
  readonly path: readonly string[];
  /** It was reached through `module type of`, so it is declared there but may be defined otherwise. */
  readonly isOnlyDeclared?: boolean;
}

export interface Unknown {
  readonly kind: "unknown";
  /** Such as "Base is open". */
  readonly reason: string;
  /** What it may be, in the order in which the compiler would look. The list need not be complete. */
  readonly candidates: readonly Known[];
  /** How many candidates come before the first place that may hold the name, but cannot say as what. */
  readonly unnamedRivalAt?: number;
}

export type Known = Local | InProject | Outside;

/** What a name refers to. */
export type Meaning = Known | Unknown;

import type { Detection } from "../../engine/language.js";

/** What a file's manifests and the environment say about it. Transforms get it as `context.project`. */
export interface OcamlProject {
  /** The absolute folder under which the project's other modules are sought. */
  readonly root: string;
  /** The edition that `-keywords` or `OCAMLPARAM` sets. */
  readonly pin?: Detection;
  /** The oldest compiler that the project's packages allow. */
  readonly lowerBound?: Detection;
  /** The last edition of OCaml 4, if a package keeps OCaml 5 out. */
  readonly upperBound?: Detection;
  /** The modules that the build opens with `-open`, in order. */
  readonly opens?: readonly string[];
  /** Only this compiler takes the file, and it has a standard library of its own. */
  readonly javascriptCompiler?: "Melange" | "BuckleScript";
  /** Whether the build gives Reason's `->` a meaning. Nothing if we do not know what compiles the file. */
  readonly hasPipeFirst?: boolean;
  /** The build fails on a use of something deprecated. */
  readonly rejectsDeprecated?: boolean;
  /** Why the build may pass more flags than we can read, and so open anything. */
  readonly flagsInDoubt?: string;
  /** A description of its build names the library bigarray, which the step to 5.0 drops. */
  readonly linksBigarray?: boolean;
}

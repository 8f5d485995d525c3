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
  /** The modules that dune opens with `-open`, in order. */
  readonly opens?: readonly string[];
  /** The project's modules that can hide standard names. */
  readonly shadows?: readonly Shadow[];
  /** The build has the library camlp-streams. */
  readonly hasStreams?: boolean;
}

/** A module of the project that can hide standard names: by its own name, or from those who open it. */
export interface Shadow {
  readonly module: string;
  /** The standard modules and operators that it defines anew, at any depth. */
  readonly defines: readonly string[];
  /** The modules that it includes. */
  readonly includes: readonly string[];
}

export { migrate } from "./library/migrate.js";
export { migrateSource } from "./library/migrate-source.js";
export type { MigrateOptions, SourceOptions, SourceResult } from "./library/types.js";
export type { EditionEvidence, FileResult, Problem, Report, ReportedEdit } from "./report/results.js";

export { defineEdition, defineTransform } from "./engine/definitions.js";
export type {
  Edition,
  Source,
  TextTransform,
  Transform,
  TransformContext,
  TransformOptions,
} from "./engine/definitions.js";
export { insert, replace } from "./engine/edits.js";
export type { Edit, Span } from "./engine/edits.js";
export type { JuliaFile, JuliaNode } from "./languages/julia/tree.js";
export type { OcamlFile, OcamlNode } from "./languages/ocaml/tree.js";
export type { ReasonFile, ReasonNode, ReasonToken } from "./languages/reason/tree.js";
export type { Meaning } from "./ml/scopes/meaning.js";
export type { Found } from "./rules/search.js";

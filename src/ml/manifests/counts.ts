/** The count by which manifests learn that their code holds a keyword as a raw identifier. */
export const RAW_COUNT = "raw identifiers";

/** Starts the name of a count, which ends in the version that the counted replacements need. */
export const NEEDS_COUNT = "replacements that need OCaml ";

/** The count by which manifests learn that a file needs camlp-streams. */
export const STREAMS_COUNT = "uses of camlp-streams";

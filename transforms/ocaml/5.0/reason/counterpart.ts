import type { Transform } from "../../../../src/engine/definitions.js";
import type { NodeKind, ReasonFile } from "../../../../src/languages/reason/tree.js";
import type { OcamlProject } from "../../../../src/ml/manifests/project.js";
import { type Normalise, verifyNormalForms } from "../../../../src/syntax/terms.js";
import { announce, type Finding } from "../findings.js";

interface Search extends Pick<Transform, "concerns"> {
  find(file: ReasonFile): Finding[];
  /** Gives the code before and after a rewrite one form. A search that only reports needs none. */
  readonly normalise?: Normalise<NodeKind>;
}

/** Does for Reason files what a transform does for OCaml's, under the same name. */
export function counterpartOf(
  { name, summary, concerns }: Pick<Transform, "name" | "summary" | "concerns">,
  search: Search,
): Transform<ReasonFile, OcamlProject> {
  const { normalise } = search;
  return {
    name,
    summary,
    concerns: search.concerns ?? concerns,
    edits: (file, context) => announce(search.find(file), context),
    verify: normalise && ((before, after, context) => verifyNormalForms(before, after, normalise, context)),
  };
}

import type { Source } from "../../engine/definitions.js";
import type { Detection, DetectionContext, Evidence } from "../../engine/language.js";
import type { JuliaFile } from "./tree.js";
import type { Governor } from "./manifests/locator.js";
import { OLDEST_EDITION, oldestOf } from "./editions.js";

const HINTED_EDITION = "1.14";

/** One file can hold several editions. `edition` is the one to report. */
export interface JuliaDetection extends Detection {
  /** The edition to read the top of the file in. */
  readonly opening: string;
  /** The oldest that the file is in anywhere, or that it may set. */
  readonly oldest: string;
}

export function detect(_source: Source, context: DetectionContext<JuliaFile, Governor>): JuliaDetection {
  const governor = context.project;
  const stated = statedEdition(governor, context.from);
  const file = context.read(stated.edition);
  // An earlier run may have raised the includer's directive and then failed on this file.
  const lagsBehind = governor?.source === "includer" && file.typegroupNames().length > 0;
  const opening = lagsBehind ? OLDEST_EDITION : stated.edition;
  const directed = file.directives.map(({ sets }) => sets?.edition ?? OLDEST_EDITION);
  const reach = { opening, oldest: oldestOf(opening, directed) };

  const directive = file.directives.find(({ sets, module, alwaysRuns }) => sets && !module && alwaysRuns);
  if (directive?.sets) {
    return {
      ...reach,
      edition: directive.sets.edition,
      evidence: { kind: "marker", detail: "@set_syntax_version", offset: directive.call.start },
    };
  }
  const { hint } = file;
  if (!hint) return { ...reach, ...stated };
  const evidence: Evidence = { kind: "hint", ...hint };
  const hinted = { edition: HINTED_EDITION, evidence };
  return stated.evidence.kind === "default" ? { ...reach, ...hinted } : { ...reach, ...stated, wish: hinted };
}

function statedEdition(governor: Governor | undefined, from: string | undefined): Detection {
  if (governor) {
    const { edition, detail, path } = governor;
    return { edition, evidence: { kind: "manifest", detail, manifest: path } };
  }
  return from
    ? { edition: from, evidence: { kind: "flag" } }
    : { edition: OLDEST_EDITION, evidence: { kind: "default" } };
}

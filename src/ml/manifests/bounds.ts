import { unlessFaulty } from "../../engine/errors.js";
import type { Detection } from "../../engine/language.js";
import type { Workspace } from "../../engine/project.js";
import { compareVersions, keywordEdition, LAST_BEFORE_REMOVALS, REMOVALS_IN } from "../editions.js";
import { type Constraint, isUnconditional, lowerBoundOf } from "./constraints.js";
import { dependsIn } from "./packages.js";
import type { OcamlProject } from "./project.js";
import { reach } from "./solutions.js";

export type Bounds = Pick<OcamlProject, "lowerBound" | "upperBound">;

interface Stated {
  readonly constraint: Constraint | undefined;
  readonly manifest: string;
}

/** What the constraints on `ocaml` in some package manifests tell of their code's edition. */
export function boundsAmong(workspace: Workspace, manifests: readonly string[]): Bounds {
  const packages = manifests.flatMap((manifest) => {
    const source = workspace.read(manifest);
    return (unlessFaulty(() => source && dependsIn(source)) ?? []).map(({ entries }) => ({
      constraints: entries.filter(({ isAlternative }) => !isAlternative).map(({ constraint }) => constraint),
      manifest,
    }));
  });
  const capped = packages.find(({ constraints }) => unlessFaulty(() => reach(constraints, REMOVALS_IN)) === false);
  // An entry for the tests alone says nothing of the rest, where there is another.
  const stated = packages.flatMap(({ constraints, manifest }) =>
    constraints
      .filter((constraint) => isUnconditional(constraint) || !constraints.some(isUnconditional))
      .map((constraint) => ({ constraint, manifest })),
  );
  const upperBound = capped && detection(LAST_BEFORE_REMOVALS, `ocaml < ${REMOVALS_IN}`, capped.manifest);
  return { lowerBound: lowestOf(stated), upperBound };
}

/** With several packages, the code may have to serve the oldest compiler that any of them allows. */
function lowestOf(stated: readonly Stated[]): Detection | undefined {
  const bounds = stated.flatMap(({ constraint, manifest }) => {
    const version = lowerBoundOf(constraint);
    return version === undefined ? [] : [{ version, manifest }];
  });
  const [lowest] = bounds.sort((a, b) => compareVersions(a.version, b.version));
  if (!lowest) return undefined;
  const [major, minor = 0] = lowest.version.match(/\d+/g) ?? [];
  const edition = keywordEdition(`${major}.${minor}`);
  return edition ? detection(edition, `ocaml >= ${lowest.version}`, lowest.manifest) : undefined;
}

function detection(edition: string, detail: string, manifest: string): Detection {
  return { edition, evidence: { kind: "manifest", detail, manifest } };
}

import type { Source } from "./definitions.js";
import { Draft } from "./draft.js";
import { type Edit, orderEdits } from "./edits.js";
import { SourceError } from "./errors.js";
import type { ManifestUpdate, Workspace } from "./project.js";
import { compareVersions } from "./versions.js";

/** How the manifests of a language bound a library. Languages that are built together share one. */
export interface DependencySupport {
  /** The absolute paths of the manifests for a folder and what lies under it. */
  manifestsIn(folder: string, workspace: Workspace): string[];
  /** Whether no manifest above a folder concerns it. */
  isRoot(folder: string, workspace: Workspace): boolean;
  /**
   * The lower bound of each dependency on a library, or `undefined` for one that has none and could get one. Throws a
   * `SourceError`.
   */
  boundsIn(manifest: Source, library: string): (string | undefined)[];
  /** Raises those bounds to a version, and drops the upper bounds that exclude it. Throws a `SourceError`. */
  require(manifest: Source, library: string, version: string): readonly Edit[];
}

/** Adds to a manifest's update the versions that it must require, by library. Throws a `SourceError`. */
export function withRequirements(
  { path, text }: Source,
  update: ManifestUpdate | undefined,
  requirements: ReadonlyMap<string, string>,
  support: DependencySupport,
): ManifestUpdate {
  const draft = new Draft(text);
  const advance = (edits: readonly Edit[]): void =>
    draft.advance(orderEdits(edits.map((edit) => ({ ...edit, transform: "manifest" }))));
  advance(update?.edits ?? []);
  const instructions = update && update.edits.length > 0 ? [update.instruction] : [];
  for (const [library, version] of requirements) {
    const isMet = (): boolean => {
      const bounds = support.boundsIn({ path, text: draft.text }, library);
      return bounds.length > 0 && bounds.every((bound) => bound !== undefined && compareVersions(bound, version) >= 0);
    };
    const instruction = `require ${library} >= ${version}`;
    try {
      if (isMet()) continue;
      advance(support.require({ path, text: draft.text }, library, version));
      if (!isMet()) throw new SourceError("the result would not say so", 0);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const advice = "Simplify the constraint, then run again.";
      throw new SourceError(`cannot ${instruction}: ${error.message}`, text.indexOf(library), advice);
    }
    instructions.push(instruction);
  }
  return { edits: draft.edits, instruction: instructions.join(", and "), warnings: update?.warnings };
}

import type { Source } from "../../engine/definitions.js";
import { ManifestError, type Workspace } from "../../engine/project.js";

/** A file that may not be read is taken for none: one such in a far folder must not stop a whole project. */
export function readable(workspace: Workspace, file: string): Source | undefined {
  try {
    return workspace.read(file);
  } catch (error) {
    if (error instanceof ManifestError) return undefined;
    throw error;
  }
}

import type { Source } from "../../engine/definitions.js";
import { unlessUnreadable, type Workspace } from "../../engine/project.js";

/** A file that may not be read is taken for none: one such in a far folder must not stop a whole project. */
export function readable(workspace: Workspace, file: string): Source | undefined {
  return unlessUnreadable(() => workspace.read(file));
}

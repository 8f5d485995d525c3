import path from "node:path";
import { hasExtension } from "../../../engine/extensions.js";
import { ManifestError, type Workspace } from "../../../engine/project.js";
import { predatesRemovals } from "../../../ml/editions.js";
import type { ShadowFinder } from "../../../ml/manifests/locator.js";
import { EXTENSIONS } from "../../../ml/files.js";
import type { Shadow } from "../../../ml/manifests/project.js";
import { shadowsIn } from "./shadows.js";

/** Folders that dune skips too, and those of package managers. */
const SKIPPED = /^[._]|^node_modules$/;

const isSource = (name: string): boolean => hasExtension(name, EXTENSIONS);

/** Only a project that is known to be old is worth reading. For one that `--from` calls old, the survey does it. */
export function shadowFinder(workspace: Workspace): ShadowFinder {
  const shadowsByRoot = new Map<string, readonly Shadow[]>();
  return (at, manifest, edition) => {
    if (!manifest || !predatesRemovals(edition)) return shadowsBeside(workspace, at);
    const root = path.dirname(manifest);
    const shadows = shadowsByRoot.get(root) ?? shadowsUnder(workspace, root);
    shadowsByRoot.set(root, shadows);
    return shadows;
  };
}

/** What the mere names of a folder's files tell, which costs no reading. */
function shadowsBeside(workspace: Workspace, folder: string): Shadow[] {
  return workspace
    .list(folder)
    .filter(isSource)
    .flatMap((name) => shadowsIn({ path: name, text: "" }));
}

/** Reads all the sources of a project, whether the run takes them or not. */
function shadowsUnder(workspace: Workspace, folder: string, above: readonly string[] = []): Shadow[] {
  const names = workspace.list(folder);
  // A link back up shows as a folder with the same names as one above it.
  const listing = names.join("/");
  if (above.includes(listing)) return [];
  return names.flatMap((name) => {
    const entry = path.join(folder, name);
    if (SKIPPED.test(name)) return [];
    if (!isSource(name)) return shadowsUnder(workspace, entry, [...above, listing]);
    return shadowsIn({ path: entry, text: textOf(workspace, entry) });
  });
}

/** A file of the run that cannot be read is reported when its turn comes. */
function textOf(workspace: Workspace, file: string): string {
  try {
    return workspace.read(file)?.text ?? "";
  } catch (error) {
    if (error instanceof ManifestError) return "";
    throw error;
  }
}

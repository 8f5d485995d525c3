// The bounds on a library in opam files, dune-project and package.json.
import path from "node:path";
import type { DependencySupport } from "../../engine/dependencies.js";
import { npmBounds, npmRequire } from "./npm.js";
import { lowerBoundsIn, packageManifestsIn, reviseBounds } from "./packages.js";
import { Revision } from "./revision.js";

const NPM_MANIFESTS = ["esy.json", "package.json"];

const isForNpm = (manifest: string): boolean => NPM_MANIFESTS.includes(path.basename(manifest));

export const mlDependencies: DependencySupport = {
  manifestsIn: (folder, workspace) => [
    ...packageManifestsIn(workspace, folder),
    ...NPM_MANIFESTS.filter((name) => workspace.list(folder).includes(name)).map((name) => path.join(folder, name)),
  ],
  isRoot: (folder, workspace) => workspace.list(folder).includes("dune-project"),
  boundsIn: (manifest, library) =>
    isForNpm(manifest.path) ? npmBounds(manifest.text, library) : lowerBoundsIn(manifest, library),
  require(manifest, library, version) {
    if (isForNpm(manifest.path)) return npmRequire(manifest.text, library, version);
    const revision = new Revision(manifest);
    reviseBounds(revision, { newest: version, oldest: version }, library);
    return revision.update.edits;
  },
};

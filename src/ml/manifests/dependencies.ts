// The bounds on a library in opam files, dune-project and package.json.
import path from "node:path";
import type { DependencySupport } from "../../engine/dependencies.js";
import { npmBounds, npmRequire } from "./npm.js";
import { lowerBoundsIn, packageManifestsIn, updateBounds } from "./packages.js";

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
  require: (manifest, library, version) =>
    isForNpm(manifest.path)
      ? npmRequire(manifest.text, library, version)
      : updateBounds(manifest, version, version, library).edits,
};

import path from "node:path";
import { remembered } from "../../engine/maps.js";
import type { Workspace } from "../../engine/project.js";
import { BSCONFIG } from "./bsconfig.js";
import { isOpamFile } from "./packages.js";

/** The folders at or above one, within its repository, that can be the root of its project. */
interface Landmarks {
  /** The outermost, since dune builds nested projects as one. */
  readonly duneProject?: string;
  /** The nearest with an opam file. */
  readonly opamPackage?: string;
  /** The nearest with a bsconfig.json. */
  readonly bsPackage?: string;
  readonly repository?: string;
  /** The outermost that the run was given. */
  readonly given?: string;
}

/** Gives a function from a folder to the one under which the other modules of its project are sought. */
export function rootFinder(workspace: Workspace): (folder: string) => string {
  const known = new Map<string, Landmarks>();
  const givenPaths = new Set(workspace.paths);

  function landmarksAt(at: string): Landmarks {
    return remembered(known, at, () => look(at));
  }

  function look(at: string): Landmarks {
    const names = workspace.list(at);
    const parent = path.dirname(at);
    const above: Landmarks = names.includes(".git") ? { repository: at } : parent === at ? {} : landmarksAt(parent);
    // A folder may be named `opam` too.
    const isPackage = names.some(
      (name) => isOpamFile(name) && !name.startsWith(".") && workspace.list(path.join(at, name)).length === 0,
    );
    return {
      duneProject:
        above.duneProject ?? (names.includes("dune-project") || names.includes("dune-workspace") ? at : undefined),
      opamPackage: isPackage ? at : above.opamPackage,
      bsPackage: names.includes(BSCONFIG) ? at : above.bsPackage,
      repository: above.repository,
      given: above.given ?? (givenPaths.has(at) ? at : undefined),
    };
  }

  return (folder) => {
    const { duneProject, opamPackage, bsPackage, repository, given } = landmarksAt(folder);
    return duneProject ?? opamPackage ?? bsPackage ?? repository ?? given ?? folder;
  };
}

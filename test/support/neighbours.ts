import { DiskNeighbours } from "../../src/runner/projects/neighbours.js";
import { setUpHere } from "../../src/runner/setup.js";
import { registry } from "../../transforms/index.js";

/** The files of a folder, as a run on it sees them. */
export async function neighboursIn(dir: string) {
  return new DiskNeighbours(await setUpHere(registry, { to: ["ocaml@5.3"] }), { cwd: dir, paths: [dir] });
}

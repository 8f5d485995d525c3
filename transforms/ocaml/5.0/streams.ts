// Stream and Genlex left the standard library for the package camlp-streams. https://github.com/ocaml/ocaml/pull/10482
import path from "node:path";
import { remembered } from "../../../src/engine/maps.js";
import { additionsFor } from "../../../src/ml/builds/add-library.js";
import { STREAMS } from "../../../src/ml/builds/library.js";
import { isScript, loads, PLUGIN } from "../../../src/ml/builds/scripts.js";
import { pluginFlags } from "../../../src/ml/builds/add-to-make.js";
import type { MlFile } from "../../../src/ml/file.js";
import type { Report } from "./findings.js";

/** Whether a file's build has the library, is given it by this run, or must be given it by hand. */
type Supply = "present" | "added" | "missing";

export const IN_STREAMS: readonly string[] = ["Stream", "Genlex"];

const supplies = new WeakMap<MlFile, Supply>();

/** What becomes of the report of a use of `Stream` or `Genlex`. Nothing, if there is nothing to do or to say. */
export function withStreams<Use extends Partial<Report>>(file: MlFile, use: Use): Use | undefined {
  const supply = remembered(supplies, file, () => supplyOf(file));
  if (use.isDoubt) return supply === "present" ? undefined : use;
  if (supply !== "missing") return { ...use, isSupplied: true };
  if (path.basename(file.path) !== PLUGIN) return use;
  return { ...use, advice: `Run ocamlbuild with ${pluginFlags(STREAMS)}, and name that in the Makefile or opam file.` };
}

export function isRunByToplevel({ path: file, text, surroundings: { project, neighbours } }: MlFile): boolean {
  return isScript({ path: neighbours?.absolute(file) ?? file, text }, project, neighbours?.workspace);
}

function supplyOf(file: MlFile): Supply {
  if (isRunByToplevel(file)) return loads(file.text, STREAMS.name) ? "present" : "missing";
  const { project, neighbours } = file.surroundings;
  if (!project || !neighbours) return "missing";
  const { workspace } = neighbours;
  const additions = additionsFor(workspace, neighbours.absolute(file.path), project.root, STREAMS);
  if (additions?.length === 0) return "present";
  // A buffer has no paths, and its run writes no manifest.
  return additions && workspace.paths.length > 0 ? "added" : "missing";
}

import type { Source } from "../../engine/definitions.js";
import type { Surroundings } from "../../engine/surroundings.js";
import { isNamedByNothing } from "../../ml/builds/strays.js";
import type { OcamlProject } from "../../ml/manifests/project.js";
import { parseUntilFault } from "./parse.js";

export function isStray(source: Source, surroundings: Surroundings<OcamlProject>): boolean {
  const { neighbours, project } = surroundings;
  const { file, fault } = parseUntilFault(source);
  if (!neighbours || !project || !(fault ?? file.fault)) return false;
  return isNamedByNothing(neighbours.absolute(source.path), neighbours.workspace, project.root);
}

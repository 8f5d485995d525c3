import type { TransformContext } from "../../engine/definitions.js";
import type { OcamlProject } from "../../ml/manifests/project.js";
import type { Fact } from "./fact.js";

export type OcamlContext = TransformContext<OcamlProject, Fact>;

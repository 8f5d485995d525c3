import type { Language } from "../../engine/language.js";
import { OCAML_EXTENSIONS } from "../../ml/files.js";
import { locator } from "../../ml/manifests/locator.js";
import type { OcamlProject } from "../../ml/manifests/project.js";
import { unbuilt } from "../../ml/manifests/unbuilt.js";
import { owed, update } from "../../ml/manifests/update.js";
import { detect } from "./detect.js";
import { editionNamed } from "./editions.js";
import type { Fact } from "./fact.js";
import { comments, faultIntroduced, parse } from "./parse.js";
import { route } from "./route.js";
import { isStray } from "./strays.js";
import { survey } from "./survey.js";
import type { OcamlFile } from "./tree.js";
import { verify } from "./verify.js";

export const ocaml: Language<OcamlFile, OcamlProject, Fact> = {
  name: "ocaml",
  title: "OCaml",
  extensions: OCAML_EXTENSIONS,
  // Many files are only searched, and each worker must read the project's interfaces and builds for itself.
  cost: 0.2,
  editionNamed,
  detect,
  route,
  parse,
  faultIntroduced,
  comments,
  verify,
  unbuilt,
  isStray,
  project: { locator, update, owed },
  survey,
};

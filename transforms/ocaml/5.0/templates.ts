// The files from which a build makes its OCaml, such as `config.ml.in`.
import type { Companion } from "../../../src/engine/companions.js";
import type { Source } from "../../../src/engine/definitions.js";
import { ocaml } from "../../../src/languages/ocaml/index.js";
import { parseUntilFault } from "../../../src/languages/ocaml/parse.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import { TEMPLATE_EXTENSIONS } from "../../../src/ml/files.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import templateKeywords, { mentionsKeyword } from "../5.3/template-keywords.js";
import { follows } from "./companions.js";
import { mentionsRemoved } from "./removed.js";
import removedNames from "./removed-names.js";
import stringAssignment from "./string-assignment.js";

const { editionNamed, detect, parse, faultIntroduced, comments, verify, unbuilt, isStray } = ocaml;

/** Other programs use some of these extensions too. */
const belongs = (source: Source): boolean =>
  (mentionsRemoved(source.text) || mentionsKeyword(source.text)) && !parseUntilFault(source).fault;

export const templates: Companion<OcamlFile, OcamlProject> = {
  language: {
    name: "ocaml-template",
    title: "OCaml",
    extensions: TEMPLATE_EXTENSIONS,
    ...{ editionNamed, detect, parse, faultIntroduced, comments, verify, unbuilt, isStray },
  },
  transforms: [removedNames, stringAssignment, templateKeywords],
  follows,
  belongs,
};

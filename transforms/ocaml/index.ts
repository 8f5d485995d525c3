import type { Registration } from "../../src/engine/language.js";
import type { Fact } from "../../src/languages/ocaml/fact.js";
import { ocaml } from "../../src/languages/ocaml/index.js";
import { ocamlRules } from "../../src/languages/ocaml/rules/syntax.js";
import type { OcamlFile } from "../../src/languages/ocaml/tree.js";
import type { OcamlProject } from "../../src/ml/manifests/project.js";
import { mlDependencies } from "../../src/ml/manifests/dependencies.js";
import { ruleSupport } from "../../src/rules/support.js";
import { reasonFiles, stubs } from "./5.0/companions.js";
import deprecatedNames from "./5.0/deprecated-names.js";
import hiddenNames from "./5.0/hidden-names.js";
import lostDeclarations from "./5.0/lost-declarations.js";
import printedCode from "./5.0/printed-code.js";
import promisedNames from "./5.0/promised-names.js";
import removedNames from "./5.0/removed-names.js";
import scriptLibraries from "./5.0/script-libraries.js";
import stringAssignment from "./5.0/string-assignment.js";
import tagFields from "./5.0/tag-fields.js";
import { templates } from "./5.0/templates.js";
import escapeKeywords from "./5.3/escape-keywords.js";
import latin1Names from "./5.3/latin-1-names.js";

export const ocamlRegistration: Registration<OcamlFile, OcamlProject, Fact> = {
  language: ocaml,
  editions: [
    { language: "ocaml", name: "4.01", transforms: [] },
    { language: "ocaml", name: "4.02", transforms: [escapeKeywords] },
    { language: "ocaml", name: "4.14", transforms: [] },
    {
      language: "ocaml",
      name: "5.0",
      transforms: [
        scriptLibraries,
        promisedNames,
        removedNames,
        tagFields,
        stringAssignment,
        deprecatedNames,
        lostDeclarations,
        printedCode,
        hiddenNames,
      ],
    },
    { language: "ocaml", name: "5.2", transforms: [] },
    { language: "ocaml", name: "5.3", transforms: [escapeKeywords, latin1Names] },
  ],
  optional: [],
  companions: [reasonFiles, stubs, templates],
  rules: ruleSupport(ocamlRules),
  dependencies: mlDependencies,
};

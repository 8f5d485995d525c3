import type { Registration } from "../../src/engine/language.js";
import { reason } from "../../src/languages/reason/index.js";
import { reasonRules } from "../../src/languages/reason/rules/syntax.js";
import type { ReasonFile } from "../../src/languages/reason/tree.js";
import type { OcamlProject } from "../../src/ml/manifests/project.js";
import { mlDependencies } from "../../src/ml/manifests/dependencies.js";
import { ruleSupport } from "../../src/rules/support.js";
import backtickTags from "./3.7/backtick-tags.js";
import hashMethodCalls from "./3.7/hash-method-calls.js";
import roundBrackets from "./3.7/round-brackets.js";
import starTypes from "./3.7/star-types.js";
import templateStrings from "./3.7/template-strings.js";
import angleBrackets from "./3.8/angle-brackets.js";
import hashTypes from "./3.8/hash-types.js";
import methodCalls from "./3.8/method-calls.js";
import variantTags from "./3.8/variant-tags.js";
import pipeFirst from "./optional/pipe-first.js";
import pipeLast from "./optional/pipe-last.js";
import pipeLayout from "./optional/pipe-layout.js";

export const reasonRegistration: Registration<ReasonFile, OcamlProject> = {
  language: reason,
  editions: [
    { language: "reason", name: "3.6", transforms: [] },
    { language: "reason", name: "3.7", transforms: [] },
    {
      language: "reason",
      name: "3.8",
      transforms: [angleBrackets, variantTags, methodCalls, hashTypes],
      reverse: [templateStrings, roundBrackets, backtickTags, hashMethodCalls, starTypes],
      notice:
        "Reason edition 3.8 is the syntax of pull requests that were never merged: " +
        "the released Reason packages numbered 3.8 and up do not read #Tag or obj::method. --to 3.7 goes back.",
    },
  ],
  stable: "3.7",
  optional: [pipeFirst, pipeLast, pipeLayout],
  rules: ruleSupport(reasonRules),
  dependencies: mlDependencies,
};

// The files of other languages that OCaml 5 breaks too.
import type { Companion } from "../../../src/engine/companions.js";
import { c, type CFile } from "../../../src/languages/c/index.js";
import { reason } from "../../../src/languages/reason/index.js";
import type { ReasonFile } from "../../../src/languages/reason/tree.js";
import { isBefore, REMOVALS_IN } from "../../../src/ml/editions.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import deprecatedNames from "./reason/deprecated-names.js";
import lostDeclarations from "./reason/lost-declarations.js";
import promisedNames from "./reason/promised-names.js";
import removedNames from "./reason/removed-names.js";
import stringAssignment from "./reason/string-assignment.js";
import { isStub } from "./stubs/includes.js";
import runtimeNames from "./stubs/runtime-names.js";

export const follows = (target: string): boolean => !isBefore(target, REMOVALS_IN);

export const stubs: Companion<CFile, OcamlProject> = {
  language: c,
  transforms: [runtimeNames],
  follows,
  belongs: isStub,
};

/** Native Reason has OCaml's standard library. */
export const reasonFiles: Companion<ReasonFile, OcamlProject> = {
  language: reason,
  transforms: [promisedNames, removedNames, stringAssignment, deprecatedNames, lostDeclarations],
  follows,
};

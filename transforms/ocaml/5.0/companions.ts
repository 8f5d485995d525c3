// The files of other languages that OCaml 5 breaks too.
import type { Companion } from "../../../src/engine/companions.js";
import { c, type CFile } from "../../../src/languages/c/index.js";
import { isBefore, REMOVALS_IN } from "../../../src/ml/editions.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import { isStub } from "./stubs/includes.js";
import runtimeNames from "./stubs/runtime-names.js";

const follows = (target: string): boolean => !isBefore(target, REMOVALS_IN);

export const stubs: Companion<CFile, OcamlProject> = {
  language: c,
  transforms: [runtimeNames],
  follows,
  belongs: isStub,
};

import { defineTransform } from "../../../src/engine/definitions.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import { mentions } from "../../../src/languages/ocaml/names/spelling.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import { isBefore, REMOVALS_IN } from "../../../src/ml/editions.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import type { Segment } from "../../../src/ml/scopes/declarations.js";
import type { Report } from "./findings.js";
import { isNewcomer, NEW_MODULES, NEW_VALUES } from "./newcomers.js";
import { STDLIB } from "./removed.js";
import { rewriting } from "./rewriting.js";
import { surePath } from "./verdicts.js";

const OPENING = /\b(?:open!?|include)\s+(?:Stdlib\.)?([A-Z][\w.]*)/g;

/** The new names that a text holds, of the modules that it seems to open. */
function namesIn(text: string): string[] {
  const opened = new Set(Array.from(text.matchAll(OPENING), ([, module = ""]) => module));
  const names = [...opened].flatMap((module) =>
    module === STDLIB.path ? NEW_MODULES : (NEW_VALUES.get(module) ?? []),
  );
  return [...new Set(names)].filter((name) => mentions(text, name));
}

/** The code may have been written for either meaning, so nothing is changed. */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "hidden-names",
  summary: "a name of the project that an open standard module now hides, as List.take may, is reported",
  optional: true,
  concerns: (text) => namesIn(text).length > 0,
  ...rewriting({ find, suspects: () => [], normalise: (kind, parts, make) => make(kind, parts) }),
});

function find(file: OcamlFile): Report[] {
  const { scopes, surroundings } = file;
  const { lowerBound } = surroundings.project ?? {};
  if (lowerBound && !isBefore(lowerBound.edition, REMOVALS_IN)) return [];
  return file.usesOf(namesIn(file.text)).flatMap(({ reference }): Report[] => {
    const { name, start } = reference.path[0] as Segment;
    const namespace = reference.path.length > 1 ? "module" : reference.namespace;
    const path = surePath(scopes.resolveAt(start, namespace, [name]));
    const hidesOwn = scopes.openings.some(
      ({ at, visible }) =>
        isNewcomer(path) &&
        visible.start <= start &&
        start < visible.end &&
        ["local", "project"].includes(scopes.resolveAt(at.start, namespace, [name]).kind),
    );
    if (!hidesOwn) return [];
    const message = `${name} meant the project's own in OCaml 4, and is now the standard library's ${path}`;
    const advice = "Write the one that is meant with its module, or rename the project's.";
    return [{ offset: start, message, advice, topic: message, isDoubt: true }];
  });
}

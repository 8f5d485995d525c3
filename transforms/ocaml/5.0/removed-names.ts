import { defineTransform } from "../../../src/engine/definitions.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import { ocamlDialect, withoutOldNames } from "./ocaml-dialect.js";
import { lastNameOf, mentionsRemoved, REMOVED, removedNamesIn, shown } from "./removed.js";
import { removedNames } from "./renaming.js";
import { rewriting, type Suspect } from "./rewriting.js";
import { IN_STREAMS, withStreams } from "./streams.js";

/** What the standard library lost takes its exact replacement, or is reported. https://github.com/ocaml/ocaml/pull/10867 */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "removed-names",
  summary: "a name that the standard library lost, such as Pervasives or String.create, takes its replacement",
  concerns: mentionsRemoved,
  ...rewriting({ find: (file) => removedNames(file, ocamlDialect), suspects, normalise: withoutOldNames }),
});

function suspects(file: OcamlFile): Suspect[] {
  const { everyToken: tokens, text } = file;
  const names = removedNamesIn(text);
  const paths = [...REMOVED.keys()].filter((path) => names.has(lastNameOf(path)));
  return paths.flatMap((path) => {
    const [name = "", module] = path.split(".").reverse();
    // Only a tree can tell a functor's result, and the project may have a module of that name.
    const home = module && module !== "Stdlib" ? path.slice(0, -name.length - 1).split(".") : [name];
    if (path.includes("(") || file.scopes.resolveAt(0, "module", home).kind === "project") return [];
    const isInView =
      module === "Stdlib" || new RegExp(String.raw`(?:open!?|include)\s+${module}\b|\b${module}\.\(`).test(text);
    const mayBeIt = (index: number): boolean => {
      const qualifier = tokens.spelling(index - 1) === "." ? tokens.spelling(index - 2) : undefined;
      if (qualifier !== undefined) return qualifier === (module ?? "Stdlib");
      return module === undefined ? name === "Pervasives" || tokens.spelling(index + 1) === "." : isInView;
    };
    const found = tokens.holding(name).filter((index) => tokens.spelling(index) === name && mayBeIt(index));
    return found
      .map((index) => ({ offset: tokens.start(index), name: shown(path), isDoubt: name === "&" }))
      .flatMap((suspect) => (IN_STREAMS.includes(path) ? (withStreams(file, suspect) ?? []) : suspect));
  });
}

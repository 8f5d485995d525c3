import path from "node:path";
import { defineTransform } from "../../../src/engine/definitions.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import { parseUntilFault } from "../../../src/languages/ocaml/parse.js";
import { firstPartOf, partsOf } from "../../../src/languages/ocaml/scopes/parts.js";
import type { OcamlFile, OcamlNode } from "../../../src/languages/ocaml/tree.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import { isRewrite, type Report } from "./findings.js";
import { ocamlDialect } from "./ocaml-dialect.js";
import { mentionsRemoved } from "./removed.js";
import { removedNames } from "./renaming.js";
import { rewriting } from "./rewriting.js";

const ASKS_VERSION = /ocaml_(?:version|config_var)/;
const MAKES_MODULE = /\((?:targets?|with-stdout-to)\s[^()]*\.mli?\b/;
/** As `(4, 8)`, `"4.08"` or `408`. */
const OLD_VERSION = /^[(["\s]*[34](?:\b|\d\d\b)/;

/** A program that dune runs to print a shim for the compiler at hand holds that shim in strings, which no step changes. */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "printed-code",
  summary: "a removed name in the code that a generator prints is reported",
  concerns: (text) => ASKS_VERSION.test(text) && mentionsRemoved(text),
  ...rewriting({ find, suspects: () => [], normalise: (kind, parts, make) => make(kind, parts) }),
});

function find(file: OcamlFile): Report[] {
  if (!isGenerator(file)) return [];
  return file.nodes("Constant").flatMap((constant) => {
    const offset = mentionsRemoved(constant.text) ? removedNameIn(constant) : undefined;
    const choices = offset === undefined ? [] : placesOf(constant).map(isChosen);
    if (offset === undefined || choices.every((chosen) => chosen === false)) return [];
    const message = "this program prints OCaml with a name that OCaml 5 removed";
    return { offset, message, advice: "Change the string by hand.", isDoubt: !choices.includes(true) };
  });
}

function isGenerator({ path: file, surroundings: { neighbours } }: OcamlFile): boolean {
  const { dir, name } = path.parse(neighbours?.absolute(file) ?? file);
  return [dir, path.dirname(dir)]
    .map((folder) => neighbours?.read(path.join(folder, "dune"))?.text ?? "")
    .some((dune) => MAKES_MODULE.test(dune) && [".exe", ".ml"].some((ending) => dune.includes(name + ending)));
}

/** The first, if the string is OCaml. Its quotes and escapes turn into spaces, so the places stay. */
function removedNameIn({ text, start }: OcamlNode): number | undefined {
  const blank = (found: string): string => " ".repeat(found.length);
  const code = text.startsWith('"')
    ? ` ${text.slice(1, -1).replace(/\\[^]/g, (escape) => (escape === '\\"' ? ' "' : "  "))}`
    : text.replace(/^\{\w*\||\|\w*\}$/g, blank);
  const { file, fault } = parseUntilFault({ path: "printed.ml", text: code });
  if (fault ?? file.fault) return undefined;
  const found = removedNames(file, ocamlDialect).find((finding) => isRewrite(finding) || !finding.isDoubt);
  return found && start + found.offset;
}

/** Where a string is used: by its name, if it has one. */
function placesOf(constant: OcamlNode): OcamlNode[] {
  const { file, parent } = constant;
  return parent?.kind === "Binding" ? file.usesOf([firstPartOf(parent).text]).map(({ node }) => node) : [constant];
}

/** Whether OCaml 5 gets to a place. Nothing if a test on the way is more than a comparison with an older version. */
function isChosen(place: OcamlNode): boolean | undefined {
  const { parent } = place;
  if (!parent) return true;
  const outer = isChosen(parent);
  if (outer === false || parent.kind === "Case") return outer && undefined;
  const [condition, consequence] = parent.kind === "If" ? partsOf(parent) : [];
  if (!condition || condition === place) return outer;
  const [, operator, version] = condition.kind === "Binary" ? condition.children : [];
  if (!operator || !/^[<>]=?$/.test(operator.text) || !OLD_VERSION.test(version?.text ?? "")) return undefined;
  return operator.text.startsWith(">") === (place === consequence) && outer;
}

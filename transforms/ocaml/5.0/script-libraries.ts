import path from "node:path";
import { defineTransform } from "../../../src/engine/definitions.js";
import { type Edit, insert } from "../../../src/engine/edits.js";
import { lineEndOf } from "../../../src/engine/lines.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import { pluginFlags } from "../../../src/ml/builds/add-to-make.js";
import { dropFromList } from "../../../src/ml/builds/drop-library.js";
import { STREAMS } from "../../../src/ml/builds/library.js";
import { loads, OCAMLBUILD_FLAGS, PLUGIN } from "../../../src/ml/builds/scripts.js";
import { allowNewWarnings } from "../../../src/ml/builds/warnings.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import { verdictOn } from "./verdicts.js";
import { IN_STREAMS, isRunByToplevel } from "./streams.js";

const MENTION = /\b(?:Stream|Genlex)\b/;
const FIRST_LINE_OF_SHELL = /^#!.*\n/;
const BIGARRAY =
  /bigarray(?=")(?<=(?:#require|FindlibPackage\s*\()\s*"bigarray)|#load\s*"bigarray\.cma"\s*;;(?:[ \t]*\r?\n)?/g;
const PACKAGE_LIST = /^("(?:package\()?)([\w.,-]+)\)?"$/;
const TOPFIND = /^[ \t]*#[ \t]*use[ \t]*"topfind"\s*;;[ \t]*\r?\n/gm;

/** No build description reaches a script that `ocaml` runs, so it loads camlp-streams itself. */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "script-libraries",
  summary: "a script such as setup.ml or myocamlbuild.ml follows the libraries that moved",
  concerns: (text) => MENTION.test(text) || /["(,]bigarray\b|\bTopdirs\b|"-w"/.test(text),
  edits: (file) => editsOf(file),
  verify(_, after, context) {
    if (editsOf(after).length === 0) return;
    context.refuse(0, "a second run would change this script again", "Mend what it loads by hand, then run again.");
  },
});

function editsOf(file: OcamlFile): Edit[] {
  if (path.basename(file.path) === PLUGIN) return [...listsWithoutBigarray(file), ...allowingNewWarnings(file)];
  const isConcerned = MENTION.test(file.text) || file.text.includes("Topdirs") || file.text.search(BIGARRAY) >= 0;
  return isConcerned && isRunByToplevel(file)
    ? [...showingTopdirs(file), ...loading(file), ...flagsForPlugin(file), ...withoutBigarray(file)]
    : [];
}

/** A plugin's strings that list packages, as `"bigarray,str"` or `"package(bigarray)"`. */
function listsWithoutBigarray({ text, everyToken: tokens }: OcamlFile): Edit[] {
  return tokens.holding("bigarray").flatMap((index) => {
    const [, lead, list] = PACKAGE_LIST.exec(tokens.spelling(index)) ?? [];
    if (lead === undefined || list === undefined || (lead === '"' && !list.includes(","))) return [];
    const start = tokens.start(index) + lead.length;
    return dropFromList(text, { start, end: start + list.length }, { name: "bigarray", heir: "unix" });
  });
}

function isCode({ everyToken: { comments } }: OcamlFile, offset: number): boolean {
  return !comments.some(({ start, end }) => start <= offset && offset < end);
}

/** The package brought unix along, which takes its place. The script of oasis looks for each that it lists. */
function withoutBigarray(file: OcamlFile): Edit[] {
  const found = [...file.text.matchAll(BIGARRAY)].filter(({ index }) => isCode(file, index));
  return found.map(({ 0: whole, index }) => ({
    start: index,
    end: index + whole.length,
    text: whole === "bigarray" ? "unix" : "",
  }));
}

function allowingNewWarnings({ path: file, text, surroundings: { neighbours } }: OcamlFile): Edit[] {
  return neighbours ? allowNewWarnings({ path: neighbours.absolute(file), text }, neighbours.workspace) : [];
}

/** Its interface no longer lies beside the standard library's. */
function showingTopdirs(file: OcamlFile): Edit[] {
  const { text, everyToken: tokens } = file;
  const isUsed = tokens.holding("Topdirs").some((index) => tokens.spelling(index) === "Topdirs");
  return isUsed && !text.includes("compiler-libs")
    ? [atTop(text, `#directory "+compiler-libs";;${lineEndOf(text)}`)]
    : [];
}

function atTop(text: string, lines: string): Edit {
  return insert(FIRST_LINE_OF_SHELL.exec(text)?.[0].length ?? 0, lines);
}

function loading(file: OcamlFile): Edit[] {
  const { text } = file;
  const firstUse = loads(text, STREAMS.name) ? undefined : firstUseIn(file);
  if (firstUse === undefined) return [];
  const lineEnd = lineEndOf(text);
  const request = `#require "${STREAMS.name}";;${lineEnd}`;
  const topfind = [...text.slice(0, firstUse).matchAll(TOPFIND)].find(({ index }) => isCode(file, index));
  if (topfind) return [insert(topfind.index + topfind[0].length, request)];
  return [atTop(text, `#use "topfind";;${lineEnd}${request}`)];
}

function firstUseIn(file: OcamlFile): number | undefined {
  const uses = file.readings.flatMap((reading) =>
    (reading.fault ? [] : reading.usesOf(IN_STREAMS)).filter(({ reference: { path: names, namespace } }) => {
      const depth = names.findIndex(({ name }) => IN_STREAMS.includes(name));
      if (depth === names.length - 1 && namespace !== "module") return false;
      const verdict = verdictOn(reading.scopes.resolve({ namespace: "module", path: names.slice(0, depth + 1) }));
      return verdict !== undefined && verdict.doubt === undefined;
    }),
  );
  return uses[0]?.node.start;
}

/** The script of oasis runs ocamlbuild, which compiles the plugin beside it. */
function flagsForPlugin({ path: file, text, surroundings: { neighbours } }: OcamlFile): Edit[] {
  const flags = OCAMLBUILD_FLAGS.exec(text);
  if (!flags || flags[0].includes(STREAMS.name)) return [];
  const plugin = neighbours?.read(path.join(path.dirname(file), PLUGIN));
  if (!MENTION.test(plugin?.text ?? "")) return [];
  return [insert(flags.index + flags[0].length, `${flags[0].endsWith('"') ? "" : " "}${pluginFlags(STREAMS)}`)];
}

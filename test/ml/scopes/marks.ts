// In the sources of these tests, → stands before a use and ° before the name that binds it.
import { relative } from "node:path";
import { parse as parseOcaml } from "../../../src/languages/ocaml/parse.js";
import { neighboursIn } from "../../support/neighbours.js";
import { project } from "../../support/project.js";

const unmarked = (source) => source.replace(/[→°]/g, "");
const offsetOf = (mark, source) => (source.includes(mark) ? unmarked(source.split(mark)[0]).length : undefined);

export const parse = (source, path = "a.ml") => parseOcaml({ path, text: unmarked(source) }, "5.3", {});

/** What the marked use means: "°" for the marked binder, an outside path, a module's file, or why it is unknown. */
function described(file, source, sourceOf = () => "", nameOf = (path) => path) {
  const meaning = file.resolve(file.nodeAt(file.tokens.indexAt(offsetOf("→", source))));
  const describe = ({ kind, at, path, file: other, reason, candidates, isOnlyDeclared }) => {
    if (kind === "outside") return path.join(".") + (isOnlyDeclared ? ", only declared" : "");
    if (kind === "unknown") return `${reason}: ${candidates.map(describe).join(" or ") || "?"}`;
    if (kind === "local") return at.start === offsetOf("°", source) ? "°" : `local at ${at.start}`;
    return nameOf(other) + (!at ? "" : at.start === offsetOf("°", sourceOf(other)) ? " °" : ` at ${at.start}`);
  };
  return meaning && describe(meaning);
}

export const meaningIn = (source, path?) => described(parse(source, path), source);

export async function meaningAmong(files: Record<string, string>) {
  const entries = Object.entries({ "dune-project": "(lang dune 3.0)", ...files });
  const { dir } = project(Object.fromEntries(entries.map(([name, source]) => [name, unmarked(source)])));
  const neighbours = await neighboursIn(dir);
  const [path, source] = entries.find(([, text]) => text.includes("→"));
  const nameOf = (file) => relative(dir, file).replaceAll("\\", "/");
  return described(neighbours.parse(neighbours.read(path)), source, (file) => files[nameOf(file)], nameOf);
}

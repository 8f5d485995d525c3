// Files that no build description compiles: scripts that `ocaml` runs, and ocamlbuild's plugin.
import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import type { Workspace } from "../../engine/project.js";
import type { OcamlProject } from "../manifests/project.js";
import { Descriptions } from "./descriptions.js";

export const PLUGIN = "myocamlbuild.ml";
export const SETUP = "setup.ml";

/** The default of the flags that the script of oasis passes to ocamlbuild. The match ends before the closing quote. */
export const OCAMLBUILD_FLAGS = /"ocamlbuildflags"\s*\((?:fun \(\) ->|lazy)\s*"[^"]*(?=")/;

const DIRECTIVE =
  /^(?:#!.*\bocaml|[ \t]*#[ \t]*(?:use|require|directory|mod_use|load(?![ \t]*"(?:pa_|q_|camlp)))[ \t]*")|^#!.*\bocaml\b/m;

export function isOasisSetup(text: string): boolean {
  return OCAMLBUILD_FLAGS.test(text);
}

/** By its directives, or because a Makefile runs it and does not compile it. The path is absolute. */
export function isScript({ path: file, text }: Source, project?: OcamlProject, workspace?: Workspace): boolean {
  if (!file.endsWith(".ml")) return false;
  const name = path.basename(file);
  if (DIRECTIVE.test(text) || (name === SETUP && text.includes("OASIS_START"))) return true;
  const builds = project && workspace && Descriptions.around(workspace, path.dirname(file), project.root)?.builds;
  const naming = builds?.filter(({ files }) => files.some((each) => workspace?.read(each)?.text.includes(name)));
  const lines = (naming ?? []).flatMap((build) =>
    build.recipes.map(({ words }) =>
      words.flatMap((word) => build.expand(word)).map((word) => path.basename(word.text)),
    ),
  );
  const mentions = lines.filter((words) => words.includes(name));
  if (mentions.some((words) => words.some((word) => /^ocaml(?:c|opt)\b/.test(word)))) return false;
  return mentions.some((words) => words.some((word) => /^(?:ocaml|\$\(OCAML\)|@OCAML@)$/.test(word)));
}

export function loads(text: string, library: string): boolean {
  return [...text.matchAll(/#\s*require\s*"([^"]*)"/g)].some(([, names = ""]) =>
    names.split(/[\s,]+/).includes(library),
  );
}

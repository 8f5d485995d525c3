// OCaml code that a Makefile unpacks from an archive, where no run can reach it.
import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import type { Workspace } from "../../engine/project.js";
import { commandsOf } from "./commands.js";
import { foldersUpTo } from "./descriptions.js";
import { MakeBuild, variablesIn } from "./make-build.js";
import type { Word } from "./words.js";

const ARCHIVE = /([\w.+-]+?)\.(?:tar(?:\.(?:gz|bz2|xz))?|tgz|tbz|zip)$/;

/** The words of a Makefile that name an archive of the project, whose folder is missing and on the compiler's path. */
export function compiledArchives(source: Source, workspace: Workspace, root: string): Word[] {
  if (!/\b(?:tar|unzip)\b/.test(source.text)) return [];
  const build = new MakeBuild(workspace, source.path);
  const present = foldersUpTo(root, path.dirname(source.path)).flatMap((folder) => workspace.list(folder));
  const archives = build.recipes
    .filter(({ words }) => words.some(({ text }) => /^[@-]*(?:tar|unzip)$/.test(text)))
    .flatMap(({ words }) => words.flatMap((word) => build.expand(word)));
  return [...new Set(archives)].filter(({ file, text }) => {
    const [name = "", folder = ""] = ARCHIVE.exec(text) ?? [];
    return file === source.path && present.includes(name) && !present.includes(folder) && isSearched(build, folder);
  });
}

function isSearched(build: MakeBuild, folder: string): boolean {
  const seen = new Set<string>();
  const names = ({ text }: Word): boolean =>
    text.split("/").includes(folder) ||
    variablesIn(text).some(
      (name) => !seen.has(name) && seen.add(name) && build.assignmentsTo(name).some(({ words }) => words.some(names)),
    );
  return commandsOf(build).some(({ words }) => words.some((word, at) => words[at - 1]?.text === "-I" && names(word)));
}

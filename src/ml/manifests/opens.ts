// The modules that a Makefile or ocamlbuild's tags open. Which rule compiles which file is not worked out.
import path from "node:path";
import type { Workspace } from "../../engine/project.js";
import { filesUnder } from "../builds/descriptions.js";
import { readable } from "../builds/readable.js";

const BUILD_FILE = /^(?:(?:GNUm|M|m)akefile(?:\.\w+)?|.+\.mk|_tags)$/;
const OPEN = /(?<=(?:[\s,="']-open[ \t,]+|\bopen\())[A-Z][\w.']*/g;

/** What the build files of a folder open, or nothing if they open none. */
export function opensInBuildFiles(workspace: Workspace, folder: string): string[] | undefined {
  const opens = workspace
    .list(folder)
    .filter((name) => BUILD_FILE.test(name))
    .flatMap((name) => workspace.read(path.join(folder, name))?.text.replace(/#.*/g, "").match(OPEN) ?? []);
  return opens.length > 0 ? [...new Set(opens)] : undefined;
}

const NEVER_RUN = /\.(?:mli|md|mld|rst|tex|html|pdf|png|jpg|svg|gz|zip)$/;

/** Flags that a build computes come from the project's own rules and programs, so one of those must spell the flag. */
export function spellsOpenFlag(workspace: Workspace, root: string): boolean {
  return filesUnder(workspace, root)
    .filter((file) => !NEVER_RUN.test(file) && workspace.mentions(file, "-open"))
    .some((file) => /(?<![\w-])-open(?![\w-])/.test(readable(workspace, file)?.text ?? ""));
}

// Flags that make an error of every warning, and were written before 4.13 brought the one for a missing interface.
import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import { type Edit, insert } from "../../engine/edits.js";
import type { Workspace } from "../../engine/project.js";
import { filesUnder, isSideCode } from "./descriptions.js";
import { PLUGIN, SETUP } from "./scripts.js";

const MISSING_MLI = 70;

/** As in `-w +a-4`, `-cflags -w,@a`, `warn(A)`, and a plugin's `A "-w"; A "@a"`. */
const EVERY_WARNING =
  /(?<![\w-])(?:-w|warn(?=\()|(-warn-error|warn_error))(?:[ \t,('"]+|"\s*;\s*A\s*")((?:[+@][aA]|A)(?:[-+@][\d.a-zA-Z]+)*)(?![\w-])/g;

/** The path is absolute. */
export function allowMissingInterfaces({ path: file, text }: Source, workspace: Workspace): Edit[] {
  const flags = [...text.matchAll(EVERY_WARNING)]
    .filter(({ index }) => !/^\s*#/.test(text.slice(text.lastIndexOf("\n", index) + 1, index)))
    .map(({ 0: whole, 1: fatal, 2: list = "", index }) => ({ list, makesErrors: !!fatal, end: index + whole.length }))
    .filter(({ list }) => (list.match(/\d+/g) ?? []).every((number) => Number(number) < MISSING_MLI));
  const areAllErrors = flags.some(({ makesErrors }) => makesErrors);
  const due = flags.filter(({ list, makesErrors }) => !makesErrors && (areAllErrors || list.startsWith("@")));
  return due.length > 0 && lacksAnInterface(workspace, path.dirname(file))
    ? due.map(({ end }) => insert(end, `-${MISSING_MLI}`))
    : [];
}

/** Tests and their kin often have flags of their own, so they show nothing. */
function lacksAnInterface(workspace: Workspace, folder: string): boolean {
  const files = new Set(filesUnder(workspace, folder).map((file) => path.relative(folder, file)));
  const isModule = (file: string): boolean =>
    file.endsWith(".ml") && ![PLUGIN, SETUP].includes(file) && !isSideCode(file);
  return [...files].some((file) => isModule(file) && !files.has(`${file}i`));
}

// Flags that make an error of every warning, and were written before 4.13 brought the one for a missing interface.
import { type Edit, insert } from "../../engine/edits.js";
import type { Workspace } from "../../engine/project.js";
import { filesUnder } from "./descriptions.js";
import { PLUGIN, SETUP } from "./scripts.js";

const MISSING_MLI = 70;

/** As in `-w +a-4`, `-cflags -w,@a`, `warn(A)`, and a plugin's `A "-w"; A "@a"`. */
const EVERY_WARNING =
  /(?<![\w-])(?:-w|warn(?=\()|(-warn-error|warn_error))(?:[ \t,('"]+|"\s*;\s*A\s*")((?:[+@][aA]|A)(?:[-+@][\d.a-zA-Z]+)*)(?![\w-])/g;

export function allowMissingInterfaces(text: string, workspace: Workspace, root: string): Edit[] {
  const flags = [...text.matchAll(EVERY_WARNING)]
    .filter(({ index }) => !/^\s*#/.test(text.slice(text.lastIndexOf("\n", index) + 1, index)))
    .map(({ 0: whole, 1: fatal, 2: list = "", index }) => ({ list, makesErrors: !!fatal, end: index + whole.length }))
    .filter(({ list }) => (list.match(/\d+/g) ?? []).every((number) => Number(number) < MISSING_MLI));
  const areAllErrors = flags.some(({ makesErrors }) => makesErrors);
  const due = flags.filter(({ list, makesErrors }) => !makesErrors && (areAllErrors || list.startsWith("@")));
  return due.length > 0 && lacksAnInterface(workspace, root)
    ? due.map(({ end }) => insert(end, `-${MISSING_MLI}`))
    : [];
}

function lacksAnInterface(workspace: Workspace, root: string): boolean {
  const files = new Set(filesUnder(workspace, root));
  const isModule = (file: string): boolean =>
    file.endsWith(".ml") && ![PLUGIN, SETUP].some((name) => file.endsWith(name));
  return [...files].some((file) => isModule(file) && !files.has(`${file}i`));
}

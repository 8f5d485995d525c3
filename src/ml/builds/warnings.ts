// Flags that make an error of every warning, even of those that came after them.
import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import { type Edit, insert } from "../../engine/edits.js";
import type { Workspace } from "../../engine/project.js";
import { silencesDeprecation } from "../manifests/alerts.js";
import { filesUnder, isSideCode } from "./descriptions.js";
import { PLUGIN, SETUP } from "./scripts.js";

const MISSING_MLI = 70;
export const MISSING_MLI_SINCE = "4.13";
/** The warnings from 4.10 to 5.3. */
const [FIRST_NEW, LAST_NEW] = [67, 74];

/** As in `-w +a-4`, `-cflags -w,@a`, `warn(A)`, and a plugin's `A "-w"; A "@a"`. */
const SETTING =
  /(?<![\w-])(?:-w|warn(?=\()|(-warn-error|warn_error)|-alert)(?:[ \t,('"]+|"\s*;\s*A\s*")([-+@]?[\w.]+(?:[-+@][\w.]+)*)(?![\w-])/g;
const EVERY_WARNING = /^(?:[+@][aA]|A)(?![\w.])/;

interface Setting {
  readonly list: string;
  /** It is the value of `-warn-error`. */
  readonly makesErrors: boolean;
  readonly end: number;
}

function settingsIn(text: string): Setting[] {
  return [...text.matchAll(SETTING)]
    .filter(({ index }) => !/^\s*[#;]/.test(text.slice(text.lastIndexOf("\n", index) + 1, index)))
    .map(({ 0: whole, 1: fatal, 2: list = "", index }) => ({ list, makesErrors: !!fatal, end: index + whole.length }));
}

const highestIn = ({ list }: Setting): number => Math.max(0, ...(list.match(/\d+/g) ?? []).map(Number));

/**
 * A module without an interface fails such flags from 4.13 on, so it shows that the code has never met the new
 * warnings.
 */
export function allowNewWarnings({ path: file, text }: Source, workspace: Workspace): Edit[] {
  const old = settingsIn(text).filter((each) => EVERY_WARNING.test(each.list) && highestIn(each) < MISSING_MLI);
  const areAllErrors = old.some(({ makesErrors }) => makesErrors);
  const due = old.filter(({ list, makesErrors }) => !makesErrors && (areAllErrors || list.startsWith("@")));
  if (due.length === 0 || !lacksAnInterface(workspace, path.dirname(file))) return [];
  return due.map((each) => insert(each.end, `-${Math.max(FIRST_NEW, highestIn(each) + 1)}..${LAST_NEW}`));
}

/** Whether the flags in a build's descriptions make an error of a deprecation, and none of them takes that back. */
export function failsOnDeprecated(texts: readonly string[]): boolean {
  const settings = texts.flatMap(settingsIn);
  return (
    settings.some(({ list, makesErrors }) => EVERY_WARNING.test(list) && (makesErrors || list.startsWith("@"))) &&
    !settings.some(({ list }) => silencesDeprecation(list))
  );
}

/** Tests and their kin often have flags of their own, so they show nothing. */
function lacksAnInterface(workspace: Workspace, folder: string): boolean {
  const files = new Set(filesUnder(workspace, folder).map((file) => path.relative(folder, file)));
  const isModule = (file: string): boolean =>
    /\.mll?$/.test(file) && ![PLUGIN, SETUP].includes(file) && !isSideCode(file);
  return [...files].some((file) => isModule(file) && !files.has(file.replace(/\.mll?$/, ".mli")));
}

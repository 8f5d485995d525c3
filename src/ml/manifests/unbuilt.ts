// The files that a walk leaves because dune does.
import path from "node:path";
import { remembered } from "../../engine/maps.js";
import type { Omission, Workspace } from "../../engine/project.js";
import { BSCONFIG } from "./bsconfig.js";
import { matchesGlob } from "./dune-dirs.js";
import { duneTreeOf, stanzasIn } from "./dune-tree.js";
import { field, headOf, type Sexp } from "./sexp.js";

const ROOT_VARIABLE = /^%\{(project|workspace)_root\}\//;

export function unbuilt(workspace: Workspace): (file: string) => Omission | undefined {
  const tree = duneTreeOf(workspace);
  const copiesByRoot = new Map<string, readonly string[]>();

  /** The absolute globs of the files that a build copies in order to compile them elsewhere. */
  function copiesUnder(root: string): string[] {
    const copies: string[] = [];
    const pending: [folder: string, project: string][] = [[root, root]];
    for (const [at, outer] of pending) {
      const folder = tree.at(at);
      if (folder.unbuilt?.folder === at && at !== root) continue;
      const project = folder.parent ? outer : at;
      for (const glob of stanzasIn(folder).flatMap(copiedBy)) {
        const variable = ROOT_VARIABLE.exec(glob)?.[1];
        const base = variable === undefined ? at : variable === "project" ? project : root;
        copies.push(path.resolve(base, glob.replace(ROOT_VARIABLE, "")));
      }
      for (const { name, isFolder } of workspace.entries(at)) {
        if (isFolder && name !== "node_modules") pending.push([path.join(at, name), project]);
      }
    }
    return copies;
  }

  /** BuckleScript has its own list of folders, which often holds `__tests__`. */
  function isBuckleScript(folder: string, root: string): boolean {
    return workspace.list(folder).includes(BSCONFIG) || (folder !== root && isBuckleScript(path.dirname(folder), root));
  }

  return (file) => {
    const folder = path.dirname(file);
    const omission = tree.at(folder).unbuilt;
    if (!omission || isBuckleScript(path.dirname(omission.folder), omission.root)) return undefined;
    const copies = remembered(copiesByRoot, omission.root, () => copiesUnder(omission.root));
    const isCopied = copies.some(
      (glob) => path.dirname(glob) === folder && matchesGlob(path.basename(glob), path.basename(file)),
    );
    return isCopied ? undefined : omission;
  };
}

function copiedBy(stanza: Sexp): string[] {
  const head = headOf(stanza) ?? "";
  if (head === "rule") return copiedByAction(stanza);
  if (!/^copy_files#?$/.test(head)) return [];
  return [(field(stanza.items, "files") ?? stanza.items.slice(1))[0]?.atom ?? []].flat();
}

function copiedByAction(action: Sexp): string[] {
  const source = /^copy#?$/.test(headOf(action) ?? "") ? action.items[1]?.atom : undefined;
  return source === undefined ? action.items.flatMap(copiedByAction) : [source.replace(/^%\{dep:(.*)\}$/, "$1")];
}

// A draft or a fixture that lies among a project's sources, and that its build never compiles.
import path from "node:path";
import type { Workspace } from "../../engine/project.js";
import { moduleNameOf } from "../files.js";
import { isLeftOut } from "../manifests/dune.js";
import { duneTreeOf } from "../manifests/dune-tree.js";
import { Descriptions, filesUnder, foldersUpTo, isCode, kindOf } from "./descriptions.js";
import { readable } from "./readable.js";

/** Beside the descriptions, the files that list modules. */
const LIST = /\.(?:mllib|mldylib|mlpack|mltop|itarget|om|obuild)$|^(?:dune|OMakefile|(?:myocamlbuild|pkg|build)\.ml)$/;
const WILDCARD = /\*\.(?:ml|\$)/;

/** Make, ocamlbuild and oasis take what is named. Dune takes all that it finds, unless `modules` says otherwise. */
export function isNamedByNothing(file: string, workspace: Workspace, root: string): boolean {
  const folder = path.dirname(file);
  const module = moduleNameOf(file);
  const descriptions = Descriptions.around(workspace, folder, root);
  const isUnderDune = foldersUpTo(root, folder).some((each) => workspace.list(each).includes("dune"));
  if (isUnderDune ? !isLeftOut(duneTreeOf(workspace).at(folder), module) : !descriptions) return false;
  const others = filesUnder(workspace, root).filter((each) => moduleNameOf(each) !== module);
  const mayTakeIt = (list: string): boolean => {
    const text = readable(workspace, list)?.text ?? "";
    const reaches = path.dirname(list) === folder || text.includes(path.basename(folder)) || /\bfind\s/.test(text);
    return (
      text.toLowerCase().includes(module.toLowerCase()) || (kindOf(list) !== "tags" && reaches && WILDCARD.test(text))
    );
  };
  return (
    ![...(descriptions?.files ?? []), ...others.filter((each) => LIST.test(path.basename(each)))].some(mayTakeIt) &&
    !others.some((each) => isCode(each) && workspace.mentions(each, module))
  );
}

// A draft or a fixture that lies among a project's sources, and that its build never compiles.
import path from "node:path";
import type { Workspace } from "../../engine/project.js";
import { moduleNameOf } from "../files.js";
import { Descriptions, filesUnder, foldersUpTo, isCode, kindOf } from "./descriptions.js";
import { readable } from "./readable.js";

/** Beside the descriptions, the files that list modules. */
const LIST = /\.(?:mllib|mldylib|mlpack|mltop|itarget|om|obuild)$|^(?:OMakefile|(?:myocamlbuild|pkg|build)\.ml)$/;
const WILDCARD = /\*\.(?:ml|\$)/;

/** Only where make, ocamlbuild or oasis builds, since those take what is named. Dune takes all that it finds. */
export function isNamedByNothing(file: string, workspace: Workspace, root: string): boolean {
  const folder = path.dirname(file);
  const descriptions = Descriptions.around(workspace, folder, root);
  if (!descriptions || foldersUpTo(root, folder).some((each) => workspace.list(each).includes("dune"))) return false;
  const module = moduleNameOf(file);
  const others = filesUnder(workspace, root).filter((each) => moduleNameOf(each) !== module);
  const mayTakeIt = (list: string): boolean => {
    const text = readable(workspace, list)?.text ?? "";
    const reaches = path.dirname(list) === folder || text.includes(path.basename(folder)) || /\bfind\s/.test(text);
    return (
      text.toLowerCase().includes(module.toLowerCase()) || (kindOf(list) !== "tags" && reaches && WILDCARD.test(text))
    );
  };
  return (
    ![...descriptions.files, ...others.filter((each) => LIST.test(path.basename(each)))].some(mayTakeIt) &&
    !others.some((each) => isCode(each) && workspace.mentions(each, module))
  );
}

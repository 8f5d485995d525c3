import path from "node:path";
import { hasExtension } from "../engine/extensions.js";

export const GENERATOR_EXTENSIONS = [".mll", ".mly"];
export const OCAML_EXTENSIONS = [".ml", ".mli", ...GENERATOR_EXTENSIONS];
/** What `configure`, oasis or a project's own preprocessor turns into a `.mli`, and into either kind of file. */
const INTERFACE_TEMPLATES = [".mli.in", ".mli.ab", ".mli.cppo", ".mlip", ".mliv"];
export const TEMPLATE_EXTENSIONS = [...INTERFACE_TEMPLATES, ".ml.in", ".ml.ab", ".ml.cppo", ".mlp", ".mlv"];
export const REASON_EXTENSIONS = [".re", ".rei"];

export function isInterface(file: string): boolean {
  return hasExtension(file, [".mli", ...INTERFACE_TEMPLATES]);
}

/** The module that a file defines: `Lexer` for `src/lexer.cppo.ml`. */
export function moduleNameOf(file: string): string {
  const [stem = ""] = path.basename(file).split(".");
  return stem.charAt(0).toUpperCase() + stem.slice(1);
}

import path from "node:path";

export const GENERATOR_EXTENSIONS = [".mll", ".mly"];
export const EXTENSIONS = [".ml", ".mli", ...GENERATOR_EXTENSIONS];
export const REASON_EXTENSIONS = [".re", ".rei"];

/** The module that a file defines: `Lexer` for `src/lexer.cppo.ml`. */
export function moduleNameOf(file: string): string {
  const [stem = ""] = path.basename(file).split(".");
  return stem.charAt(0).toUpperCase() + stem.slice(1);
}

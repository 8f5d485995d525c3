// What the comparisons work on, and the programs that they are held against.
// All but `ocamlopt` and `julia` is pinned, and comes from npm.
import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { loadCorpus } from "../test/conformance/reason/corpus.js";
import { fetchPackage } from "../test/conformance/support/packages.js";
import { readTree } from "../test/conformance/support/trees.js";

/** Only the files that refmt.exe reads, so that both sides do all of the work and any failure shows. */
export function reasonCorpus() {
  return new Map(loadCorpus().flatMap(({ path, bytes, ast }) => (ast === null ? [] : [[path, bytes]])));
}

/** With all that is not source too, since a run must walk past it. */
export function ocamlCompiler() {
  return readTree(fetchPackage("ocaml@5.3.0"));
}

/** A tree of `count` files: as many copies of the given one as that takes, each in a folder of its own. */
export function repeated(tree, count) {
  const files = [...tree];
  return new Map(
    Array.from({ length: count }, (_, index) => {
      const [path, bytes] = files[index % files.length];
      return [join(`copy-${Math.floor(index / files.length)}`, path), bytes];
    }),
  );
}

export function sizeOf(tree) {
  const bytes = [...tree.values()].reduce((sum, { length }) => sum + length, 0);
  return `${tree.size.toLocaleString("en")} files, ${(bytes / 1e6).toFixed(1)} MB`;
}

/** Modules that call `React.createElement`, and others beside them. */
export function reactSources() {
  return readTree(join(fetchPackage("react-router@2.8.1"), "es6"));
}

/** Builds our parser of OCaml and the compiler's into a folder. The compiler's side needs a native compiler on the PATH. */
export function parserPrograms(folder) {
  const [script, native] = [bundled("parse-files", folder), join(folder, "parse-files")];
  copyFileSync(beside("parse-files.ml"), join(folder, "parse_files.ml"));
  const ocamlopt = (...args) => execFileSync("ocamlopt", args, { cwd: folder, encoding: "utf8" });
  try {
    ocamlopt("-I", "+compiler-libs", "ocamlcommon.cmxa", "parse_files.ml", "-o", native);
  } catch (cause) {
    throw new Error("OCaml's rows need ocamlopt on the PATH, with its compiler-libs.", { cause });
  }
  return { script, native, version: ocamlopt("-version").trim() };
}

/** A script of this folder, built into another. */
export function bundled(name, folder) {
  const outfile = join(folder, `${name}.mjs`);
  buildSync({ entryPoints: [beside(`${name}.ts`)], outfile, bundle: true, platform: "node", format: "esm" });
  return outfile;
}

/** The sources that come with the `julia` on the PATH. */
export function juliaSources() {
  try {
    const folder = execFileSync("julia", ["-e", 'print(joinpath(Sys.BINDIR, Base.DATAROOTDIR, "julia"))']);
    return readTree(String(folder), (path) => path.endsWith(".jl"));
  } catch (cause) {
    throw new Error("The row julia-parser needs julia 1.12 or 1.13 on the PATH.", { cause });
  }
}

export function beside(path) {
  return fileURLToPath(new URL(path, import.meta.url));
}

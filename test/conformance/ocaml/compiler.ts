import { spawnSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { builtCompiler } from "./build-compiler.js";

const home = builtCompiler();
const RUNTIME = join(home, "runtime/ocamlrun");
const env = { ...process.env, OCAMLPARAM: undefined, OCAMLLIB: join(home, "stdlib") };

/** The compiler is never installed, so its bytecode programs are handed to the runtime. */
const COMMANDS = {
  ocamlc: [RUNTIME, join(home, "ocamlc")],
  ocamllex: [RUNTIME, join(home, "lex/ocamllex")],
  ocamlyacc: [join(home, "yacc/ocamlyacc")],
  ocamlrun: [RUNTIME],
};

function runTool(folder, [tool, ...args], input?) {
  const [program, ...leading] = COMMANDS[tool];
  const result = spawnSync(program, [...leading, ...args], {
    cwd: folder,
    env,
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (result.error) throw result.error;
  return { status: result.status, stdout: result.stdout, stderr: result.stderr };
}

function outputOf({ status, stdout, stderr }) {
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/** Runs command lines in a folder up to the first that fails, and gives the result of the last. */
export function runTools(folder, lines) {
  let result;
  for (const line of lines) {
    result = runTool(folder, line.split(" "));
    if (result.status !== 0) break;
  }
  return result;
}

/** Builds a program of this folder against the compiler's own parser, in a scratch folder, and gives its runner. */
export function buildProgram(scratch, name) {
  copyFileSync(new URL(`${name}.ml`, import.meta.url), join(scratch, `${name}.ml`));
  const includes = ["parsing", "typing", "file_formats", "utils"].flatMap((folder) => ["-I", join(home, folder)]);
  const library = join(home, "compilerlibs/ocamlcommon.cma");
  outputOf(runTool(scratch, ["ocamlc", ...includes, library, `${name}.ml`, "-o", name]));
  return (folder, args, input?) => outputOf(runTool(folder, ["ocamlrun", join(scratch, name), ...args], input));
}

/**
 * Builds judge.ml. The function that it gives reads files under
 * a set of keywords, and maps each that parses to the digest of its tree and the byte offsets of its tokens.
 */
export function buildJudge(scratch) {
  const judge = buildProgram(scratch, "judge");
  return (folder, paths, keywords) => {
    const output = judge(folder, [keywords], [...paths].join("\n"));
    const rows = output
      .split("\n")
      .filter(Boolean)
      .map((line) => line.split("\t"));
    return new Map(rows.map(([path, tree, offsets]) => [path, { tree, offsets: offsets.trim() }]));
  };
}

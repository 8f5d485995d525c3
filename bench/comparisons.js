import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { JSCODESHIFT, linkCodemods } from "../test/conformance/codemods/tools.js";
import { refmtPath } from "../test/conformance/reason/corpus.js";
import { LAUNCHER } from "../test/conformance/support/command.js";
import { writeTree } from "../test/conformance/support/trees.js";
import {
  beside,
  bundled,
  juliaSources,
  ocamlCompiler,
  parserPrograms,
  reactSources,
  reasonCorpus,
  repeated,
  sizeOf,
} from "./inputs.js";

const UPGRADE = ["--from", "3.7", "--to", "3.8"];
const DRY_UPGRADE = [...UPGRADE, "--dry-run"];

/**
 * The rows of the benchmark, by name. Each fills an empty folder, and says what the work is, how we do it, and what
 * that is held against. A `goal` is explained in goals.js. `repeats` multiplies the rounds of a short run.
 */
export const comparisons = {
  reason(cwd) {
    const corpus = reasonCorpus();
    writeTree(cwd, corpus);
    return {
      work: `the Reason corpus (${sizeOf(corpus)}), dry run with diff`,
      ours: migrate(cwd, DRY_UPGRADE),
      others: [
        { label: "one refmt.exe process", command: [refmtPath(), ...corpus.keys()], cwd, goal: { timesFaster: 5 } },
      ],
    };
  },

  "reason-write"(cwd) {
    const corpus = reasonCorpus();
    const reset = () => writeTree(cwd, corpus);
    return {
      work: `the Reason corpus (${sizeOf(corpus)}), written`,
      ours: { ...migrate(cwd, UPGRADE), reset },
      others: [
        {
          label: "one refmt.exe --in-place",
          command: [refmtPath(), "--in-place", ...corpus.keys()],
          cwd,
          reset,
          goal: { timesFaster: 3 },
        },
      ],
    };
  },

  ocaml(cwd) {
    const { native, size } = compilerTree(cwd);
    return {
      work: `the OCaml compiler's tree (${size}), --check --to 5.3`,
      // Some of its tests still use names that 5.0 removed.
      ours: { ...migrate(cwd, ["--check", "--to", "5.3", "tree"]), status: 1 },
      others: [{ ...native, goal: { timesFaster: 2 } }],
    };
  },

  "ocaml-parser"(cwd) {
    const { ours, native, size } = compilerTree(cwd);
    return {
      work: `parsing the OCaml compiler's tree (${size})`,
      ours,
      others: [{ ...native, goal: { timesFaster: 1 } }],
    };
  },

  rule(cwd) {
    const { ours, size } = compilerTree(cwd, (text) => /(?<![a-z])rev(?![a-z])/i.test(text));
    const rule = ["--lang", "ocaml", "--match", "List.rev $XS", "--rewrite", "List.rev_append $XS []"];
    return {
      work: `a rule for List.rev over the OCaml compiler's tree, dry run with diff`,
      ours: migrate(cwd, [...rule, "--dry-run", "tree"]),
      others: [{ ...ours, label: `parsing those with rev (${size})`, goal: { timesAsLong: 1.5 } }],
    };
  },

  "julia-parser"(cwd) {
    const sources = juliaSources();
    writeTree(cwd, sources);
    const input = [...sources.keys()].join("\n");
    const megabytes = [...sources.values()].reduce((sum, { length }) => sum + length, 0) / 1e6;
    const theirs =
      "for path in eachline(); Base.JuliaSyntax.parse!(Base.JuliaSyntax.ParseStream(read(path, String))) end";
    return {
      work: `parsing Julia's own sources (${sizeOf(sources)}), where the goal is 4 MB/s`,
      ours: { ...node("our lexer and parser", cwd, [bundled("parse-julia", cwd)]), input },
      others: [
        {
          label: "JuliaSyntax",
          command: ["julia", "-e", theirs],
          cwd,
          input,
          goal: { seconds: Math.floor(megabytes * 2.5) / 10 },
        },
      ],
    };
  },

  "start-up"(cwd) {
    writeTree(cwd, new Map([["Shapes.re", readFileSync(beside("../examples/reason/Shapes.re"), "latin1")]]));
    return {
      work: "one small file, dry run with diff",
      repeats: 10,
      ours: migrate(cwd, [...DRY_UPGRADE, "Shapes.re"]),
      others: [{ ...node("node -e 0", cwd, ["-e", "0"]), goal: { timesAsLong: 2 } }],
    };
  },

  "custom-few": (cwd) => customTransform(cwd, "few files", `source.replaceAll("Js.log(", "Js.Console.log(")`),
  "custom-all": (cwd) => customTransform(cwd, "every file", `"/* Licence: MIT */\\n" + source`),

  codemod(cwd) {
    const tree = repeated(reactSources(), 2000);
    writeTree(join(cwd, "src"), tree);
    linkCodemods(cwd);
    const args = ["-t", "node_modules/react-codemod/transforms/create-element-to-jsx.js", "--dry", "--silent", "src"];
    return {
      work: `react-codemod's create-element-to-jsx (${sizeOf(tree)}), quiet dry run`,
      ours: migrate(cwd, args),
      others: [{ ...node("jscodeshift", cwd, [JSCODESHIFT, ...args]), goal: { timesFaster: 1 } }],
    };
  },

  "scale-ocaml": (cwd) => tenfold(cwd, "the OCaml compiler's tree", ocamlCompiler(), ["--dry-run", "--to", "5.3"]),
  "scale-julia": (cwd) => tenfold(cwd, "Julia's own sources", juliaSources(), ["--dry-run", "--to", "1.14"]),
  scale: (cwd) => tenfold(cwd, "the Reason corpus", reasonCorpus(), DRY_UPGRADE),
  // The workers that this work would get on eight cores.
  "scale-workers": (cwd) => tenfold(cwd, "the Reason corpus, -j 4", reasonCorpus(), [...DRY_UPGRADE, "-j", "4"]),

  jobs(cwd) {
    const corpus = reasonCorpus();
    writeTree(cwd, repeated(corpus, 10 * corpus.size));
    const withJobs = (jobs) => ({ ...migrate(cwd, [...DRY_UPGRADE, "-j", jobs]), label: `migrate -j ${jobs}` });
    return {
      work: "ten times the Reason corpus, dry run with diff",
      ours: withJobs("2"),
      others: [{ ...withJobs("1"), goal: { timesFaster: 1.6 } }],
    };
  },
};

/** Writes the compiler's tree, and gives both parsers at work on those of its wanted files that the compiler accepts. */
function compilerTree(cwd, isWanted = () => true) {
  const { script, native, version } = parserPrograms(cwd);
  const [tree, folder] = [ocamlCompiler(), join(cwd, "tree")];
  writeTree(folder, tree);
  const wanted = [...tree.keys()].filter((path) => /\.mli?$/.test(path) && isWanted(String(tree.get(path))));
  const input = execFileSync(native, { cwd: folder, input: wanted.join("\n"), encoding: "utf8", stdio: "pipe" });
  const accepted = input.trimEnd().split("\n");
  return {
    size: sizeOf(new Map(accepted.map((path) => [path, tree.get(path)]))),
    ours: { ...node("our lexer and parser", folder, [script]), input },
    native: { label: `OCaml ${version}'s parser, native`, command: [native], cwd: folder, input },
  };
}

function tenfold(cwd, name, tree, args) {
  writeTree(cwd, repeated(tree, 10 * tree.size));
  return {
    work: `ten times ${name}, dry run with diff`,
    ours: migrate(cwd, args),
    others: [{ ...migrate(join(cwd, "copy-0"), args), label: "once", goal: { timesAsLong: 10, megabytes: 400 } }],
  };
}

/** Both tools take the same module and one worker, which is all that jscodeshift allows itself on two cores. */
function customTransform(cwd, reach, expression) {
  const tree = repeated(reasonCorpus(), 5000);
  writeTree(join(cwd, "src"), tree);
  writeTree(cwd, new Map([["transform.cjs", `module.exports = ({ source }) => ${expression};\n`]]));
  linkCodemods(cwd);
  const common = ["--transform", "./transform.cjs", "--cpus", "1"];
  const theirs = [JSCODESHIFT, ...common, "--dry", "--silent", "--fail-on-error", "--extensions", "re,rei", "src"];
  return {
    work: `a one-line transform that changes ${reach} (${sizeOf(tree)}), quiet dry run`,
    ours: migrate(cwd, [...common, "--dry-run", "--quiet", "src"]),
    others: [{ ...node("jscodeshift", cwd, theirs), goal: { timesFaster: 1.5 } }],
  };
}

function migrate(cwd, args) {
  return node("migrate", cwd, [LAUNCHER, ...args]);
}

function node(label, cwd, args) {
  return { label, command: [process.execPath, ...args], cwd };
}

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { refmtPath } from "../test/conformance/reason/corpus.js";
import { LAUNCHER } from "../test/conformance/support/command.js";
import { writeTree } from "../test/conformance/support/trees.js";
import {
  beside,
  bundled,
  juliaSources,
  jscodeshiftPath,
  ocamlCompiler,
  parserPrograms,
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
    const paths = [...corpus.keys()];
    return {
      work: `the Reason corpus (${sizeOf(corpus)}), dry run with diff`,
      ours: migrate(cwd, DRY_UPGRADE),
      others: [
        {
          label: "one refmt.exe process a file",
          command: ["xargs", "-0", "-n", "1", refmtPath()],
          input: paths.join("\0"),
          cwd,
          goal: { timesFaster: 20 },
        },
        { label: "one refmt.exe process", command: [refmtPath(), ...paths], cwd, goal: { timesFaster: 5 } },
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
        { label: "one refmt.exe --in-place", command: [refmtPath(), "--in-place", ...corpus.keys()], cwd, reset },
      ],
    };
  },

  ocaml(cwd) {
    const tree = ocamlCompiler();
    writeTree(cwd, tree);
    const sources = new Map([...tree].filter(([path]) => /\.ml[ily]?$/.test(path)));
    return {
      work: `the OCaml compiler's tree (${sizeOf(sources)}), --check --to 5.3`,
      repeats: 3,
      ours: migrate(cwd, ["--check", "--to", "5.3"]),
      others: [{ ...node("only reading the files", cwd, [beside("read-files.js")]), goal: { timesAsLong: 3 } }],
    };
  },

  "ocaml-parser"(cwd) {
    const { script, native, version } = parserPrograms(cwd);
    const sources = new Map([...ocamlCompiler()].filter(([path]) => /\.mli?$/.test(path)));
    writeTree(cwd, sources);
    // Only the files that the compiler accepts, so that both sides read all of each.
    const input = execFileSync(native, { cwd, input: [...sources.keys()].join("\n"), encoding: "utf8", stdio: "pipe" });
    const accepted = new Set(input.split("\n"));
    return {
      work: `parsing the OCaml compiler's sources (${sizeOf(new Map([...sources].filter(([path]) => accepted.has(path))))})`,
      ours: { ...node("our lexer and parser", cwd, [script]), input },
      others: [{ label: `OCaml ${version}'s, native`, command: [native], cwd, input, goal: { timesFaster: 1 } }],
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

  scale(cwd) {
    const corpus = reasonCorpus();
    const tenfold = repeated(corpus, 10 * corpus.size);
    writeTree(cwd, tenfold);
    return {
      work: `ten times the Reason corpus (${sizeOf(tenfold)}), dry run with diff`,
      ours: migrate(cwd, DRY_UPGRADE),
      others: [
        {
          ...migrate(join(cwd, "copy-0"), DRY_UPGRADE),
          label: "the corpus once",
          goal: { timesAsLong: 10, timesTheMemory: 2, megabytes: 400 },
        },
      ],
    };
  },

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

/** Both tools take the same module and one worker, which is all that jscodeshift allows itself on two cores. */
function customTransform(cwd, reach, expression) {
  const tree = repeated(reasonCorpus(), 5000);
  writeTree(join(cwd, "src"), tree);
  writeTree(cwd, new Map([["transform.cjs", `module.exports = ({ source }) => ${expression};\n`]]));
  const common = ["--transform", "./transform.cjs", "--cpus", "1"];
  const theirs = [
    jscodeshiftPath(),
    ...common,
    "--dry",
    "--silent",
    "--fail-on-error",
    "--extensions",
    "re,rei",
    "src",
  ];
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

// --interactive on a pseudo-terminal, which `script` provides.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { project } from "../../support/project.js";

const FILES = {
  "dune-project": "(lang dune 3.0)\n(package (name p) (depends (ocaml (and (>= 4.14) (< 5.0)))))\n",
  "a.ml": "let effect = 1\n",
  "b.ml": "let b = Pervasives.abs\n",
  "c.ml": "let c = A.effect\n",
  "d.ml": "let d = 1\n",
};

/** Types each answer once its question has been asked. A function runs first, and gives the answer. */
async function converse(
  flags: string,
  answers: (string | ((folder) => string))[],
  files: Record<string, string> = FILES,
) {
  const folder = project(files);
  const line = `exec "$NODE" "$MIGRATE" --interactive ${flags}`;
  const words = process.platform === "darwin" ? ["-q", "/dev/null", "sh", "-c", line] : ["-qec", line, "/dev/null"];
  const env = { ...folder.env, SHELL: "/bin/sh", NO_COLOR: "1", NODE: process.execPath, MIGRATE: folder.command };
  const terminal = spawn("script", words, { cwd: folder.dir, env });
  onTestFinished(() => void terminal.kill());
  let screen = "";
  let typed = 0;
  const questions = () =>
    [...screen.matchAll(/^(.*) \[y\]es, \[n\]o, \[a\]ll, \[q\]uit: /gm)].map(([, asked]) => asked);
  terminal.stdout.on("data", (data) => {
    screen += String(data).replaceAll("\r", "");
    while (typed < questions().length) {
      const answer = answers[typed++] ?? "q\n";
      terminal.stdin.write(typeof answer === "string" ? answer : answer(folder));
    }
  });
  const [status] = await once(terminal, "close");
  const changed = Object.keys(files).filter((name) => folder.read(name) !== files[name]);
  return { ...folder, status, screen, questions: questions(), changed };
}

test("each diff is shown once, ahead of its question, and the manifest comes last", async () => {
  const { status, screen, questions, changed } = await converse("--to 5.3", [
    "y\n",
    "\n",
    "what\n",
    "YES\n",
    "y\n",
    "y\n",
  ]);
  expect(questions).toEqual(["a.ml", "b.ml", "b.ml", "b.ml", "c.ml", "dune-project"].map((name) => `Write ${name}?`));
  expect([status, changed]).toEqual([0, ["dune-project", "a.ml", "b.ml", "c.ml"]]);
  expect(screen.split("+let b = Stdlib.abs\n").map((part) => part.startsWith("Write b.ml?"))).toEqual([false, true]);
});

test("a declined file holds its manifest back", async () => {
  const { status, screen, changed } = await converse("--to 5.3 --jobs 2", ["y\n", "n\n", "y\n"]);
  expect([status, changed]).toEqual([0, ["a.ml", "c.ml"]]);
  expect(screen).toContain("dune-project: not edited, because b.ml was declined");
  expect(screen).toContain("1 declined");
});

test("all asks no more, and a redirected stdout takes the diff of what was written", async () => {
  const { questions, changed, read } = await converse("--to 5.3 > out.patch", ["n\n", "a\n"]);
  expect([questions.length, changed]).toEqual([2, ["b.ml", "c.ml"]]);
  expect(read("out.patch").match(/^\+\+\+ .*/gm)).toEqual(["+++ b/b.ml", "+++ b/c.ml"]);
});

test.each([
  ["quit", "q\n", 0],
  ["Ctrl-D", "\x04", 0],
  ["Ctrl-C", "\x03", 130],
])("%s keeps what was accepted, and stops", async (_, key, wanted) => {
  const { status, screen, changed, list } = await converse("--to 5.3", ["y\n", key]);
  expect([status, changed, list()]).toEqual([wanted, ["a.ml"], Object.keys(FILES).sort()]);
  expect(screen).toContain("Stopped early.");
});

test.each([
  ["a\n", ["dune-project", "a.ml", "b.ml", "c.ml"]],
  ["n\n", ["b.ml"]],
  ["q\n", ["b.ml"]],
])("a suffix across files is asked once, and %j leaves no journal", async (answer, wanted) => {
  const { questions, changed, list } = await converse("--to 5.3 --escape suffix", ["y\n", answer]);
  expect(questions).toEqual([
    "Write b.ml?",
    "These 2 files only change together, as effect becomes effect_. Write them?",
  ]);
  expect([changed, list()]).toEqual([wanted, Object.keys(FILES).sort()]);
});

test("a Julia directive is asked about with the files that it governs", async () => {
  const files = {
    "a.jl": 'Base.Experimental.@set_syntax_version v"1.13"\ninclude("b.jl")\n',
    "b.jl": "typegroup = 1\n",
  };
  const { questions, changed } = await converse("--to 1.14", ["n\n"], files);
  expect([questions, changed]).toEqual([[expect.stringMatching(/^These 2 files/)], []]);
});

test("a file that is saved while its question is open keeps the user's text", async () => {
  const save = ({ write }) => (write("a.ml", "let mine = 1\n"), "y\n");
  const { status, screen, read } = await converse("--to 5.3 a.ml", [save]);
  expect([status, read("a.ml")]).toEqual([2, "let mine = 1\n"]);
  expect(screen).toContain("it changed after it was read");
});

import fs from "node:fs";
import { expect, test } from "vitest";
import { toyProject } from "../../support/toy/project.js";

const SUFFIX = ["--to", "2", "--escape", "suffix"];
const JOURNAL = ".migrate-journal-toy.json";

/** A run that wrote `old_` into one file and failed on the other, which has since been mended. */
function halfDone() {
  const project = toyProject({ "src/a.toy": "old\n", "src/b/b.toy": "old ?\n" });
  expect(project.run([...SUFFIX, "src"]).status).toBe(2);
  project.write("src/b/b.toy", "old\n");
  return project;
}

test.each(["1", "2"])("the fact is gathered over all files, and a clean run leaves no journal, with -j %s", (jobs) => {
  const { run, read, list } = toyProject({ "a.toy": "old\n", "b.toy": "old_\n" });
  run([...SUFFIX, "-j", jobs]);
  expect([read("a.toy"), list()]).toEqual(["old__\n", ["a.toy", "b.toy"]]);
});

test.each([
  ["the same paths", ["src"], "."],
  ["wider paths", ["."], "."],
  ["another working directory", [".."], "src/b"],
])("a failed run is finished with its own fact, from %s", (_, paths, cwd) => {
  const { run, read, list } = halfDone();
  expect(JSON.parse(read(`src/${JOURNAL}`))).toEqual({ version: 1, paths: ["."], fact: "old_" });
  expect(run([...SUFFIX, "-d", ...paths], { cwd }).stdout).toContain("+old_\n");
  expect(run([...SUFFIX, ...paths], { cwd }).status).toBe(0);
  expect([read("src/b/b.toy"), list(), list("src")]).toEqual(["old_\n", ["src"], ["a.toy", "b"]]);
});

test("a run over a part of the paths keeps the journal", () => {
  const { run, list } = halfDone();
  run([...SUFFIX, "src/b"]);
  expect([list("src"), list("src/b")]).toEqual([[JOURNAL, "a.toy", "b"], ["b.toy"]]);
});

test("a run that writes no file writes no journal", () => {
  const { run, list, at } = toyProject({ "a.toy": "old", "b.toy": "?" });
  run([...SUFFIX, "-d"]);
  fs.rmSync(at("a.toy"));
  run(SUFFIX);
  expect(list()).toEqual(["b.toy"]);
});

test.each(["{", "null", '{ "version": 2, "paths": [] }', '{ "version": 1, "paths": ["."], "fact": 7 }'])(
  "the journal %s stops the run",
  (content) => {
    const { run, read } = toyProject({ "a.toy": "old", [JOURNAL]: content });
    expect(run(SUFFIX)).toMatchObject({ status: 2, stderr: expect.stringContaining(`${JOURNAL}: cannot read`) });
    expect(read("a.toy")).toBe("old");
  },
);

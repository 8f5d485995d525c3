import fs from "node:fs";
import { expect, test } from "vitest";
import { toyProject } from "../../support/toy/project.js";

const SUFFIX = ["--to", "2", "--escape", "suffix"];
const JOURNAL = ".migrate-journal-toy.json";

/** A run that wrote `old_` into one file and failed on the other, which has since been mended. */
async function halfDone() {
  const project = toyProject({ "src/a.toy": "old\n", "src/b/b.toy": "old ?\n" });
  expect((await project.call([...SUFFIX, "src"])).status).toBe(2);
  project.write("src/b/b.toy", "old\n");
  return project;
}

test.each(["1", "2"])(
  "the fact is gathered over all files, and a clean run leaves no journal, with -j %s",
  async (jobs) => {
    const { call, read, list } = toyProject({ "a.toy": "old\n", "b.toy": "old_\n" });
    await call([...SUFFIX, "-j", jobs]);
    expect([read("a.toy"), list()]).toEqual(["old__\n", ["a.toy", "b.toy"]]);
  },
);

test.each([
  ["the same paths", ["src"], "."],
  ["wider paths", ["."], "."],
  ["another working directory", [".."], "src/b"],
])("a failed run is finished with its own fact, from %s", async (_, paths, cwd) => {
  const { call, read, list } = await halfDone();
  expect(JSON.parse(read(`src/${JOURNAL}`))).toEqual({ version: 1, paths: ["."], fact: "old_" });
  expect((await call([...SUFFIX, "-d", ...paths], { cwd })).stdout).toContain("+old_\n");
  expect((await call([...SUFFIX, ...paths], { cwd })).status).toBe(0);
  expect([read("src/b/b.toy"), list(), list("src")]).toEqual(["old_\n", ["src"], ["a.toy", "b"]]);
});

test("a run over a part of the paths keeps the journal", async () => {
  const { call, list } = await halfDone();
  await call([...SUFFIX, "src/b"]);
  expect([list("src"), list("src/b")]).toEqual([[JOURNAL, "a.toy", "b"], ["b.toy"]]);
});

test("a run that writes no file writes no journal", async () => {
  const { call, list, at } = toyProject({ "a.toy": "old", "b.toy": "?" });
  await call([...SUFFIX, "-d"]);
  fs.rmSync(at("a.toy"));
  await call(SUFFIX);
  expect(list()).toEqual(["b.toy"]);
});

test.each(["{", "null", '{ "version": 2, "paths": [] }', '{ "version": 1, "paths": ["."], "fact": 7 }'])(
  "the journal %s stops the run",
  async (content) => {
    const { call, read } = toyProject({ "a.toy": "old", [JOURNAL]: content });
    expect(await call(SUFFIX)).toMatchObject({ status: 2, stderr: expect.stringContaining(`${JOURNAL}: cannot read`) });
    expect(read("a.toy")).toBe("old");
  },
);

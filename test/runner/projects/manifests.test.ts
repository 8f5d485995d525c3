import fs from "node:fs";
import { expect, test } from "vitest";
import { pathsIn, toyProject } from "../../support/toy/project.js";

const FILES = { "a.toy": "old\n", "toy.project": "edition 1\n", "z/z.toy": "old\n" };
const TO = ["--to", "2"];

test.each(["1", "2"])("a manifest follows its files, and takes its place in the diff, with -j %s", async (jobs) => {
  const { call, read } = toyProject({ ...FILES, "n/toy.project": "edition 2\n", "n/n.toy": "old\n" });
  const dry = await call([...TO, "-d", "-j", jobs]);
  expect(read("toy.project")).toBe("edition 1\n");
  expect(pathsIn(dry.stdout)).toEqual(["a.toy", "toy.project", "z/z.toy"]);
  expect((await call([...TO, "-j", jobs])).stdout).toBe(dry.stdout);
  expect(read("toy.project")).toBe("edition 2\n");
  expect((await call([...TO, "--check"])).status).toBe(0);
});

test.each([
  ["z/z.toy failed", { "z/z.toy": "?" }, []],
  ["z/z.toy was skipped", { "z/z.toy": "# migrate: ignore-file" }, []],
  ["z/z.toy was left out", {}, ["--ignore-pattern", "z"]],
  ["z/z.toy was left out", {}, ["a.toy", "toy.project"]],
  ["it is ignored or outside the given paths", {}, ["z", "a.toy"]],
  ["it is ignored or outside the given paths", {}, ["--ignore-pattern", "*.project"]],
])("it is held back because %s", async (reason, more, args) => {
  const { call, read } = toyProject({ ...FILES, ...more });
  expect((await call([...TO, ...args])).stderr).toContain(
    `toy.project: not edited, because ${reason}\n  Set the edition to 2.`,
  );
  expect([read("a.toy"), read("toy.project")]).toEqual(["new\n", "edition 1\n"]);
});

test("it is held back by a file that cannot be written", async () => {
  const { call, read, at } = toyProject(FILES);
  fs.chmodSync(at("z/z.toy"), 0o444);
  expect((await call(TO)).status).toBe(2);
  expect(read("toy.project")).toBe("edition 1\n");
});

test.each([
  ["ignored by git", { ".gitignore": "z/" }, ["--ignore-pattern", "other"]],
  ["always skipped", { "_build/b.toy": "?" }, ["--ignore-pattern", "other"]],
  ["under another manifest", { "z/toy.project": "edition 1" }, ["--ignore-pattern", "z"]],
  ["all named", {}, ["a.toy", "z", "toy.project"]],
])("it is not held back by files that are %s", async (_, more, args) => {
  const { call, read } = toyProject({ ...FILES, ...more });
  await call([...TO, ...args]);
  expect(read("toy.project")).toBe("edition 2\n");
});

test.each([
  ["that is up to date", "edition 2\n", [...TO, "z"]],
  ["in a run without a target", "edition 1\n", ["-t", "arrows"]],
])("nothing is said of a manifest %s", async (_, content, args) => {
  const { stdout, stderr } = await toyProject({ ...FILES, "toy.project": content }).call(args);
  expect(stdout + stderr).not.toContain("toy.project");
});

test("a broken manifest is reported once, and the files under it stay", async () => {
  const { call, read } = toyProject({ "p/toy.project": "\n ?", "p/a.toy": "old", "p/b.toy": "old", "q.toy": "old" });
  const { status, stderr } = await call(TO);
  expect(status).toBe(2);
  expect(stderr.match(/^p\/.*/gm)).toEqual(["p/toy.project:2:2: a stray question mark"]);
  expect(stderr).toContain("2 under a broken manifest");
  expect(["p/a.toy", "p/b.toy", "q.toy"].map(read)).toEqual(["old", "old", "new"]);
});

test.each([
  ["frozen", 2, "toy.project:2:1: the project is frozen"],
  ["published", 0, "toy.project:2:1: warning: 2 names changed"],
])("the update of a %s manifest speaks with a position", async (word, status, message) => {
  const result = await toyProject({ ...FILES, "toy.project": `edition 1\n${word}\n` }).call(TO);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test.each(["edition 1 # migrate: ignore\n", "edition 1\n# migrate: ignore-file\n"])(
  "%j holds itself back",
  async (manifest) => {
    const { call, read } = toyProject({ "toy.project": manifest, "a.toy": "old\n" });
    expect((await call(TO)).stderr).toContain("toy.project: not edited, because a comment in it says so");
    expect([read("toy.project"), read("a.toy")]).toEqual([manifest, "new\n"]);
  },
);

import { expect, test } from "vitest";
import { toyProject } from "../support/toy/project.js";

const filter = (name: string, ...args: string[]) => ["--to", "2", "--stdin-filename", name, ...args];

test.each([
  ["UTF-8 with CRLF and a byte-order mark", (text: string) => Buffer.from(`\ufeff${text}\r\n`)],
  ["Latin-1", (text: string) => Buffer.from(text, "latin1")],
  ["UTF-16", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le")],
])("%s comes back in its own bytes, with nothing beside them", (_, saved) => {
  const result = toyProject({}).run(filter("new/a.toy"), { input: saved("é old \x1b"), env: { FORCE_COLOR: "1" } });
  expect(result).toMatchObject({ status: 0, stderr: "", diff: saved("é new \x1b") });
});

test.each([
  ["a.txt", "old", 0],
  ["a.toy", "", 0],
  ["a.toy", "# migrate: ignore-file\nold", 0],
  ["gen/deep/a.toy", "old", 0],
  ["node_modules/p/a.toy", "old", 0],
  ["vendor/a.toy", "old", 0],
  ["done/a.toy", "old", 0],
  ["broken/a.toy", "old", 2],
  ["a.toy", "old ?", 2],
])("%s with %j comes back as it was", async (name, input, status) => {
  const { call } = toyProject({
    ".gitignore": "gen/",
    "migrate.config.json": '{ "ignorePattern": "/vendor" }',
    "done/toy.project": "edition 2",
    "broken/toy.project": "?",
  });
  expect(await call(filter(name), { input })).toMatchObject({ status, stdout: input });
});

test.each([[["--from", "9"]], [["."]]])("the usage error in %j does not lose the buffer", async (args) => {
  expect(await toyProject({}).call(filter("a.toy", ...args), { input: "old" })).toMatchObject({
    status: 2,
    stdout: "old",
  });
});

test("nothing is written, neither the file, its manifest nor a journal", async () => {
  const { call, read, list } = toyProject({ "a.toy": "old on disk", "toy.project": "edition 1" });
  expect((await call(filter("a.toy", "--escape", "suffix"), { input: "old old_" })).stdout).toBe("old__ old_");
  expect(list().map(read)).toEqual(["old on disk", "edition 1"]);
});

test.each([
  [["-q"], "old", 0, /^new$/],
  [["--check"], "old", 1, /^--- a\/a.toy\n/],
  [["--check"], "new", 0, /^$/],
  [["--format", "json"], "old", 0, /"transform": "rename"/],
])("%j on %j exits with %i", async (args, input, status, stdout) => {
  const result = await toyProject({}).call(filter("a.toy", ...args), { input });
  expect(result).toMatchObject({ status, stdout: expect.stringMatching(stdout) });
});

test("a config that is meant for CI does not put a report in the editor", async () => {
  const { call } = toyProject({ "migrate.config.json": '{ "check": true, "format": "json", "paths": "src" }' });
  expect(await call(filter("a.toy"), { input: "old" })).toMatchObject({ status: 0, stdout: "new" });
});

import fs from "node:fs";
import { expect, test } from "vitest";
import { DiskNeighbours } from "../../../src/runner/projects/neighbours.js";
import { setUpHere } from "../../../src/runner/setup.js";
import { registry } from "../../../transforms/index.js";
import { project } from "../../support/project.js";
import { toyProject } from "../../support/toy/project.js";

async function around(files) {
  const { dir, at } = project(files);
  const planned = await setUpHere(registry, { to: ["ocaml@5.3"] });
  return { at, neighbours: new DiskNeighbours(planned, { cwd: dir, paths: [dir] }) };
}

test("a folder is listed once, and a link is no folder", async () => {
  const { at, neighbours } = await around({ "b/x.ml": "", "a.ml": "" });
  fs.symlinkSync(at("b"), at("link"), "junction");
  const entries = neighbours.entries(at("."));
  expect(entries).toEqual([
    { name: "a.ml", isFolder: false },
    { name: "b", isFolder: true },
    { name: "link", isFolder: false },
  ]);
  expect(neighbours.entries(".")).toBe(entries);
  expect(neighbours.entries("missing")).toEqual([]);
  expect(neighbours.absolute("b/x.ml")).toBe(at("b/x.ml"));
});

test("a file is decoded, and anything else gives nothing", async () => {
  const { neighbours } = await around({ "b/x.ml": Buffer.from("\ufefflet x = 1", "utf16le") });
  expect(neighbours.read("b/x.ml")).toEqual({ path: "b/x.ml", text: "let x = 1" });
  expect(["b", "missing.ml", "b/x.ml/y"].map((path) => neighbours.read(path))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("a language that the run has no work for parses its file, in the edition that it detects", async () => {
  const { neighbours } = await around({});
  const parse = (path, text) => neighbours.parse({ path, text });
  expect(parse("a.re", "[@reason.version 3.8];\nlet x = #Tag;")).toHaveProperty("tokens");
  expect(parse("a.re", "let x = (;")).toBeUndefined();
  expect(parse("a.txt", "")).toBeUndefined();
});

test.each([
  ["the main thread", ["-j", "1"]],
  ["a worker", ["-j", "2"]],
  ["stdin", ["--stdin-filename", "src/a.toy"]],
])("a parser reaches the neighbours from %s", async (_, flags) => {
  const input = "needs b.toy\n";
  const { call, write } = toyProject({ "src/a.toy": input, "src/b.toy": "fine\n" });
  expect((await call(["--to", "2", ...flags], { input })).status).toBe(0);
  write("src/b.toy", "?");
  expect((await call(["--to", "2", ...flags], { input })).stderr).toContain("b.toy is missing or broken");
});

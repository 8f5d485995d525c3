import fs from "node:fs";
import { expect, test } from "vitest";
import { project } from "../support/project.js";
import { migrateOne } from "../support/tables.js";

test("a file past the size limit is refused unread, and the others are migrated", async () => {
  const { at, call, read } = project({ "a.re": "", "b.re": "`A;" });
  fs.truncateSync(at("a.re"), 64e6 + 1);
  const { status, stderr } = await call(["--to", "3.8"]);
  expect([status, fs.statSync(at("a.re")).size, read("b.re")]).toEqual([2, 64e6 + 1, expect.stringContaining("#A")]);
  expect(stderr).toMatch(/^a\.re: .*larger than the limit of 64 MB/);
});

test("a file that exhausts the heap costs only itself, in a run too small for workers", () => {
  const { run, read } = project({ "a.re": "`A;\n".repeat(1.1e6), "b.re": "`A;" });
  const { status, stderr } = run(["--to", "3.8"], { env: { NODE_OPTIONS: "--max-old-space-size=64" } });
  expect([status, read("b.re")]).toEqual([2, expect.stringContaining("#A")]);
  expect(stderr).toMatch(/^a\.re: the worker died.*memory/);
});

const nested = (path: string, [open, inner, close]: string[], depth: number) =>
  migrateOne(path, open.repeat(depth) + inner + close.repeat(depth), { to: ["latest"] });

test.each([
  ["a.re", ["(", "`A", ")"]],
  ["a.re", ["{", "`A", "}"]],
  ["a.re", ["<a> ", "{`A}", " </a>"]],
  ["a.jl", ["(", "typegroup", ")"]],
  ["a.jl", ["begin ", "typegroup", " end"]],
  ["a.jl", ['"$(', "typegroup", ')"']],
])("%s nested as %j migrates at 100 levels, and names the limit at 100,000", (path, parts) => {
  expect(nested(path, parts, 100).outcome).toBe("changed");
  expect(nested(path, parts, 100_000).error).toMatchObject({
    line: 1,
    message: expect.stringContaining("limit of 500"),
  });
});

test("OCaml needs no limit on nesting", () => {
  expect(nested("a.ml", ["(", "effect", ")"], 100_000).outcome).toBe("changed");
});

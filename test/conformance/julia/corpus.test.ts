import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { runMigrate } from "../support/command.js";
import { fetchPackage } from "../support/packages.js";
import { readTree, writeTree } from "../support/trees.js";
import { commonestVariable, comparable, lexed, renamed } from "./compare.js";
import { judge } from "./judge.js";

const UPGRADE = ["--to", "julia@1.14"];

const sourcesIn = (name, folder) =>
  [...readTree(folder, (path) => path.endsWith(".jl")).keys()].map((path) => ({
    path: join(name, path),
    text: readFileSync(join(folder, path), "utf8"),
  }));
const here = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const real = sourcesIn("stdlib", fetchPackage("@stdlib/math@0.0.11"));
const corpus = [...real, ...sourcesIn("own", here(".")), ...sourcesIn("example", here("../../../examples/julia"))];

const scratch = mkdtempSync(join(tmpdir(), "migrate-julia-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Runs the command on a copy of some files, twice, and gives their new texts. */
function migrated(files) {
  const bytes = files.map(({ path, text }) => [path, Buffer.from(text).toString("latin1")]);
  const folder = writeTree(mkdtempSync(join(scratch, "tree-")), new Map(bytes));
  const { status, stderr } = runMigrate(folder, UPGRADE);
  expect(status, stderr).toBe(0);
  expect(runMigrate(folder, [...UPGRADE, "--check"]).status).toBe(0);
  return files.map(({ path }) => readFileSync(join(folder, path), "utf8"));
}

test("the corpus is whole", () => {
  expect({ real: real.length, all: corpus.length }).toEqual({ real: 13, all: 15 });
});

test.each(corpus)("the judge sees the same strings, comments and names in $path", ({ text }) => {
  expect(comparable(text, lexed(text))).toEqual(comparable(text, judge(text)));
});

test("real code needs no change but the marker", () => {
  const texts = migrated([{ path: "Project.toml", text: "" }, ...real]);
  expect(texts).toEqual(['[syntax]\njulia_version = "1.14"\n', ...real.map(({ text }) => text)]);
});

test("once a common name is spelled typegroup, exactly the judge's variables are quoted", () => {
  const files = corpus
    .filter(({ path }) => !path.startsWith("example"))
    .map(({ path, text }) => {
      const seen = judge(text);
      return { path, text: renamed(text, seen, commonestVariable(text, seen)) };
    });
  const expected = files.map(({ text }) =>
    judge(text)
      .variables.filter((span) => text.slice(...span) === "typegroup")
      .reduceRight((result, [start, end]) => `${result.slice(0, start)}var"typegroup"${result.slice(end)}`, text),
  );
  expect(expected.filter((text) => !text.includes('var"typegroup"'))).toEqual([]);
  expect(migrated(files)).toEqual(expected);
});

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { isRaw, tokensNamed } from "../../../src/languages/ocaml/names/spelling.js";
import { parse } from "../../../src/languages/ocaml/parse.js";
import { decode } from "../../../src/runner/files/encoding.js";
import { runMigrate } from "../support/command.js";
import { differingPaths, readTree, writeTree } from "../support/trees.js";
import { compilerSource } from "./build-compiler.js";
import { buildJudge } from "./compiler.js";

const scratch = mkdtempSync(join(tmpdir(), "migrate-ocaml-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const judge = buildJudge(scratch);
const everything = readTree(compilerSource(), (path) => /\.mli?$/.test(path));
const original = judge(compilerSource(), everything.keys(), "5.3");
const corpus = new Map([...everything].filter(([path]) => original.has(path)));

const copyOf = (tree) => writeTree(mkdtempSync(join(scratch, "tree-")), tree);

function migrated(tree, args) {
  const folder = copyOf(tree);
  const { status, stderr } = runMigrate(folder, args);
  expect(status, stderr).toBe(0);
  return { folder, files: readTree(folder) };
}

function tokensOf(path, bytes) {
  const { text, encoding } = decode(Buffer.from(bytes, "latin1"));
  return { text, tokens: parse({ path, text }).everyToken, encoding };
}

function byteOffsetsOf(path, bytes) {
  const { text, tokens, encoding } = tokensOf(path, bytes);
  const offsets = [];
  for (let index = 0, characters = 0, total = 0; index < tokens.length - 1; index++) {
    for (const offset of [tokens.start(index), tokens.end(index)]) {
      total += Buffer.byteLength(text.slice(characters, offset), encoding);
      characters = offset;
      offsets.push(total);
    }
  }
  return offsets.join(" ");
}

function pathsReadDifferently(before, after) {
  return [...before.keys()].filter((path) => before.get(path).tree !== after.get(path)?.tree);
}

test("the corpus is whole", () => {
  expect({ files: everything.size, parsed: corpus.size }).toEqual({ files: 2778, parsed: 2719 });
});

test("the lexer finds the token boundaries that the compiler finds", () => {
  const differing = [...corpus].filter(([path, bytes]) => byteOffsetsOf(path, bytes) !== original.get(path).offsets);
  expect(differing.map(([path]) => path)).toEqual([]);
});

/** The compiler's tests only parse it, so it still has names that 5.0 removed. */
const NEVER_COMPILED = "testsuite/tests/parsetree/source.ml";

test("--to 5.3 changes nothing that 5.3 compiles", () => {
  expect(differingPaths(corpus, migrated(corpus, ["--to", "5.3"]).files)).toEqual([NEVER_COMPILED]);
});

test("with common names as keywords, the compiler reads the same trees and no bare use is left", () => {
  const words = ["loc", "env", "name", "x"];
  const edition = ["5.3", ...words].join("+");
  const { folder, files } = migrated(corpus, ["--to", edition]);
  expect(pathsReadDifferently(original, judge(folder, files.keys(), edition))).toEqual([NEVER_COMPILED]);

  const uses = { raw: 0, bare: 0 };
  for (const [path, bytes] of files) {
    const { tokens } = tokensOf(path, bytes);
    for (const { index } of tokensNamed(tokens, words)) uses[isRaw(tokens, index) ? "raw" : "bare"]++;
  }
  expect(uses).toEqual({ raw: 31_294, bare: 0 });
  expect(differingPaths(files, migrated(files, ["--to", edition]).files)).toEqual([]);
});

describe.each(["x", "t"])("where the name %s was first renamed to effect", (word) => {
  /** By the compiler's tokens, so that our lexer has no say in the input. */
  function renamed(path, name) {
    const bytes = corpus.get(path);
    const offsets = original.get(path).offsets.split(" ").map(Number);
    const parts = offsets.map((end, at) => bytes.slice(offsets[at - 1] ?? 0, end));
    const token = new RegExp(`(?<=^[~?]?)${word}(?=:?$)`);
    return (
      parts.map((part, at) => (at % 2 === 1 ? part.replace(token, name) : part)).join("") + bytes.slice(offsets.at(-1))
    );
  }
  const paths = [...corpus.keys()].filter(
    (path) => !/\beffect_*\b/.test(corpus.get(path)) && renamed(path, "") !== corpus.get(path),
  );
  const withName = (name) => new Map(paths.map((path) => [path, renamed(path, name)]));
  const input = withName("effect");

  test("5.3 reads the result as -keywords 5.2 read the input", () => {
    const before = judge(copyOf(input), paths, "5.2");
    expect(before.size).toBe(paths.length);
    expect(before.size).toBeGreaterThan(800);
    expect(pathsReadDifferently(before, judge(migrated(input, ["--to", "5.3"]).folder, paths, "5.3"))).toEqual([]);
  });

  test("--escape suffix gives what renaming it to effect_ gives, but for the names of attributes and extensions", () => {
    const { files } = migrated(input, ["--to", "5.3", "--escape", "suffix"]);
    const expected = new Map(
      [...withName("effect_")].map(([path, bytes]) => [path, bytes.replace(/(?<=\[[@%]+ ?)effect_/g, "effect")]),
    );
    expect(differingPaths(expected, files)).toEqual([]);
  });
});

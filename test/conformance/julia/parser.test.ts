import { expect, test } from "vitest";
import { parse } from "../../../src/languages/julia/parse.js";
import { nestingOf } from "./judge.js";
import { grammarSamples } from "./samples.js";

const samples = grammarSamples().map((sample) => ({ ...sample, file: parse({ path: "a.jl", ...sample }, "1.13") }));

test("only the samples that JuliaSyntax refuses are refused", () => {
  expect(samples).toHaveLength(130);
  expect(samples.filter(({ file }) => file.fault).map(({ title }) => title)).toEqual([
    "Open macro calls terminated by a generator `for` - issue #24",
    "Let statements - Single-line",
    "Import statements - relative import dots and the `..` operator - issue #30",
    "Public used as an identifier (soft keyword)",
  ]);
});

test("the judge's nodes are ours, but where JuliaSyntax takes our side", () => {
  let count = 0;
  const differing = samples.filter(({ text, file }) => {
    if (file.fault) return false;
    const ours = new Set(file.table.kinds.map((_, id) => `${file.node(id).start} ${file.node(id).text}`));
    const theirs = nestingOf(text) ?? [];
    count += theirs.length;
    return theirs.some(([, start, end]) => !ours.has(`${start} ${text.slice(start, end).trimEnd()}`));
  });
  expect(count).toBeGreaterThan(300);
  expect(differing.map(({ title }) => title)).toEqual([
    "Matrix rows of tilde bindings",
    "Command string literals",
    "Binary comparison operators",
    "Keywords as identifiers - Quoted keywords",
  ]);
});

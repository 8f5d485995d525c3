import { expect, it, vi } from "vitest";
import { firstDifferentComment, firstDifferentNode, firstDifferentToken } from "../../src/syntax/compare.js";
import { verifyNormalForms } from "../../src/syntax/terms.js";
import { parseSums } from "./sums.js";

it.each([
  ["a + b", "x+y # names and spaces are no nodes", undefined],
  ["a; b + c", "a; b; c", 3],
  ["a; b", "a; (b)", 3],
  ["a", "a; b", 1],
])("nodes of %j and %j differ at %s", (before, after, offset) => {
  expect(firstDifferentNode(parseSums(before), parseSums(after))).toBe(offset);
});

it.each([
  ["a + b", "a+b", [], undefined],
  ["a + b + c", "a + x + y", [], 4],
  ["a + b + c", "a + x + y", [2], 8],
  ["a + b + c", "x + b + y", [0, 4], undefined],
  ["a + b", "a", [], 2],
])("tokens of %j and %j, but for %j, differ at %s", (before, after, exempt: number[], offset) => {
  const file = parseSums(before);
  const marks = Uint8Array.from(file.tokens.kinds, (_, index) => Number(exempt.includes(index)));
  expect(firstDifferentToken(file, parseSums(after), marks)).toBe(offset);
});

it.each([
  ["a # one", "# one\nb", undefined],
  ["a # one\n# two", "a # one\n# 2", 8],
  ["a # one", "a", 2],
  ["a", "a # one", 0],
])("comments of %j and %j differ at %s", (before, after, offset) => {
  expect(firstDifferentComment(parseSums(before), parseSums(after))).toBe(offset);
});

it.each([
  ["a + b", "(b) + a", undefined],
  ["a; b + c + d", "a; b + (c + d)", 3],
  ["a + b # why", "b + a", 6],
])("normal forms of %j and %j differ at %s", (before, after, offset) => {
  const refuse = vi.fn<(offset: number) => never>();
  const commuted = (kind, parts, make) => {
    const operands = parts.filter((part) => part !== "+").sort((a, b) => a.id - b.id);
    return make(kind, kind === "Sum" ? operands : parts);
  };
  verifyNormalForms(parseSums(before), parseSums(after), commuted, { refuse });
  expect(refuse.mock.calls[0]?.[0]).toBe(offset);
});

import { expect, it } from "vitest";
import { cursorOver, parseSums, sum } from "./sums.js";

const texts = (nodes) => nodes.map(({ text }) => text);

it("gives one object for a node, however it is reached", () => {
  const file = parseSums("a + b");
  const [whole] = file.nodes("Sum");
  expect(file.roots[0]).toBe(whole);
  expect(file.nodeAt(1)).toBe(whole);
  expect(file.nodeAt(2)?.parent).toBe(whole);
  expect(whole?.children[1]).toBe(file.nodes("Word")[1]);
});

it("links parents and children, in source order", () => {
  const file = parseSums("a + (b + c) + d; e");
  expect(texts(file.roots)).toEqual(["a + (b + c) + d", "e"]);
  expect(file.roots.map(({ parent }) => parent)).toEqual([undefined, undefined]);
  expect(file.nodes("Sum").map(({ children }) => texts(children))).toEqual([
    ["b", "c"],
    ["a", "(b + c)"],
    ["a + (b + c)", "d"],
  ]);
  expect(file.nodes("Word").map(({ parent }) => parent?.id)).toEqual([5, 3, 3, 7, undefined]);
});

it("finds the innermost node of each token, and none between the roots", () => {
  const file = parseSums("(a + b) + c; d");
  const owners = file.tokens.kinds.map((_, token) => file.nodeAt(token)?.text);
  expect(owners).toEqual(["(a + b)", "a", "a + b", "b", "(a + b)", "(a + b) + c", "c", undefined, "d", undefined]);
});

it("tells a node's own tokens and children from those further in", () => {
  const [outer] = parseSums("(a + b) + c").roots;
  expect(outer?.ownToken("+")).toEqual({ kind: "+", index: 5, start: 8, end: 9, text: "+" });
  expect(outer?.ownToken("(")).toBeUndefined();
  expect(outer?.child("Word")?.text).toBe("c");
  expect(outer?.child("Sum")).toBeUndefined();
});

it("links a chain that is deeper than the call stack", () => {
  const file = parseSums(`a${"+a".repeat(50_000)}`);
  expect(texts([file.nodeAt(1), file.nodeAt(0)?.parent?.parent])).toEqual(["a+a", "a+a+a"]);
});

it("finds tokens by offset and by a part of their text, but not in comments", () => {
  const { tokens } = parseSums("abab + # ab\nb + cab");
  expect(tokens.holding("ab")).toEqual([0, 4]);
  expect([0, 3, 4, 9].map((offset) => tokens.indexAt(offset))).toEqual([0, 0, 1, 2]);
});

it("forgets the nodes of a reading that fails", () => {
  const p = cursorOver("a + (b");
  expect(p.attempt(() => (sum(p), true))).toBe(false);
  expect([p.index, p.table.kinds]).toEqual([0, []]);
});

it.each([
  ["a + ", "expected a word but found the end", 4],
  ["(a b", "expected ) but found b", 3],
])("refuses %j at its place", (text, message, offset) => {
  expect(() => parseSums(text)).toThrow(expect.objectContaining({ message, offset }));
});

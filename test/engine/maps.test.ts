import { expect, test, vi } from "vitest";
import { cached } from "../../src/engine/maps.js";

test("a result is computed once for each key, even if it is undefined", () => {
  const compute = vi.fn((key) => (key === "a" ? 1 : undefined));
  expect(["a", "b", "a", "b"].map(cached(compute))).toEqual([1, undefined, 1, undefined]);
  expect(compute.mock.calls).toEqual([["a"], ["b"]]);
});

import { expect, test } from "vitest";
import { standardAlias, standardHolds } from "../../../src/ml/stdlib/members.js";

test.each([
  ["Stdlib", "value", "+", true],
  ["Stdlib", "module", "Pervasives", true],
  ["Stdlib", "module", "Unix", false],
  ["Stdlib.String", "value", "lowercase", true],
  ["Stdlib.List", "value", "take", true],
  ["Stdlib.List", "type", "map", false],
  ["Stdlib.List", "class", "map", false],
  ["Stdlib.Map", "module type", "S", true],
  ["Stdlib.Map.Make()", "value", "add", true],
  ["Stdlib.StdLabels.List", "value", "map", true],
  ["Base", "value", "map", undefined],
])("%s holds the %s %s: %s", (path, namespace, name, answer) => {
  expect(standardHolds(path, namespace, name)).toBe(answer);
});

test("only a true alias leads to another module", () => {
  expect(standardAlias("Stdlib.StdLabels.List")).toBe("Stdlib.ListLabels");
  expect(standardAlias("Stdlib.MoreLabels.Map")).toBeUndefined();
});

import { expect, test } from "vitest";
import { parse } from "../../../../src/languages/ocaml/parse.js";
import removedNames from "../../../../transforms/ocaml/5.0/removed-names.js";
import stringAssignment from "../../../../transforms/ocaml/5.0/string-assignment.js";

const refuse = (_, reason) => {
  throw new Error(reason);
};

test.each([
  ["a or b = c", "(a || b) = c", removedNames, "not mean the same"],
  ["Array.create (* n *) 1", "Array.make 1", removedNames, "not mean the same"],
  ["Array.(f ~create)", "Array.(f ~make)", removedNames, "not mean the same"],
  ["Array.create, Array.create", "Array.make, Array.create", removedNames, "second run"],
  ["s.[i] <- f x", "Bytes.set s i f x", stringAssignment, "not mean the same"],
])("the check refuses %j as %j", (text, result, { verify }, message) => {
  const [before, after] = [text, result].map((each) => parse({ path: "a.ml", text: each }));
  expect(() => verify(before, after, { refuse, isIgnored: () => false })).toThrow(message);
});

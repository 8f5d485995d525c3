import { expect, test } from "vitest";
import { describeEdit } from "../../src/report/findings.js";

test.each([
  ["\\#effect", 'Replace with "\\#effect".'],
  ['var"typegroup"', 'Replace with "var"typegroup"".'],
  ["a\n\x1b[2J", 'Replace with "a\\n\\x1b[2J".'],
])("%j is shown as it would be written", (text, words) => {
  expect(describeEdit({ start: 0, end: 1, text })).toBe(words);
});

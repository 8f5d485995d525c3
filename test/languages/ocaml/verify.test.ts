import { expect, test } from "vitest";
import { parse } from "../../../src/languages/ocaml/parse.js";
import { verify } from "../../../src/languages/ocaml/verify.js";

function check(before, after, context = {}) {
  const refuse = (offset, message) => {
    throw new Error(`${offset}: ${message}`);
  };
  const [old, fresh] = [before, after].map((text) => parse({ path: "a.ml", text }));
  verify(old, fresh, { to: "5.3", options: {}, refuse, ...context });
}

test.each([
  ["effect + effect", "\\#effect + effect", /^9: .*as a keyword/],
  ["effect + 1", "\\#effect + 2", /^9: .*differently/],
  ["effect", "\\#other", /^0: .*differently/],
  ["effect", "effect_", /^0: .*differently/],
  ["effect", "\\#effect x", /^6: /],
  ["effect (* a *)", "\\#effect (* b *)", /^14: the text before/],
  ["f ~effect:1", "f ?\\#effect:1", /^2: .*differently/],
  ["try a with effect E, k -> 1", "try a with \\#effect E, k -> 1", /^11: .*differently/],
])("%j may not become %j", (before, after, message) => {
  expect(() => check(before, after)).toThrow(message);
});

test("a suffix may not capture a name", () => {
  const context = { options: { escape: "suffix" }, survey: { renaming: { names: [["effect", "effect_"]] } } };
  expect(() => check("effect", "effect_", context)).not.toThrow();
  expect(() => check("effect + effect_", "effect_ + effect_", context)).toThrow(/^9: effect_ is taken/);
});

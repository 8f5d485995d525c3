import fc from "fast-check";
import { expect, it } from "vitest";
import { SourceError } from "../../../src/engine/errors.js";
import { MAX_NESTING } from "../../../src/engine/limits.js";
import { JuliaFile } from "../../../src/languages/julia/tree.js";
import { tokenize } from "../../../src/languages/julia/lexer/tokenize.js";
import { refuses, upgrade } from "../../transforms/julia/upgrade.js";
import { scaled } from "../../support/scaled.js";

it.each([
  ["a'b' 'c' ''' '\\'' '\\xce\\xb1' '😀'", ["a", "'", "b", "'", "'c'", "'''", "'\\''", "'\\xce\\xb1'", "'😀'"]],
  ["a[end'] in'c'", ["a", "[", "end", "'", "]", "in", "'c'"]],
  ['"a$(f(")"))b$(c)d$e"', ['"a$', "(", "f", "(", '")"', ")", ")", "b$", "(", "c", ")", "d$", "e", '"']],
  ['r"$(\\""i """a"b""" var"a b"', ["r", '"$(\\""', "i", '"""a"b"""', 'var"a b"']],
  ["`a $(b)` ```a`b```", ["`a $(b)`", "```a`b```"]],
  ["a #= b #= c =# d =# e # f", ["a", "e"]],
  ["1..2 .5e-3x 0x1p-3 1_0f0 2e 2_a", ["1", "..", "2", ".5e-3", "x", "0x1p-3", "1_0f0", "2", "e", "2", "_a"]],
  ["a!=b! ∇f′≤x̂₁ .⊗₁ 🐢", ["a", "!=", "b!", "∇f′", "≤", "x̂₁", ".⊗₁", "🐢"]],
  ["a.>>>=b-->c...::d.:e", ["a", ".>>>=", "b", "-->", "c", "...", "::", "d", ".", ":", "e"]],
  ['"\0" # \0', ['"\0"']],
])("cuts %j", (text, spellings) => {
  const tokens = tokenize(text, () => false);
  expect(Array.from({ length: tokens.length - 1 }, (_, index) => tokens.spelling(index))).toEqual(spellings);
});

refuses([
  ['a = "b', "1:5", /string is never closed/],
  ['a = "b$(c', "1:5", /string is never closed/],
  ["a = `b", "1:5", /command is never closed/],
  ["#= a #= b =#", "1:1", /comment is never closed/],
  ["a = 'bc'", "1:5", /character literal/],
  ["f(a\n", "1:2", /this \( is never closed/],
  ["f(a]", "1:4", /expected \) but found \]/],
  ["a)", "1:2", /closes nothing/],
  ["a\0", "1:2", /U\+0000/],
  ["a = \u200b1", "1:5", /U\+200B/],
]);

it.each([
  ["(", ")"],
  ['"$(', ')"'],
  ["#=", "=#"],
  ["begin ", " end"],
])("nests %s to the limit and no further", (open, close) => {
  const nested = (depth) => upgrade(`typegroup; ${open.repeat(depth)} 1 ${close.repeat(depth)}`);
  expect(nested(MAX_NESTING).outcome).toBe("changed");
  expect(nested(MAX_NESTING + 1).error.message).toMatch(/nested deeper/);
});

it("lets a file with a syntax error pass, unless it must change", () => {
  expect(upgrade("type Old\n  a\nend").outcome).toBe("unchanged");
  expect(upgrade("type Old\n  a\nend\nb = 1+%(c, d)").error).toMatchObject({ line: 1, column: 6 });
});

it("lets a broken file opt out", () => {
  expect(upgrade('# migrate: ignore-file\n"open').skipped).toBe("ignore-comment");
});

const PIECES = `typegroup typegroup x 1 ' " $ ( ) [ ] . : , ; @ + - % ᵅ end begin struct export for # \\`.split(" ");
const soup = fc.array(fc.constantFrom(...PIECES, " ", "\n"), { maxLength: 12 }).map((pieces) => pieces.join(""));

it("reads any text or says where it cannot, and a second run changes nothing", () => {
  fc.assert(
    fc.property(soup, (text) => {
      try {
        new JuliaFile({ path: "a.jl", text }, "1.13");
      } catch (error) {
        expect(error).toBeInstanceOf(SourceError);
      }
      const once = upgrade(text);
      if (once.error) expect(once.error.line).toBeDefined();
      else expect(upgrade(once.text).outcome).toBe("unchanged");
    }),
    { numRuns: scaled(3000), seed: 1 },
  );
});

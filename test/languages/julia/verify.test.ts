import { expect, it } from "vitest";
import { JuliaFile } from "../../../src/languages/julia/tree.js";
import { verify } from "../../../src/languages/julia/verify.js";

const read = (text, edition) => new JuliaFile({ path: "a.jl", text }, edition);
const refuse = (_, message) => {
  throw new Error(message);
};
const check = (before, after) => () => verify(read(before, "1.13"), read(after, "1.14"), { refuse });

it.each([
  ["a name that was missed", "typegroup + typegroup", 'var"typegroup" + typegroup'],
  ["another name", "typegroup", 'var"typegrou"'],
  ["a quoted block", "typegroup struct A end end", 'var"typegroup"; struct A end'],
  ["an adjoint after the keyword", "x.typegroup'", "x.typegroup'"],
  ["parentheses that make a call", "a'typegroup'", `a'(var"typegroup")'`],
  ["parentheses around too much", "-x.typegroup'", "(-x.typegroup)'"],
  ["parentheses around too little", ":($x.typegroup')", ":($(x.typegroup)')"],
  ["operators left together", "a+%(b, c)", "a+%(b, c)"],
  ["an operator cut in two", "a +% b; c -%(d)", "a +% b; c - %(d)"],
  ["another shape", "[a b]", "[a\nb]"],
  ["a space that joins two elements", "[a -%(b, c)]", "[a - %(b, c)]"],
  ["a changed string", '"typegroup"', '"type"'],
  ["a changed comment", "a # b", "a # c"],
  ["a new line end", "a + b", "a\n+ b"],
  ["more code", "a", "a; b"],
])("rejects %s", (_, before, after) => {
  expect(check(before, after)).toThrow(/would not mean the same/);
});

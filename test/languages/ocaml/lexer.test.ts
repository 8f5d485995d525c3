import { expect, test } from "vitest";
import { tokenize } from "../../../src/languages/ocaml/lexer/tokenize.js";

function lexed(text, path = "a.ml") {
  const { tokens, fault } = tokenize({ path, text });
  expect(fault).toBeUndefined();
  const kinds = tokens.kinds.slice(0, -1);
  return { kinds, spellings: kinds.map((_, index) => tokens.spelling(index)), tokens };
}

test.each([
  ["a'b' 'c' '\\'' '\"' 'a 'b", ["a'b'", "'c'", "'\\''", "'\"'", "'", "a", "'", "b"]],
  ["1_0L 0x1p-3 1.e5 0b1 1..2 1x", ["1_0L", "0x1p-3", "1.e5", "0b1", "1.", ".", "2", "1x"]],
  ["~a: ?b: ~c ?\\#d: \\#let ~-e", ["~a:", "?b:", "~", "c", "?\\#d:", "\\#let", "~-", "e"]],
  ["let*a and+b let.c letter*d", ["let*", "a", "and+", "b", "let", ".", "c", "letter", "*", "d"]],
  [
    "[|a|] [||] {<b>} [@@@c] a::!b",
    ["[|", "a", "|]", "[|", "|]", "{<", "b", ">}", "[@@@", "c", "]", "a", "::", "!", "b"],
  ],
  ["a.%{b} c##d e#f", ["a", ".%", "{", "b", "}", "c", "##", "d", "e", "#", "f"]],
  ['"a\\"\\q\\\\999" {x|a|}|x} {%e.f x|a|x}', ['"a\\"\\q\\\\999"', "{x|a|}|x}", "{%e.f x|a|x}"]],
  ["a (* (* \"*)\\999\" *) '\"' it's {|*)|} *) b (*) c *) ( * )", ["a", "b", "(", "*", ")"]],
  ['#!/bin/ocaml\n# 1 "a.ml"\ncafé Été', ["café", "Été"]],
  ['log\n  #error "a"', ["log", "#", "error", '"a"']],
  ['#if A\n#error "a"\n#endif\nb', ["b"]],
])("cuts %j", (text, spellings) => expect(lexed(text).spellings).toEqual(spellings));

test.each([
  ["name", "a _a effect nonrec \\#let é"],
  ["capitalized", "A É"],
  ["prefix-operator", "!! ~- ?+ !#"],
  ["comparison-operator", "!= == <> |> >>= $ &&&"],
  ["concatenation-operator", "@ @@ ^"],
  ["sum-operator", "++ -->"],
  ["product-operator", "*. / %> mod land lor lxor"],
  ["power-operator", "** **. lsl lsr asr"],
])("a %s: %s", (kind, text) => expect(lexed(text).kinds).toEqual(text.split(" ").map(() => kind)));

test.each([
  ["a.mll", "{ a } let d = '{' rule r x = parse d as y { { b } }", "{ a } r x y { { b } }"],
  ["a.mly", "%{ a %} %token <t> A /* { */ %% r: x = A { $1+$2 } %% b", "%{ a %} < t > %% r x { $1 + $2 } %% b"],
])("in %s, takes the code and the names that reach the compiler", (path, text, spellings) => {
  expect(lexed(text, path).spellings.join(" ")).toBe(spellings);
});

test.each([
  ["a ▶(* (* *)", /comment is never closed/],
  ['a ▶"b', /string is never closed/],
  ["a ▶{x|b|}", /string is never closed/],
  ['a (* ▶" *)', /string inside a comment/],
  ["a ▶\0", /U\+0000/],
  ["a ▶1st", /number runs into a name/],
  ["a ▶'\\q'", /character literal/],
  ["a ▶''", /character literal/],
  ["a ▶\\#Up", /not allowed/],
  ["a '▶\\256'", /\\256 is out of range/],
  ['a "\\255▶\\o400"', /\\o400 is out of range/],
  ['a "\\u{10FFFF}▶\\u{D800}"', /out of range/],
])("refuses %j, and keeps the tokens before", (marked, message) => {
  const { tokens, fault } = tokenize({ path: "a.ml", text: marked.replace("▶", "") });
  expect(fault).toMatchObject({ offset: marked.indexOf("▶"), message: expect.stringMatching(message) });
  expect(tokens.kinds).toEqual(["name", "end-of-file"]);
});

test("comments nest without a limit", () => {
  expect(lexed(`${"(* ".repeat(50_000)}${"*) ".repeat(50_000)}a`).tokens.comments).toHaveLength(1);
});

import { describe, expect, test } from "vitest";
import { faultIntroduced, parse } from "../../../src/languages/ocaml/parse.js";

const read = (text, edition = "5.2") => parse({ path: "a.ml", text }, edition);
/** In these texts `|` ends a line. */
const lines = (text) => text.replaceAll("|", "\n");

describe("cppo", () => {
  test.each([
    ["a", ["a"]],
    ["a|#if X|b|#elif Y|c|#else|d|#endif", ["ab", "ac", "ad"]],
    ["#ifdef X|a|#else|b|#endif|#ifndef X|c|#else|d|#endif", ["ad", "bc"]],
    ["#if OCAML_VERSION < (4, 3, 0)|a|#elif OCAML_VERSION < (5, 0, 0)|b|#else|c|#endif", ["c", "b", "a"]],
    ["#if X|#if Y|a|#else|b|#endif|#else|c|#endif", ["a", "b", "c"]],
    ['#if X|a|#else|#error "no"|b|#endif', ["a"]],
    ["#if 0|a|#endif|#define M b|c", ["c"]],
  ])("%j is read as %j", (text, expected) => {
    const spelled = ({ tokens }) => tokens.kinds.map((_, index) => tokens.spelling(index)).join("");
    expect(read(lines(text)).readings.map(spelled)).toEqual(expected);
  });

  test.each([
    ["OCAML_VERSION < (5, 0, 0)", false],
    ["OCAML_VERSION >= (4, 8, 0) && defined X", true],
    ["OCAML_MAJOR = 4 && defined X", false],
    ["not (OCAML_VERSION >= (5, 3, 0))", false],
    ["OCAML_VERSION >= (5, 3, 1)", true],
    ["DEBUG", true],
  ])("5.3 reads the branch of %s: %s", (condition, expected) => {
    const file = read(lines(`#if ${condition}|here|#endif`));
    expect(file.isReadBy("5.3", file.text.indexOf("here"))).toBe(expected);
  });
});

test.each([
  ["let a = 1", "let a = f |> let b = 1", "5.2", true],
  ["let a = 1", "let effect = 1", "5.3", true],
  ["let a = 1", "let effect = 1", "5.2", false],
  ["let a = if then", "let b = if then", "5.2", false],
  ["let a = if then", "let a =", "5.2", true],
  ["let a = <:expr< 1 >>", "let <:expr< 1 >>", "5.2", false],
])("from %j to %j in %s, a fault is new: %s", (before, after, edition, expected) => {
  expect(faultIntroduced(read(before, edition), read(after, edition)) !== undefined).toBe(expected);
});

import { describe, expect, test } from "vitest";
import { defineTransform, migrateSource } from "../../src/index.js";
import { parse } from "../../src/languages/ocaml/parse.js";
import { ocamlRules } from "../../src/languages/ocaml/rules/syntax.js";
import { compileRule } from "../../src/rules/rule.js";
import { applying } from "../support/rules.js";
import { scaled } from "../support/scaled.js";

const fileOf = (text: string) => parse({ path: "a.ml", text });

describe("find", () => {
  test("gives each match with its holes, the outer one first", () => {
    const found = fileOf("let v = Old.add (Old.add a b) (c) |> f").find("Old.add $A $B");
    expect(found.map(({ text, holes }) => [text, holes.A.text, holes.B.text])).toEqual([
      ["Old.add (Old.add a b) (c)", "Old.add a b", "c"],
      ["Old.add a b", "a", "b"],
    ]);
  });

  test("gives the arguments of a $$$ hole", () => {
    const [{ lists }] = fileOf("let v = x |> Old.log ~tag a").find("Old.log $$$REST");
    expect(lists.REST.map(({ text }) => text)).toEqual(["~tag", "a", "x"]);
  });

  test("gives nodes that resolve, and no doubtful match", () => {
    const file = fileOf("module O = Old let v = O.f open Old open Other let w = f");
    expect(file.find("Old.f").map(({ node }) => file.resolve(node))).toEqual([{ kind: "outside", path: ["Old", "f"] }]);
  });
});

test.each([
  ["a.ml", "Old.add $A $B", "let v = Old.add (Old.add a 0) (Old.add b c)", "let v = Old.add a 0 + (b + c)"],
  ["a.re", "Old.add($A, $B)", "let v = Old.add(Old.add(a, 0), Old.add(b, c));", "let v = Old.add(a, 0) + (b + c);"],
])("a transform chooses among nested matches in %s", (filename, pattern, before, after) => {
  const transform = defineTransform({
    name: "add",
    summary: "",
    edits: (file, context) =>
      file.rewrite(pattern, ({ holes }) => (holes.B.text === "0" ? undefined : "$A + $B"), context),
  });
  expect(migrateSource(before, { filename, transform })).toMatchObject({ text: after, warnings: [] });
});

test.each([
  ["Old.f (", "x", "match", 7, "expected ) but found the end"],
  ["Old.f $A", "New.f $B", "rewrite", 6, "the match has no hole $B"],
  ["Old.f $_", "New.f $_", "rewrite", 6, "$_ stands for nothing"],
  ["$A", "f $A", "match", 0, "a hole alone"],
  ["[$$$XS]", "f", "match", 1, "can only stand among a call's arguments"],
  ["a) + (b", "f", "match", 1, "expected one expression"],
  ["", "f", "match", 0, "expected one expression"],
])("%s ⟹ %s is a wrong rule", (match, rewrite, side, offset, words) => {
  expect(() => compileRule({ match, rewrite }, ocamlRules)).toThrow(
    expect.objectContaining({ side, offset, message: expect.stringContaining(words) }),
  );
});

test("kind tells a value from a type of the same name", () => {
  const rule = { match: "Old.info", rewrite: "New.info", kind: "type" };
  expect(applying("ml", rule)("let v : Old.info = Old.info").text).toBe("let v : New.info = Old.info");
});

test("a rule that warns says what to do, and changes nothing", () => {
  const { outcome, warnings } = applying("ml", { match: "Old.f 0", warn: "Zero is gone." })("let v = Old.f 0, Old.f 1");
  expect(outcome).toBe("unchanged");
  expect(warnings).toMatchObject([{ column: 9, advice: "Zero is gone.", isBlocker: true }]);
});

describe("large inputs", () => {
  const args = Array.from({ length: 60 }, () => "a").join(" ");

  test("many $$$ holes are not tried in every way", () => {
    const holes = Array.from({ length: 20 }, (_, index) => `$$$H${index} a`).join(" ");
    const { warnings } = applying("ml", `Old.f ${holes} b ⟹ ()`)(`let v = Old.f ${args}`);
    expect(warnings).toMatchObject([{ message: expect.stringContaining("no rule fits") }]);
  });

  test("where they repeat, the search gives up and says so", () => {
    const holes = Array.from({ length: 10 }, (_, index) => `$$$H${index}`).join(" ");
    const { warnings } = applying("ml", `Old.f ${holes} b ${holes} ⟹ ()`)(`let v = Old.f ${args}`);
    expect(warnings).toMatchObject([{ message: expect.stringContaining("too many ways") }]);
  });

  test("a long list and a long pipeline are rewritten whole", () => {
    const apply = applying("ml", "Old.f $A ⟹ $A + 1");
    expect(apply(`let v = [${"Old.f a; ".repeat(scaled(3000))}]`).text).toBe(
      `let v = [${"a + 1; ".repeat(scaled(3000))}]`,
    );
    expect(apply(`let v = a${" |> Old.f".repeat(scaled(1000))}`).text).toBe(`let v = a${" + 1".repeat(scaled(1000))}`);
  });
});

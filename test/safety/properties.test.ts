// Reason's generated programs are in test/languages/reason/properties.test.ts.
import { applyPatch } from "diff";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tokenize } from "../../src/languages/julia/lexer/tokenize.js";
import { parse } from "../../src/languages/ocaml/parse.js";
import { unifiedDiff } from "../../src/runner/diff/unified-diff.js";
import { sourceCheck } from "../fuzz/checks.js";
import { mutantsOf } from "../fuzz/mutate.js";
import { scaled } from "../support/scaled.js";
import { migrateOne } from "../support/tables.js";

const REQUEST = { to: ["latest"] };
const SETTINGS = { seed: 7, numRuns: scaled(300) };

const spansOf = (tokens, length: number) => [
  ...Array.from({ length }, (_, index) => ({ start: tokens.start(index), end: tokens.end(index) })),
  ...tokens.comments,
];

describe.each([
  {
    path: "a.ml",
    name: "effect",
    items: [
      "let effect = 1",
      "let f ~effect ?effect:x = `effect",
      "type 'effect t",
      'let s = "é effect", \'"\', {x|effect|x}',
    ],
    gaps: ['(* effect (* "*)" *) *)'],
    spansIn(text: string) {
      const { tokens } = parse({ path: "a.ml", text });
      return spansOf(tokens, tokens.length - 1);
    },
  },
  {
    path: "a.jl",
    name: "typegroup",
    items: ["typegroup = 1", "f(x; typegroup) = x.typegroup'", 's = "😀 $typegroup $(g(\'"\'))"', "v = [:a 1.5e3; b]"],
    gaps: ["#= typegroup #= é =# =#", "# typegroup\n"],
    spansIn(text: string) {
      const tokens = tokenize(text, () => false);
      return spansOf(tokens, tokens.length);
    },
  },
])("$path", ({ path, name, items, gaps, spansIn }) => {
  const gap = fc.array(fc.constantFrom(" ", "\t", "\n", ...gaps), { maxLength: 3 }).map((parts) => parts.join(""));
  const line = fc.tuple(gap, fc.constantFrom(...items), gap, fc.constantFrom("\n", "\r\n"));
  const programs = fc.array(line, { minLength: 1 }).map((lines) => `${lines.flat().join("")}${items[0]}`);
  const holds = (check: (text: string) => void) => () => fc.assert(fc.property(programs, check), SETTINGS);

  test(
    "tokens, comments and white space concatenate to the source",
    holds((text) => {
      let joined = "";
      for (const { start, end } of spansIn(text).sort((a, b) => a.start - b.start || a.end - b.end)) {
        joined += /^\s*/.exec(text.slice(joined.length, start))[0] + text.slice(start, end);
      }
      expect(joined).toBe(text);
    }),
  );

  test(
    "the diff gives the result, which a second run leaves alone",
    holds((text) => {
      const result = migrateOne(path, text, REQUEST);
      expect(result.outcome).toBe("changed");
      const diff = String(unifiedDiff(path, { text, bom: "", encoding: "utf8" }, result.edits));
      expect(applyPatch(text, diff, { autoConvertLineEndings: false })).toBe(result.text);
      expect(migrateOne(path, result.text, REQUEST).outcome).toBe("unchanged");
    }),
  );

  test("a damaged program gives such a result too, or an error with a position", () => {
    const mutants = mutantsOf(fc.sample(programs, SETTINGS), [name]);
    expect(fc.sample(mutants, SETTINGS).map(sourceCheck(path, REQUEST))).toEqual(
      expect.arrayContaining(["changed", "error"]),
    );
  });
});

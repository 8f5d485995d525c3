import { expect, it } from "vitest";
import { migrateOne, tablesFor, V38 } from "../../../support/tables.js";

const request = { transforms: ["pipe-first"] };
const { rewrites, leavesAlone } = tablesFor("a.re", request);

rewrites([
  ["a |. f(b) |. M.g |. Some;", "a->f(b)->M.g->Some;"],
  ["a\n  |. f(b)(c)\n  |. g(_, 1)(2);", "a\n  ->f(b)(c)\n  ->g(_, 1)(2);"],
  ["a /* one */ |. /* two */ f;", "a /* one */-> /* two */ f;"],
  ["x || a.b[0]##c(1) |. f;", "x || a.b[0]##c(1)->f;"],
  ["a + b |. f;", "(a + b)->f;"],
  ["a |> g |. f == b;", "(a |> g)->f == b;"],
  ["-1 |. f; a^ |. f; a #= b |. f; <a /> |. f;", "(-1)->f; (a^)->f; (a #= b)->f; (<a />)->f;"],
  ["a |. f + 1;", "a->(f + 1);"],
  ["a |. r.f; a |. o##m(b); a |. f(. b);", "a->(r.f); a->(o##m(b)); a->(f(. b));"],
  ["a |. x => x |. f;", "a->(x => x->f);"],
  ["a |. (f, g);", "a->(f, g);"],
  [`${V38}a |. #B;`, `${V38}a-> #B;`],
]);

leavesAlone([
  'let s = "a |. f"; /* a |. f */ let g = (|.); a ||. b;',
  "let (|.) = (a, f) => f(a); a |. f;",
  'external (|.): (a, b) => c = "x"; a |. f;',
  "let a = b\nc + d |. f;",
  "[@attr] a |. f;",
  "(a |. f(b))(. c);",
]);

it("warns once where the operator is defined, and leaves only the pipes that see it", () => {
  expect(migrateOne("a.re", "a |. f;\nlet (|.) = g;\nb |. f |. h;", request)).toMatchObject({
    warnings: [{ line: 2, column: 6, message: expect.stringContaining("defines (|.)") }],
    counts: { "|. left": 2, "|. rewritten": 1 },
  });
});

import { expect, it } from "vitest";
import { migrateOne } from "../../../../support/tables.js";
import { verifyPipes } from "../../../../../transforms/reason/optional/pipes/meaning.js";

function check(before, after) {
  const transform = {
    name: "given",
    summary: "",
    edits: () => [{ start: 0, end: before.length, text: after }],
    verify: verifyPipes,
  };
  return migrateOne("a.re", before, { transforms: [transform] }).error?.message;
}

it.each([
  ["a + b |. f;", "a + b->f;"],
  ["a |. r.f;", "a->r.f;"],
  ["a |. f + 1;", "a->f + 1;"],
  ["xs |> f(a);", "xs->f(a);"],
  ["xs |> f(a);", "xs->f(_, a);"],
  ["xs |> f();", "xs->f(_);"],
  ["xs |> f(_, 1);", "xs->f(_, 1, _);"],
  ["xs |> (f >> g);", "xs->(f >> g);"],
  ["xs /* c */ |> f;", "xs->f;"],
])("%s is not %s", (before, after) => {
  expect(check(before, after)).toMatch(/would not mean the same/);
});

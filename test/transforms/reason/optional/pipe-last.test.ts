import { expect, it } from "vitest";
import { project } from "../../../support/project.js";
import { scaled } from "../../../support/scaled.js";
import { migrateOne, tablesFor } from "../../../support/tables.js";

const request = { transforms: ["pipe-last"] };
const { rewrites, leavesAlone } = tablesFor("a.re", request);

rewrites([
  ["xs |> List.map(f) |> List.rev;", "xs->List.map(f, _)->List.rev;"],
  ["xs |> f();", "xs->f((), _);"],
  ["xs |> f(\n  ~a, /* last */\n);", "xs->f(\n  ~a, _, /* last */\n);"],
  ["xs |> f(a)(b) |> g(h(_, 1));", "xs->f(a)(b, _)->g(h(_, 1), _);"],
  ["xs |> f(a + b |> g);", "xs->f((a + b)->g, _);"],
  ["xs |> (f(a));", "xs->(f(a, _));"],
  ["xs |> r.f; xs |> o#m(a);", "xs->(r.f); xs->(o#m(a, _));"],
  ["xs |> (x => x) |> fun | a => a;", "xs->(x => x)->(fun | a => a);"],
  ["a ++ b |> print;", "(a ++ b)->print;"],
  ["(xs |> f(a))(b); (xs |> f)(b);", "(xs->f(a, _))(b); (xs->f)(b);"],
  ["xs |> (f >> g) |> h;", "(xs |> (f >> g))->h;"],
]);

leavesAlone([
  "xs |> f(_, 1); xs |> f(~a=_)(b);",
  "xs |> f(. a); xs |> o##m(a); xs |> a->f(b);",
  "xs |> f^; xs |> [%show: t]; xs |> List.(map(f)); xs |> f{a: 1};",
  "xs |> f(__x);",
  "let (|>) = g; xs |> f;",
  "let (|.) = g; xs |> f;",
]);

it("warns at each pipe that stays, and counts", () => {
  expect(migrateOne("a.re", "a |> f |> g(_);", request)).toMatchObject({
    warnings: [{ column: 8, message: expect.stringContaining("already holds a _") }],
    counts: { "|> rewritten": 1, "|> left": 1 },
  });
});

it("combines with the others, in the order given", () => {
  const run = (...transforms) => migrateOne("a.re", "a |. f\n|> g(b);", { transforms }).text;
  expect(run("pipe-first", "pipe-layout", "pipe-last")).toBe("a->f->g(b, _);");
  expect(run("pipe-first", "pipe-last", "pipe-layout")).toBe("a->f\n->g(b, _);");
});

it("rewrites a chain of any length", () => {
  expect(migrateOne("a.re", `a${" |> f(b)".repeat(scaled(20_000))};`, request).text).toBe(
    `a${"->f(b, _)".repeat(scaled(20_000))};`,
  );
});

it("leaves the pipes under an open module of the project that defines the operator", async () => {
  const { call, read } = project({ "ops.ml": "let ( |> ) = ( + )", "a.re": "x |> f; open Ops; 1 |> two;" });
  expect((await call(["-t", "pipe-last", "."])).stderr).toContain("a.re:1:21: warning: ops.ml defines (|>)");
  expect(read("a.re")).toBe("x->f; open Ops; 1 |> two;");
});

it.each([
  [{ dune: "(executable (name a))" }, "xs |> f;", /a\.re:1:4: warning: .*-> does not build/],
  [{ dune: "(executable (name a) (preprocess (pps ppx_pipe_first)))" }, "xs->f;", /^(?![^]*OCaml)/],
  [{ dune: "(melange.emit (target js))" }, "xs->f;", /^(?![^]*OCaml)/],
  [{}, "xs->f;", /Native OCaml needs a preprocessor/],
])("beside %j, it leaves %j", async (files, text, message) => {
  const { call, read } = project({ ...files, "a.re": "xs |> f;" });
  expect((await call(["-t", "pipe-last"])).stderr).toMatch(message);
  expect(read("a.re")).toBe(text);
});

import path from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "../../../src/languages/reason/parse.js";
import type { ReasonFile } from "../../../src/languages/reason/tree.js";
import { DiskNeighbours } from "../../../src/runner/projects/neighbours.js";
import { setUpHere } from "../../../src/runner/setup.js";
import { registry } from "../../../transforms/index.js";
import { project } from "../../support/project.js";

/** `‹` stands before each use that is meant, and `«` before the name where it is bound. */
function read(marked, name = "a.re", neighbours?) {
  const offsetsOf = (mark) =>
    [...marked.matchAll(new RegExp(mark, "g"))].map(({ index }) => marked.slice(0, index).replace(/[‹«]/g, "").length);
  const edition = marked.includes("${") ? "3.8" : "3.7";
  const source = { path: name, text: marked.replace(/[‹«]/g, "") };
  const file: ReasonFile = neighbours?.parse(source) ?? parse(source, edition);
  const references = file.table.kinds.flatMap((_, id) => file.referencesOf(file.node(id)));
  const meanings = offsetsOf("‹").map((offset) => {
    const reference = references.find(({ path }) => path[0]?.start === offset);
    return reference && file.scopes.resolve(reference);
  });
  return { file, meanings, uses: offsetsOf("‹"), binder: offsetsOf("«")[0] };
}

function shown(meaning) {
  if (meaning?.kind === "outside") return meaning.path.join(".");
  return meaning?.kind === "project" ? path.basename(meaning.file) : (meaning?.reason ?? meaning?.kind);
}

function expectLocal(marked, name?) {
  const { meanings, binder } = read(marked, name);
  expect([...new Set(meanings.map((meaning) => (meaning?.kind === "local" ? meaning.at.start : meaning)))]).toEqual([
    binder,
  ]);
}

describe("a name means its binder", () => {
  it.each([
    "let «x = 1; let x = ‹x;",
    "let f = 1; let rec «f = () => ‹f() and g = () => ‹f();",
    "let «x = 1; let x = 2 and y = ‹x;",
    "let «x = 1; { let x = 2; x }; ‹x;",
    "let (a, {b: [«x, ..._]}) = p; ‹x;",
    "let {M.«x, _} = p; ‹x;",
    "let {a as «x} = p; ‹x;",
    "let f = «x => ‹x;",
    "let f = (a, «x: int) => ‹x;",
    "let f(«x) { ‹x };",
    "let f = (~«x, ~y=‹x, ()) => ‹x;",
    "let «x = 1; let f = (~x=‹x) => x;",
    "let «x = 1; let f = (~x as y) => ‹x;",
    "let f = (~a as «x=1) => ‹x;",
    "switch (a) { | A(«x) | B(x) when ‹x => f(); ‹x };",
    "let «x = 1; switch (a) { | A(x) => x | B => ‹x };",
    "fun | A as «x => ‹x;",
    "try (f()) { | E(«x) => ‹x };",
    "let «i = 1; for (i in ‹i to ‹i) { i };",
    "for («i in 0 to 1) { ‹i };",
    "let «x = 1; f(~‹x, ~‹x?, ~y=‹x); {‹x, y: ‹x}; <A ‹x ?‹x y=‹x> ‹x </A>;",
    "let «x = 1; ` a ${‹x} `;",
    'external «f: int => int = "f"; ‹f(1);',
    "let («>>=) = f; a ‹>>= b; (‹>>=);",
    "let («++) = f; a ‹++ b;",
    "let («~-) = f; ‹- a;",
    "let («let*) = f; { ‹let* x = a; x };",
    "{ let* «x = a and* y = b; ‹x };",
    "{ let%lwt «x = a; ‹x };",
    "type «t = list(‹t); let x: ‹t = 1;",
    "type «t; type nonrec t = ‹t;",
    "type a = ‹b and «b = A(‹b);",
    "type «t; type r = {‹t, u: int};",
    "let f = (type «a, x: ‹a) => (x: ‹a);",
    "let f: type «a. ‹a => ‹a = x => (x: ‹a);",
    "«[@bs.deriving abstract] type t = {a: int}; ‹t(~a=1);",
    "«[@deriving compare] type t = int; ‹compare;",
    "module M = { let «x = 1; }; ‹M.x; M.(‹x); M.[‹x]; { open M; ‹x };",
    "let «x = 1; module M = { let x = 2; }; M.(x); { open M; x }; ‹x;",
    "module M = { let «x = 1; }; module N = { include M; }; module A = N; ‹A.x;",
    "module M: { let «x: int; } = { let x = 1; }; ‹M.x;",
    "let «x = 1; module M: {} = { let x = 2; }; open M; ‹x;",
    "module type S = { let «x: int; }; module F = (A: S) => { let y = ‹A.x; };",
    "module F = (A: S, B: S) => { let «x = 1; }; module M = F(A, B); ‹M.x;",
    "module F = (A: S): { let «x: int; } => { let x = 1; }; include F(A); ‹x;",
    "module type S = { let «x: int; }; let f = (module M: S) => ‹M.x;",
    "module type S = { let «x: int; }; module M = (val m: S); ‹M.x;",
    "module type «S = {}; module M: ‹S with type t = int = {};",
    "module N = { let «x = 1; }; module type S = { module A: {}; }; module M: S with module A = N = X; ‹M.A.x;",
    "module rec A: { let y: int; } = { let y = ‹B.x; } and B: { let «x: int; } = { let x = 1; };",
    "module «M = {}; ‹M.A; r.‹M.x; <‹M />; (module ‹M); fun | ‹M.A => 1;",
    "class «c = {}; new ‹c;",
    "class c(«x) = { pub m = ‹x; };",
    "class c = { as «self; pub m = ‹self; };",
    "class c = { val «x = 1; pub m = ‹x; }; class d = { inherit c; pub n = ‹x; };",
    "let o = «{ pub m = ‹this#n; };",
  ])("%s", (marked) => expectLocal(marked));

  it.each([
    "type «t; let x: ‹t;",
    "module M: { type «t; }; open M; let x: ‹t;",
    "module type S = { type «t; }; include S; let x: ‹t;",
  ])("in an interface: %s", (marked) => expectLocal(marked, "a.rei"));
});

it.each([
  ["‹List.map;", "Stdlib.List.map"],
  ["let f = create => 1; ‹String.create;", "Stdlib.String.create"],
  ["module S = String; S.(‹length);", "Stdlib.String.length"],
  ["a ‹== b;", "Stdlib.="],
  ["a ‹=== b;", "Stdlib.=="],
  ["a ‹!= b;", "Stdlib.<>"],
  ["a ‹++ b;", "Stdlib.^"],
  ["a‹^;", "Stdlib.!"],
  ["‹!a;", "Stdlib.not"],
  ["‹-. a;", "Stdlib.~-."],
  ["‹Js.Array.map;", "Js.Array.map"],
  ["‹M.method;", "M.method_"],
  ["open Base; ‹max;", "Base is open"],
  ["‹nowhere;", "nothing in view declares nowhere"],
])("%s means %s", (marked, expected) => {
  expect(read(marked).meanings.map(shown)).toEqual([expected]);
});

it("has few candidates for a name under many open libraries", () => {
  const opens = Array.from({ length: 14 }, (_, index) => `open Library${index};`);
  const [meaning] = read(`${opens.join("")} ‹max;`).meanings;
  const candidates = meaning?.kind === "unknown" ? meaning.candidates.map(shown) : [];
  expect(candidates).toEqual(expect.arrayContaining(["Library13.max", "Library0.max", "Stdlib.max"]));
  expect(candidates.length).toBeLessThan(100);
});

it("resolves a node, and nothing for one that is no use", () => {
  const { file } = read("let x: int = succ(M.A);");
  const kinds = ["Name", "Type", "Constructor", "Pattern"] as const;
  expect(kinds.flatMap((kind) => file.nodes(kind)).map((node) => shown(file.resolve(node)))).toEqual([
    "Stdlib.succ",
    "int",
    undefined,
    undefined,
  ]);
});

it.each([
  ["x", 'let x = ‹x; ‹M.x; xx; "x"; /* x */ r.x; {x: 1, y: 2}; f(~x=1); a##x; a#x; <x />; [@x x] 1;'],
  ["x", "f(~‹x); {‹x, y}; <a ‹x />; ` ${‹x} x `; [%e ‹x]; [@default ‹M.x] 1;"],
  ["t", "type t = A(‹t) | B({a: ‹M.t}); let f: (‹t, ~l: list(‹t)) => ‹F(X).t = (x: ‹t) => x; type ‹t += C;"],
  ["M", "open ‹M; include ‹M.N; module A = F(‹M); ‹M.(1); ‹M.A; {‹M.a: 1, b: 2}; let x: ‹M.t = ‹N.M.x; [<‹M />];"],
  ["M", "module type S = ‹M.S with module A = ‹M; fun | ‹M.[a] => (module ‹M: ‹M.S); type a = F(‹M).t;"],
  ["^", "a ‹++ b; (‹++); ‹M.(++); a^;"],
  ["!", "a‹^; !a; a != b;"],
  ["not", "‹!a; not(a);"],
  ["=", "let x = a ‹== b; a === b; r.x = 1;"],
  ["==", "a == b; a ‹=== b;"],
  [">>=", "a ‹>>= b; a >= b;"],
  ["**", "a ‹** b; a ‹*\\* b;"],
  ["~-", "‹- a; a - b; -1;"],
  ["|.", "a‹->f; a ‹|. f;"],
  ["match_", "‹match; match_;"],
])("finds the uses of %s in %s", (name, marked) => {
  const { file, uses } = read(marked);
  expect(file.usesOf([name]).map(({ reference }) => reference.path[0]?.start)).toEqual(uses);
});

it.each([
  [{ "a.re": "‹B.x;", "b.re": "let x = 1;" }, "b.re"],
  [{ "a.re": "open B; ‹max;", "b.re": "let max = 1;", "b.rei": "let max: int;" }, "b.rei"],
  [{ "a.re": "open B; ‹max;", "b.re": "let max = 1;", "b.rei": "let min: int;" }, "Stdlib.max"],
  [{ "a.re": "open B; a ‹++ b;", "b.re": "include C;", "c.re": "let (++) = f;" }, "c.re"],
  [{ "a.re": "open B; a ‹++ b; ‹method;", "b.ml": "let ( ^ ) = f let method_ = 1" }, "b.ml"],
  [{ "a.ml": "open B let x = a ‹^ ‹method_", "b.re": "let (++) = f; let method = 1;" }, "b.re"],
  [{ "a.re": "open B; ‹match;", "b.re": "let match = 1;" }, "b.re"],
  [{ "a.re": "open B; ‹max;", "b.re": "let max = (" }, "b.re cannot be read"],
  [{ "a.re": "‹max;", "b.re": "let max = 1;", dune: "(library (name l) (flags -open B))" }, "b.re"],
  [{ "p/src/a.re": "‹B.x;", "p/lib/b.re": "let x = 1;", "b.re": "", "p/bsconfig.json": "{}" }, "b.re"],
  [{ "a.re": "‹max;", "bsconfig.json": '{"bsc-flags": ["-open", "Belt", /* "-open X" */]}' }, "Belt is open"],
])("sees the project in %j", async (marked, expected) => {
  const [[name, text]] = Object.entries(marked) as [[string, string]];
  const { dir } = project(marked as Record<string, string>);
  const neighbours = new DiskNeighbours(await setUpHere(registry, { to: ["reason@3.8"] }), { cwd: dir, paths: [dir] });
  expect(new Set(read(text, name, neighbours).meanings.map(shown))).toEqual(new Set([expected]));
});

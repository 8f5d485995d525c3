import { describe, expect, it } from "vitest";
import { parse } from "../../../src/languages/reason/parse.js";
import { scaled } from "../../support/scaled.js";
import { migrateOne, reasonUpgrade, tablesFor } from "../../support/tables.js";

const { rewrites, leavesAlone } = reasonUpgrade();

/** The expression with every compound node in ‹›. */
function grouping(text) {
  const show = (node) => {
    const children = node.children;
    if (children.length === 0 || ["Arguments", "Parameters", "Parentheses", "Block"].includes(node.kind))
      return node.text;
    let shown = "";
    let copied = node.start;
    for (const child of children) {
      shown += text.slice(copied, child.start) + show(child);
      copied = child.end;
    }
    return `‹${shown}${text.slice(copied, node.end)}›`;
  };
  return show(parse({ path: "a.re", text }, "3.7").nodes("Item").at(-1).children[0]);
}

describe("precedence", () => {
  it.each([
    "‹‹a - b› - ‹c * ‹d ** ‹e ** f››››",
    "‹‹a ++ ‹b ++ c›› |> ‹f(x)››",
    "‹a || ‹‹‹b |. c› == d› && e››",
    "‹‹-a› ** ‹!‹b->c›››",
    "‹‹‹‹a->f›(b)›->M.g›.h›",
    "‹‹a #= ‹b##c››#m›",
    "‹a := ‹b ? c : ‹d ? e : f›››",
    "‹a + ‹‹b.c› = ‹3 + 4›››",
    "‹‹if (a) b else ‹c |> d›› := e›",
    "‹‹if (a) {b}› |> f›",
    "‹a >>= ‹x => ‹x |> f›››",
    "‹‹a^^› >= b›",
    "‹a ^^ b›",
  ])("%s", (grouped) => {
    expect(grouping(grouped.replaceAll(/[‹›]/g, ""))).toBe(grouped);
  });
});

describe("a colon before an arrow", () => {
  rewrites([
    ["let f = (x): t(u) => foo(x);", "let f = (x): t<u> => foo(x);"],
    ["g((x): t => foo(x));", "g((x): t => foo<x>);"],
    ["g((x): t(u) => foo(x) + 1);", "g((x): t<u> => foo(x) + 1);"],
    ["g((~x): t(u) => foo(x));", "g((~x): t<u> => foo(x));"],
    ["g(1 + x: t => foo(x));", "g(1 + x: t => foo<x>);"],
    ["c ? (a): t(u) => x(y) : z;", "c ? (a): t<u> => x(y) : z;"],
  ]);
  leavesAlone([
    "c ? a : b => x(y);",
    "let r = {a: b => c(d)};",
    "switch (a) { | a when c ? d : f(e) => g(d) | b when ok => h(b) };",
  ]);
});

describe("a doc comment", () => {
  const statements = (text) => parse({ path: "a.re", text }, "3.7").nodes("Item").length;

  it.each([
    "a |> f /** d */ (b)",
    "Some /** d */ (b)",
    "x => a /** d */ -1",
    "f(x) /** d */ [1, 2]",
    "f(x) /** d */ <a />",
    "f(x) // c\n /** d */ [%%raw]",
    "exception E /** d */ (a(b))",
  ])("supplies the ; in %j", (text) => expect(statements(text)).toBe(2));

  it.each(["g(f /** d */ (b))", "c ? a /** d */ - 1 : b", "a |> /** d */ f", "a /*** c */ (b)"])(
    "supplies none in %j",
    (text) => expect(statements(text)).toBe(1),
  );
});

describe("forms that need no edit", () => {
  leavesAlone([
    "let a = 1\nlet b = 2\n/** Doc */\nclass c = {}\ntype t = A\n[@attr] and u = B\nopen M",
    "let f = (. a, type b, ~c as {d, _}, ~e=1) => g(. a, ~c?, ~d=?x, ~e: t, _);",
    "let (let*) = bind; let x = { let* a = b and* c; let.await d = e; let%lwt f = g; %ext h };",
    "let \\#type = {%raw js|`A|js}; /* {%raw |\"|} '\"' /* nested */ */",
    "let o = { as self; val mutable x = 1; pub m(a) = {<x: a>}; pri n = 2 };",
    'let e = [<A.b ?c d=?e f={g}> ...h </A.b>, <> "i" <j/> </>];',
    "let x = M.(a + b) + M.{c, d}.c + M.[1][0] + a.{1, 2} + M.(let y = 1; y);",
    "module rec A: S with type t = int and type u = v = {} and B: (module type of C) = F(A)({});",
    "module F = (X: S, ()): T => X; module type U = (X: S) => { let x: int; };",
    "let f = fun | 'a'..'z' | 1..9 | -1 | [a, ...b] | exception E | lazy x => . ;",
    "type t = <int, int>; module type S = { class c: {}; };",
    "for (i in 0 to 9) { while (a) { r := r^ + 0x1p-3 +. 1e-5 } };",
    "M.(module N = O; N.a); M.(module%e N: S = O; a); M.(module N: S with type t = u);",
    "let (> >) = (>>=) => a > > f(,) > g(~(+), ~(M.(-): t), [|,|]); include F(,);",
    "exception E = []; let o = { {%%e|x|}; pub m = 1 }; let f = (a): {%e|x|} => [%e: {%%e|x|};];",
  ]);
});

it("reads a substitution by a functor's result", () => {
  expect(parse({ path: "a.rei", text: "module M := F(X).N;" }, "3.7").nodes("Item")).toHaveLength(1);
});

describe("bad input", () => {
  tablesFor("a.re", { to: ["3.8"] }).refuses([
    ['let a = 1;\nlet s = "open;\n', "2:9", /string is never closed/],
    ["let s = {js|open|};", "1:9", /quoted string is never closed/],
    ["/* a /* b */\nlet a = 1;", "1:1", /comment is never closed/],
    ['/* a " */', "1:6", /string inside a comment/],
    ["let a = f(1));", "1:13", /\) closes nothing/],
    ["let a = [f(1\n];", "2:1", /does not match the \( on line 1/],
    ["let a = {\n  1;", "1:9", /\{ is never closed/],
    ['let a = "😀" § 1;', "1:13", /U\+00A7/],
    ["class a: {};", "1:12", /expected = but found ;/],
    ["let a = 1 2;", "1:11", /expected ; but found 2/],
    ["let type = 1;", "1:5", /expected a pattern but found type/],
    ["let e = <a> b;", "1:14", /expected an expression/],
    ["let a = 1;\n#if OLD then\nlet b = f(\n#else\nlet b = g(\n#end\n1);", "2:1", /#if line is for a preprocessor/],
    ["  #ifdef A\nlet b = 1;\n#endif", "1:3", /#ifdef line is for a preprocessor/],
    ["/*\n#if A\n*/ let = 1;", "3:8", /expected a pattern/],
  ]);
});

describe("size", () => {
  const migrated = (text) => migrateOne("a.re", text, { to: ["3.8"] });

  it.each([
    ["parentheses", "(", ")"],
    ["typed heads", "(", ": a => b)"],
    ["callbacks", "f((x): t => ", " + 1)"],
    ["JSX", "<a> ", " </a>"],
    ["blocks", "{let a = ", "; a}"],
    ["ternaries", "a ? ", " : b"],
    ["case functions", "fun | a => ", ""],
  ])("reads %s nested 240 deep, and refuses 50,000", (_, open, close) => {
    const nested = (depth) => `let a = ${open.repeat(depth)}\`A${close.repeat(depth)};`;
    expect(migrated(nested(240)).outcome).toBe("changed");
    expect(migrated(nested(50_000)).error.message).toMatch(/limit of 500/);
  });

  it.each(["if (a) {b} else ", "a |> ", "a ++ ", "a ? b : ", "x => ", "a->", "!"])("reads a chain of %j", (link) => {
    expect(migrated(`let a = ${`${link} `.repeat(scaled(50_000))}\`A;`).text).toMatch(/#A;$/);
  });
});

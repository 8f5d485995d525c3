import { expect, it } from "vitest";
import { insert, replace } from "../../src/engine/edits.js";
import { migrateSource } from "../../src/library/migrate-source.js";
import { V37, V38 } from "../support/tables.js";

const [ML, ML_NEXT] = ["(* migrate: ignore *)", "(* migrate: ignore-next-line *)"];
const [RE, RE_NEXT] = ["// migrate: ignore", "// migrate: ignore-next-line"];
const OCAML = { filename: "a.ml", from: "ocaml@4.14", to: "5.3" };
const RULE = { filename: "a.ml", match: "Old.add $A $B", rewrite: "New.plus $B $A" };
const REASON = { filename: "a.re", to: "3.8" };
const JULIA = { filename: "a.jl", to: "1.14" };
const editing = (edits) => ({ filename: "a.txt", extensions: "txt", transform: { name: "t", summary: "", edits } });
const rewriting = (rewrite) => ({ filename: "a.js", extensions: "js", transform: ({ source }) => rewrite(source) });

/** In a row, `«old→new»` marks what changes. */
it.each([
  [OCAML, `let a = Pervasives.abs ${ML}\r\nlet b = «Pervasives→Stdlib».abs\r\n`],
  [OCAML, `${ML_NEXT}\nlet a = Thread.kill Pervasives.abs`],
  [OCAML, `(* Old compilers.\n migrate: ignore-next-line\n*)\nlet a = Pervasives.abs\n`],
  [OCAML, `let a = «Pervasives→Stdlib».abs "migrate: ignore" (* migrate: ignored *)\n${ML_NEXT}`],
  [OCAML, `let f s = s.[0] <-\n  g 1 ${ML}\nlet g s = «s.[0] <-→Bytes.set s 0» 'a'\n`],
  [OCAML, `let \\#effect = 1 ${ML}\nlet a = «effect→\\#effect»\n`],
  [RULE, `let a = Old.add 1 2 ${ML}\nlet b = «Old.add 1 2→New.plus 2 1»\nlet c = Old.add ${ML}\n`],
  [RULE, `let a = Old.add\n  («Old.add 1 2→New.plus 2 1»)\n  3 ${ML}\n`],
  [{ ...RULE, match: "Old.f $A", rewrite: "New.g $A" }, `let a = «Old.f→New.g» (\n  Old.f 1 ${ML}\n  + 2)\n`],
  [{ ...RULE, match: "Old.f", rewrite: "New.g" }, `let a = Old.\n f ${ML}\nlet b = «Old.f→New.g»\n`],
  [REASON, `«→${V38}»let a: list(int) = []; ${RE}\nlet b: list«(int)→<int>» = [];\n`],
  [REASON, `«→${V38}»${RE_NEXT}\nlet a: t(\n  list«(int)→<int>»\n) = [];\n`],
  [{ ...REASON, to: "3.7" }, `«${V38}→${V37}»let a: t<\n  list«<int>→(int)»\n> = []; ${RE}\n`],
  [{ filename: "a.re", transform: "pipe-last" }, `let a = b\n  |> f(\n  1); ${RE}\nlet c = d« |> →->»g;\n`],
  [{ filename: "a.re", transform: "pipe-layout" }, `let a = b\n  |> f\n  |> g; ${RE}\n`],
  [JULIA, `f(ex) = ex.head == :module # migrate: ignore\n«typegroup→var"typegroup"» = 1\n`],
  [
    editing(({ text }) => [insert(0, "top\n"), insert(1, "x"), insert(text.length, "\nend")]),
    `«→top\n»a ${RE}«→\nend»`,
  ],
  [editing(({ text }) => [insert(text.indexOf("a\n"), "between\n")]), `${RE_NEXT}\na\n`],
  [editing(() => [replace({ start: 1, end: 2 }, "")]), `a\nb ${RE}\n`],
  [editing(() => [replace({ start: 0, end: 2 }, "")]), `«a\n→»b ${RE}\n`],
  [rewriting((text) => text.replace("a", "b")), `a ${RE}\na ${RE}\n`],
  [rewriting((text) => text.toUpperCase()), `«a→A»\nb ${RE}\n«c→C»\n`],
  [rewriting((text) => text.replaceAll("f();", "g();\nh();")), `«f();→g();\nh();»\n${RE_NEXT}\nf();\n`],
])("%#: %j on %j", (options, marked) => {
  const [before, after] = ["$1", "$2"].map((side) => marked.replace(/«([^→]*)→([^»]*)»/g, side));
  const { text, warnings, error } = migrateSource(before, options);
  expect({ text, warnings, error }).toEqual({ text: after, warnings: [], error: undefined });
});

it.each([
  [OCAML, `let a = Pervasives.abs ${ML}\nlet effect = 1 ${ML}\n`, "2:19", /keyword/],
  [OCAML, `let a = effect\n${ML_NEXT}\nlet effect = 1\n`, "2:4", /keyword/],
  [
    { ...OCAML, filename: "a.mly" },
    "%start a\n%%\na: effect { 1 } /* migrate: ignore */\neffect: B { 1 }\n",
    "3:20",
    /effect_/,
  ],
  [REASON, `let a = \`A; ${RE}\n`, "1:16", /Reason 3\.8/],
  [REASON, `let a = o#m; ${RE}\n`, "1:17", /./],
  [REASON, `[@reason.version 3.7]; ${RE}\nlet a = 1;\n`, "1:27", /marker/],
  [{ ...REASON, to: "3.7" }, `${V38}let a = \` b\`; ${RE}\n`, "2:18", /Reason 3\.7/],
  [JULIA, "typegroup = 1 # migrate: ignore\n", "1:17", /./],
  [JULIA, "a+%(b, c) # migrate: ignore\n", "1:13", /./],
  [
    rewriting((text) => text.replace("f({", "class A {").replace("})", "}")),
    `f({ ${RE}\n  a\n})\n`,
    "1:8",
    /other lines/,
  ],
  [rewriting((text) => text.replace(/\bA\b/g, "B")), `${RE_NEXT}\n<A>\n</A>\n`, "1:4", /other lines/],
  [rewriting(() => "c\n"), `a ${RE}\nb\n`, "1:6", /other lines/],
  [rewriting(() => `d ${RE}\nb\nc\n`), `b\nc\na ${RE}\n`, "3:6", /moves it/],
])("%#: %j cannot keep the line of %j", (options, text, position, reason) => {
  const { error, ...result } = migrateSource(text, options);
  expect(result).toMatchObject({ outcome: "error", text });
  expect(`${error.line}:${error.column} ${error.message}`).toMatch(`${position} the line that this comment ignores`);
  expect(error.message).toMatch(reason);
});

it("does not blame a comment for a fault that is there without it", () => {
  const edits = ({ text }) => [insert(0, "x"), insert(text.length, ")")];
  const { error } = migrateSource(`a; ${RE}\nb`, { filename: "a.re", transform: { name: "t", summary: "", edits } });
  expect(error.message).toMatch(/^after t, this would not be valid/);
});

it("reports a removed module at its first use that is not ignored", () => {
  const { warnings } = migrateSource(`let a = Stream.next ${ML}\nlet b = Stream.peek\n`, OCAML);
  expect(warnings.map(({ line }) => line)).toEqual([2]);
});

it("leaves an ignored line out of a search", () => {
  const { matches } = migrateSource(`let a = f 1 ${ML}\nlet b = f 2\n`, { filename: "a.ml", match: "f $A" });
  expect(matches.map(({ text }) => text)).toEqual(["f 2"]);
});

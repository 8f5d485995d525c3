import { expect, test } from "vitest";
import { project } from "../../support/project.js";

const SUFFIX = ["--to", "5.3", "--escape", "suffix"];
const opam = (bounds) => `depends: [ "ocaml" {${bounds}} ]\n`;

test("a suffix avoids what any file of the run has taken, Reason included, and Reason's own uses are named", async () => {
  const { call, read } = project({
    "a.ml": "let effect = 1",
    "b.ml": "let effect_ = A.effect",
    "c.re": "let effect__ = A.effect;",
    "d.re": "/* effect */",
  });
  const { status, stderr } = await call(SUFFIX);
  expect([status, read("b.ml"), read("c.re")]).toEqual([0, "let effect_ = A.effect___", "let effect__ = A.effect;"]);
  expect(stderr).toContain("c.re is Reason");
  expect(stderr).not.toMatch(/d\.re|outside this run/);
});

test("a run that partly failed is finished with the same suffix", async () => {
  const { call, read, write, list } = project({ "a.ml": "let effect = 1", "b.ml": "A.effect (*" });
  expect((await call(SUFFIX)).status).toBe(2);
  write("b.ml", "A.effect");
  expect((await call(SUFFIX)).status).toBe(0);
  expect([read("a.ml"), read("b.ml"), list()]).toEqual(["let effect_ = 1", "A.effect_", ["a.ml", "b.ml"]]);
});

test("manifests wait for every file, and then follow the raw identifiers of the earlier run", async () => {
  const files = { "a.ml": "let effect = 1", "b.ml": "(* effect", "p.opam": opam('>= "4.14" & < "5.3"') };
  const { call, read, write, list } = project(files);
  expect((await call(["--to", "5.3"])).status).toBe(2);
  expect([read("p.opam"), list()]).toEqual([files["p.opam"], Object.keys(files)]);
  write("b.ml", "");
  expect((await call(["--to", "5.3"])).status).toBe(0);
  expect(read("p.opam")).toBe(opam('>= "5.2"'));
});

test("references follow a renamed entry point, even in a later run, and one in doubt gets a warning", async () => {
  const { call, read, write } = project({ "lexer.mll": "rule effect = parse _ { 1 }", "main.ml": "effect (*" });
  expect((await call(["--to", "5.3"])).stderr).toContain(
    "lexer.mll:1:6: warning: the entry point effect becomes effect_",
  );
  const code = (entry, other) =>
    `open Lexer module L = Lexer let _ = Lexer.${entry}, L.${entry}, ${entry}, Other.${other}, (fun ${other} -> ${other})\n` +
    `open Other let _ = ${other}`;
  write("main.ml", code("effect", "effect"));
  const { stderr } = await call(["--to", "5.3"]);
  expect(stderr.match(/main.ml:.*warning.*/g)).toEqual([expect.stringContaining("2:20: warning: Lexer.effect is now")]);
  expect(read("main.ml")).toBe(code("effect_", "\\#effect"));
});

test("Reason and OCaml migrate in one run, past a manifest that cannot be read, with one notice", async () => {
  const { call, read } = project({
    "a.re": "let effect = `A;",
    "b.ml": "A.effect",
    "c.ml": "effect",
    "p.opam": "depends: [",
  });
  const { status, stderr } = await call(["--to", "3.8", "--to", "5.3"]);
  expect([status, read("a.re"), read("b.ml")]).toEqual([0, "[@reason.version 3.8];\nlet effect = #A;", "A.\\#effect"]);
  expect(stderr).toContain("p.opam:1:10: warning");
  expect(stderr.match(/need OCaml 5\.2/g)).toHaveLength(1);
});

test("an attribute that a suffix cannot rename fails --check", async () => {
  const { status, stderr } = await project({ "a.ml": "[@@@effect]" }).call([...SUFFIX, "--check"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("a.ml:1:5:")]);
});

test("the build files tell Menhir from ocamlyacc, and camlp4 from a mistake", async () => {
  const [grammar, code] = ["%% a: effect { $1 } effect: A { 1 }", "let effect = if then"];
  const { call, read } = project({
    "menhir/dune": "(menhir (modules p))",
    "menhir/p.mly": grammar,
    "yacc/dune": "(ocamlyacc p)",
    "yacc/p.mly": grammar,
    "p4/_tags": "true: syntax(camlp4o)",
    "p4/a.ml": code,
    "plain/a.ml": code,
  });
  expect((await call(["--to", "5.3"])).stderr).toContain("a.ml does not parse as plain OCaml");
  expect(["menhir/p.mly", "yacc/p.mly", "p4/a.ml", "plain/a.ml"].map(read)).toEqual([
    grammar,
    grammar.replaceAll("effect", "effect_"),
    "let \\#effect = if then",
    code,
  ]);
});

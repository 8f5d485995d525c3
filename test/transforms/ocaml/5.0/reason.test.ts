import { describe, expect, it } from "vitest";
import { migrate } from "../../../../src/index.js";
import { project } from "../../../support/project.js";
import { migrateOne, tablesFor, V38 } from "../../../support/tables.js";

const request = { to: ["5.3"] };
const { rewrites, leavesAlone } = tablesFor("a.re", request);

rewrites([
  ["Pervasives.fst((String.lowercase, `A));", "Stdlib.fst((String.lowercase_ascii, `A));"],
  [
    "open Pervasives; let a: Pervasives.ref(int) = Pervasives.(ref(1));",
    "open Stdlib; let a: Stdlib.ref(int) = Stdlib.(ref(1));",
  ],
  ["module S = String; S.create(1); Pervasives.(+);", "module S = String; Bytes.create(1); Stdlib.(+);"],
  ["a or b & c;", "a || b && c;"],
  [
    "open Array; f(~create); g(~create?); {create, b}; <a create />;",
    "open Array; f(~create=make); g(~create=?make); {create: make, b}; <a create=make />;",
  ],
  ["String.copy(a ++ b);", "Bytes.unsafe_to_string(Bytes.of_string(a ++ b));"],
  ["a |> String.copy;", "a |> ((s) => Bytes.unsafe_to_string(Bytes.of_string(s)));"],
  ["Format.pp_open_tag(p, t);", "Format.pp_open_stag(p, Format.String_tag(t));"],
  ["a.b.[i + 1] = c ? d : e; a[i] = s.[i];", "Bytes.set(a.b, i + 1, c ? d : e); a[i] = s.[i];"],
  ["s.[i] /* a */ =\n  c;", "Bytes.set(s, i /* a */ ,\n  c);"],
  [`${V38}let a: list<int> = Pervasives.fst(#A);`, `${V38}let a: list<int> = Stdlib.fst(#A);`],
]);

leavesAlone([
  "module String = { let lowercase = 1; }; String.lowercase;",
  "open Base; String.lowercase(s);",
  'let a: list<int> = f("Pervasives", "caml_obj_truncate"); /* String.create */',
]);

it.each([
  ["Thread.kill(t);", "1:1 OCaml 5 has no Thread.kill"],
  ['external t: (Obj.t, int) => unit = "caml_obj_truncate";', "1:36 OCaml 5 has no primitive caml_obj_truncate"],
  ["module H = Hashtbl.MakeSeeded({ let hash = f; });", "1:31 OCaml 5 asks this module for seeded_hash"],
  [
    "module A: { let create: t; } = { include Array; };",
    "1:32 OCaml 5 has no Array.create, and this module's type asks for it",
  ],
])("blocks on %s", (text, expected) => {
  const { warnings } = migrateOne("a.re", text, request);
  expect(warnings.map(({ line, column, message }) => `${line}:${column} ${message}`)).toEqual([expected]);
  expect(warnings[0].isBlocker).toBe(true);
});

it("warns of fields that may be gone or immutable", () => {
  const { warnings } = migrateOne("a.re", "Gc.get().verbose = 1; {...f, Format.mark_open_tag: g};", request);
  expect(warnings.map(({ column, isBlocker }) => [column, isBlocker])).toEqual([
    [10, undefined],
    [37, undefined],
  ]);
});

it("shares a run with Reason's own step", () => {
  const { text } = migrateOne("a.re", "Pervasives.fst(`A);", { to: ["latest"] });
  expect(text).toBe(`${V38}Stdlib.fst(#A);`);
});

describe("in a project", () => {
  async function run(files) {
    const { dir, read } = project(files);
    return { read, ...(await migrate({ cwd: dir, to: "5.3" })) };
  }

  it("moves the package's bounds", async () => {
    const opam = (bounds) => `opam-version: "2.0"\ndepends: [ "ocaml" {${bounds}} ]\n`;
    const { read } = await run({ "p.opam": opam('>= "4.02" & < "5.0"'), "a.re": "Pervasives.fst;" });
    expect(read("p.opam")).toBe(opam('>= "4.07"'));
  });

  it("leaves what BuckleScript compiles", async () => {
    const { read } = await run({ "bsconfig.json": '{ "sources": "src" }', "src/a.re": "Pervasives.fst;" });
    expect(read("src/a.re")).toBe("Pervasives.fst;");
  });

  it("replaces what dune rejects as deprecated", async () => {
    const { read } = await run({ dune: "(executable (name a))", "a.re": "Printf.kprintf;" });
    expect(read("a.re")).toBe("Printf.ksprintf;");
  });

  it("holds a file to its interface", async () => {
    const { files } = await run({ "a.re": "include Array;", "a.rei": "let create: (int, 'a) => array('a);" });
    expect(files[0].warnings).toMatchObject([{ line: 1, message: expect.stringContaining("Array.create") }]);
  });
});

import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { project } from "../../support/project.js";

const opam = (bounds) => `depends: [ "ocaml" {${bounds}} ]\n`;
const USE = "let _ = String.lowercase";

describe.each([
  ["a bound", { "p.opam": opam('>= "4.08"') }, []],
  ["--from", {}, ["--from", "4.14"]],
])("in a project that %s calls old", (_, manifest, flags) => {
  test.each([
    [{ "src/string.ml": "let lowercase s = s" }, USE],
    [{ "src/dune": "(library (name a) (flags (:standard -open Base)))" }, USE],
    [{ "src/util.ml": "module String = Mine" }, `open Util ${USE}`],
    [{ "src/import.ml": "include Std", "src/std.ml": "include Base" }, `open Import ${USE}`],
    [{ "src/ops.ml": "let ( & ) f x = f x" }, "open Ops let _ = if f & x = 1 then ()"],
  ])("%j makes a name another, which stays in silence", async (files, text) => {
    const { call, read } = project({ ...manifest, ...files, "src/a.ml": text });
    expect(await call([...flags, "--to", "5.3"])).toMatchObject({
      status: 0,
      stderr: expect.not.stringContaining("warning"),
    });
    expect(read("src/a.ml")).toBe(text);
  });

  test.each([
    [{ "lib/string.ml": "let lowercase s = s" }, USE, "a file of the project defines String"],
    [{ "src/option.ml": "" }, "let _ = Pervasives.(Option.x)", "would hide the Option"],
  ])("%j keeps a name as it is, with a warning", async (files, text, reason) => {
    const { call, read } = project({ ...manifest, ...files, "src/a.ml": text });
    expect(await call([...flags, "--to", "5.3"])).toMatchObject({ status: 0, stderr: expect.stringContaining(reason) });
    expect(read("src/a.ml")).toBe(text);
  });

  test("Stdlib is opened without a module that the project has itself", async () => {
    const { call, read } = project({ ...manifest, "option.ml": "", "a.ml": "open Pervasives let _ = Option.x" });
    expect((await call([...flags, "--to", "5.3"])).status).toBe(0);
    expect(read("a.ml")).toBe(
      "open (Stdlib : module type of struct include Stdlib end with module Option := Stdlib.Option) let _ = Option.x",
    );
  });

  test("a name is followed through another file, and past what an interface hides", async () => {
    const files = { "more.ml": "include Array", "util.ml": "module String = Mine", "util.mli": "" };
    const { call, read } = project({ ...manifest, ...files, "a.ml": `open Util ${USE}, More.create` });
    expect((await call([...flags, "--to", "5.3"])).status).toBe(0);
    expect(read("a.ml")).toBe(`open Util ${USE}_ascii, More.make`);
  });

  test("harmless opens, camlp-streams and a link back up stop nothing", async () => {
    const { dir, call, read, list } = project({
      ...manifest,
      dune: "(library (name a) (libraries camlp-streams) (flags -open StdLabels))",
      "util.ml": "include List",
      "a.ml": "open Util let _ = String.fill, Stream.next",
    });
    expect((await call([...flags, "--to", "5.3"])).stderr).not.toContain("warning");
    expect(read("a.ml")).toBe("open Util let _ = Bytes.fill, Stream.next");
    expect(list().filter((name) => name.includes("journal"))).toEqual([]);
    for (const name of ["here", "there"]) symlinkSync(".", join(dir, name));
    expect((await call([...flags, "--to", "5.3", "--check"])).status).toBe(0);
  });
});

test.each([
  ['>= "4.02.3" & < "5.0"', `${USE}, Pervasives.succ`, '>= "4.07.0"'],
  ['< "5.0"', "Pervasives.succ", '>= "4.07"'],
  ['>= "4.01"', USE, '>= "4.03"'],
  ['>= "4.08"', "Pervasives.succ", '>= "4.08"'],
  ['>= "4.01"', "Array.create", '>= "4.01"'],
  ['>= "4.01"', "Pervasives.succ effect", '>= "5.2"'],
])("the bound %s follows what replaces %j, and a second run changes nothing", async (before, text, after) => {
  const { call, read } = project({ "p.opam": opam(before), "a.ml": text });
  expect((await call(["--to", "5.3"])).status).toBe(0);
  expect([read("p.opam"), read("a.ml") === text]).toEqual([opam(after), false]);
  expect((await call(["--to", "5.3", "--check"])).status).toBe(0);
});

test("a suffix and the new names come in one run, with each notice once", async () => {
  const { call, read } = project({ "p.opam": opam('>= "4.02"'), "a.ml": `${USE} effect`, "b.ml": USE });
  const { stderr } = await call(["--to", "5.3", "--escape", "suffix"]);
  expect([read("a.ml"), read("p.opam")]).toEqual([`${USE}_ascii effect_`, opam('>= "4.03"')]);
  expect(stderr.match(/Latin-1|names need OCaml 4\.03/g).sort()).toEqual(["Latin-1", "names need OCaml 4.03"]);
});

import { expect, test } from "vitest";
import { expectMarked, migrated, opam } from "./migrated.js";

test.each([
  ["Makefile", "LIBS = str.cma‹ bigarray.cma› # arrays\na:\n\tocamlc $(LIBS) a.ml\n"],
  ["Makefile", "a:\n\tocamlopt‹ bigarray.cmxa -cclib -lbigarray› a.ml\n"],
  ["Makefile", "a:\n\tocamlfind ocamlc‹ -package bigarray› -package str‹,bigarray› a.ml\n"],
  ["Makefile", "PKGS = ‹bigarray›«stdlib»\na:\n\tocamlfind ocamlc -package $(PKGS) a.ml\n"],
  ["Makefile.in", "LIBS =‹ bigarray› str\ninclude OCamlMakefile\n"],
  ["_tags", "true: debug‹, use_bigarray›\n‹<a.*>: package(bigarray)\n›"],
  ["META", 'requires = "‹bigarray ›str"\n'],
  ["_oasis", "Library a\n  Path: .\n‹  BuildDepends: bigarray\n›"],
  ["dune", "(library (name a) (libraries‹ bigarray› bigarray-compat))"],
])("%s: %j", (name, text) => expectMarked({ [name]: text, "a.ml": "" }));

test("unix takes its place where the code relies on it", () =>
  expectMarked({ dune: "(library (name a) (libraries ‹bigarray›«unix»))", "a.ml": "let f = Unix.map_file" }));

test("unix is named once", () =>
  expectMarked({
    _tags: "true: package(unix)‹, package(bigarray)›\n",
    Makefile: "a:\n\tocamlfind ocamlc‹ -package bigarray› -package unix a.ml\n",
    "a.ml": "let f = Unix.map_file",
  }));

test("a plugin's lists of packages lose it", () =>
  expectMarked({
    "myocamlbuild.ml": 'let _ = "‹bigarray,›unix", "package(‹bigarray›«unix»)", "bigarray" (* "bigarray,str" *)',
  }));

test("a dune that passes over it keeps it", () =>
  expectMarked({ "dune-project": "(lang dune 3.1)", dune: "(library (name a) (libraries bigarray))", "a.ml": "" }));

test("the lower bound rises to a compiler that has the module", () =>
  expectMarked({ META: 'requires = "‹bigarray›"', opam: opam('>= "4.0‹2›«7»"'), "a.ml": "" }));

test("a target before 5.0 keeps it", async () => {
  expect((await migrated({ META: 'requires = "bigarray"', "a.ml": "" }, { to: "4.14" })).changed).toEqual({});
});

test("scripts stop loading it", () =>
  expectMarked({
    "a.ml": '#load "unix.cma";;\n‹#load "bigarray.cma";;\n›#require "‹bigarray›«unix»";;\nlet name = "bigarray"\n',
    "setup.ml": '(* OASIS_START *)\nlet depends = [FindlibPackage ("‹bigarray›«unix»", None)]\n',
  }));

test("a folder that builds its own keeps it", () =>
  expectMarked({ Makefile: "bigarray.cma:\n\tocamlc -a bigarray.ml -o bigarray.cma\n", "bigarray.ml": "" }));

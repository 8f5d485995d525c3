import { expect, test } from "vitest";
import { meaningAmong } from "./marks.js";

const library = (name, more = "") => `(library (name ${name}) ${more})`;

test.each([
  ["a neighbour", { "a.ml": "let y = →B.x", "b.ml": "let °x = 1" }, "b.ml °"],
  ["the module itself", { "a.ml": "open →B", "b.ml": "" }, "b.ml"],
  ["an interface", { "a.ml": "let y = →B.x", "b.ml": "let x = 1", "b.mli": "val °x : int" }, "b.mli °"],
  ["what an interface hides", { "a.ml": "open B let y = →max", "b.ml": "let max = 1", "b.mli": "" }, "Stdlib.max"],
  ["a file named as a standard module", { "a.ml": "let y = →List.map", "list.ml": "let °map = 1" }, "list.ml °"],
  ["that file's own view", { "list.ml": "let map = →List.map" }, "Stdlib.List.map"],
  ["an include", { "a.ml": "let y = →B.create", "b.ml": "include String" }, "Stdlib.String.create"],
  ["an alias", { "a.ml": "open B let y = →L.x", "b.ml": "module L = C", "c.ml": "let °x = 1" }, "c.ml °"],
  [
    "a signature in another file",
    { "a.ml": "let y = →B.x", "b.mli": "include C.S", "c.ml": "module type S = sig val °x : int end" },
    "c.ml °",
  ],
  ["a lexer's header", { "a.ml": "let y = →B.x", "b.mll": "{ let °x = 1 } rule a = parse _ { 1 }" }, "b.mll °"],
  [
    "a parser's header",
    { "a.ml": "open B let y = →max", "b.mly": "%{ let max = 1 %}\n%token A\n%%\na: A { 1 }" },
    "Stdlib.max",
  ],
  [
    "a wrapped library",
    { "bin/a.ml": "let y = →Lib.B.x", "lib/dune": library("lib"), "lib/b.ml": "let °x = 1" },
    "lib/b.ml °",
  ],
  [
    "a module that its library wraps",
    { "a/dune": library("a"), "a/a.ml": "let y = →List.map", "b/dune": library("b"), "b/list.ml": "let map = 1" },
    "Stdlib.List.map",
  ],
  [
    "include_subdirs",
    { dune: `(include_subdirs unqualified) ${library("l")}`, "a/a.ml": "let y = →List.x", "b/list.ml": "let °x = 1" },
    "b/list.ml °",
  ],
  [
    "-open",
    { dune: library("l", "(flags (:standard -open B))"), "a.ml": "let y = →max", "b.ml": "let °max = 1" },
    "b.ml °",
  ],
  [
    "a folder that may be on the path",
    { "a/a.ml": "let y = →List.map", "b/list.ml": "let °map = 1" },
    "a file of the project defines List: b/list.ml ° or Stdlib.List.map",
  ],
  [
    "a file that no stanza lists",
    { "a/dune": library("a", "(modules c)"), "a/a.ml": "let y = →B.x", "b/b.ml": "let °x = 1" },
    "b/b.ml °",
  ],
  [
    "a file that a stanza lists",
    { "a/dune": library("a", "(modules a)"), "a/a.ml": "let y = →B.x", "b/b.ml": "let x = 1" },
    "B.x",
  ],
  [
    "a library of tests",
    { "a/a.ml": "let y = →Lwt.x", "test/dune": library("lwt"), "test/lwt.ml": "let x = 1" },
    "Lwt.x",
  ],
  ["another folder's Stdlib", { "a/a.ml": "let y = →Stdlib.Sys.argv", "b/stdlib.ml": "let x = 1" }, "Stdlib.Sys.argv"],
  ["a standard interface alone", { "a/a.ml": "let y = →List.map", "b/list.mli": "val map : t" }, "Stdlib.List.map"],
  ["a folder of tests", { "a/a.ml": "let y = →List.map", "test/list.ml": "let map = 1" }, "Stdlib.List.map"],
  ["a broken neighbour", { "a.ml": "open B let y = →max", "b.ml": "let max = = 1" }, "b.ml cannot be read: Stdlib.max"],
  [
    "files that include each other",
    { "a.ml": "open B let y = →max", "b.ml": "include C", "c.ml": "include B" },
    "its modules are defined by each other, or nested too deeply: Stdlib.max",
  ],
])("%s", async (_, files, meaning) => expect(await meaningAmong(files)).toBe(meaning));

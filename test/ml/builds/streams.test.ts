import { describe, expect, test } from "vitest";
import { expectMarked, migrated, opam, USE } from "./migrated.js";

const DEPENDENCY = '«  "camlp-streams"\n»';
const PLUGIN_FLAGS = "-use-ocamlfind -plugin-tag 'package(camlp-streams)'";
const LOADING = '«#use "topfind";;\n#require "camlp-streams";;\n»';

describe("dune", () => {
  test.each([
    "(library (name a) (libraries unix« camlp-streams»))",
    "(library\r\n (name a)«\r\n (libraries camlp-streams)»)\r\n",
    "(library (name a) (libraries (re_export camlp-streams)))",
    "(library (name b) (modules b))\n(executable (name a) (modules a)« (libraries camlp-streams)»)",
    "(library (name all) (modules all)« (libraries camlp-streams)») ; cppo includes a.ml",
  ])("%j", (dune) => expectMarked({ "dune-project": "(lang dune 2.9)", dune, "a.ml": USE }));

  test("a library passes it on where dune hides what a stanza does not name", () =>
    expectMarked({
      "dune-project": "(lang dune 2.9)\n(implicit_transitive_deps false)",
      "shown/dune": "(library (name shown)« (libraries (re_export camlp-streams))»)",
      "shown/a.ml": USE,
      "hidden/dune": "(library (name hidden)« (libraries camlp-streams)»)",
      "hidden/a.ml": USE,
      "hidden/a.mli": "",
    }));

  test("each package gets what its own stanzas need", () =>
    expectMarked({
      "dune-project": `(lang dune 2.9)
(package (name a) (depends ocaml« camlp-streams» dune))
(package (name b) (depends ocaml« (camlp-streams :with-test)»))
(package (name c) (depends ocaml))`,
      "a.opam": opam('>= "4.08"', DEPENDENCY),
      "b.opam": opam('>= "4.08"', '«  "camlp-streams" {with-test}\n»'),
      "c.opam": opam('>= "4.08"'),
      dune: `(subdir lib (library (public_name a.core)« (libraries camlp-streams)»))
(test (name t) (package b)« (libraries camlp-streams)»)`,
      "lib/a.ml": USE,
      "t.ml": "let lexer = Genlex.make_lexer []",
    }));

  test("a project's own Stream needs nothing", () =>
    expectMarked({ dune: "(library (name a))", "a.ml": USE, "stream.ml": "let of_string = ()" }));
});

test.each([
  "a: a.ml\n\tocamlfind ocamlopt -package str«,camlp-streams» -linkpkg a.ml -o a\n",
  'a: a.ml\n\tocamlfind ocamlopt -package "str unix« camlp-streams»" -linkpkg a.ml -o a\n',
  "PKGS = str,unix«,camlp-streams» # ours\n%.cmo: %.ml\n\tocamlfind ocamlc -package $(PKGS) -c $<\n",
  "a: a.ml\n\tocamlfind ocamlc« -package camlp-streams -linkpkg» a.ml -o a\n",
  "OPT = ocamlopt\na: a.cmx\n\t$(OPT)« -I `ocamlfind query camlp-streams` camlp_streams.cmxa» -o a a.cmx\n",
  "%.cmo: %.ml\n\t@ocamlc« -I `ocamlfind query camlp-streams`» -c $<\nwhere:\n\tocamlc -where\n\t./locate ocamlopt\n",
  "all:\n\tocamlbuild« -pkg camlp-streams» a.native\n",
  "SOURCES = a.ml\nPACKS = str« camlp-streams»\ninclude OCamlMakefile\n",
  "SOURCES = a.ml\n«PACKS += camlp-streams\n»-include OCamlMakefile\n",
])("the Makefile %j", (Makefile) => expectMarked({ Makefile, "a.ml": USE }));

test("a template changes in place of what configure wrote, and so does an included file", () =>
  expectMarked({
    "Makefile.in": "include config/rules\n",
    Makefile: "a:\n\tocamlc -c a.ml\n",
    "config/rules": "a:\n\t@OCAMLFIND@ ocamlc« -package camlp-streams» -c a.ml\n",
    "a.ml": USE,
  }));

test("ocamlbuild's tags, META and the opam file", () =>
  expectMarked({
    _tags: "true: safe_string«, package(camlp-streams)»\n",
    Makefile: "all:\n\tocamlbuild -use-ocamlfind src/a.cma\n",
    "pkg/META": 'requires = "str« camlp-streams»"\narchive(byte) = "a.cma"\n',
    opam: opam('>= "4.08"', DEPENDENCY),
    "src/a.ml": USE,
  }));

test("oasis: the description, the tags, the script and the plugin", () =>
  expectMarked({
    _oasis: "Name: a\n\nLibrary a\n  Path: src\n  BuildDepends: str«, camlp-streams»\n\nLibrary b\n  Path: other\n",
    _tags: "# OASIS_START\n# OASIS_STOP\n«true: pkg_camlp-streams\n»",
    "setup.ml": `${LOADING}(* OASIS_START *)\n${USE}let f = define "ocamlbuildflags" (fun () -> "«${PLUGIN_FLAGS}»")\n`,
    "myocamlbuild.ml": USE,
    "src/a.ml": USE,
  }));

test.each([
  [{ "s.ml": `#!/usr/bin/env ocaml\n${LOADING}${USE}` }],
  [{ "s.ml": `#use "topfind";;\n«#require "camlp-streams";;\n»#require "str";;\n${USE}` }],
  [{ "s.ml": LOADING + USE, Makefile: "a:\n\tocaml s.ml > a.ml\n\tocamlc a.ml\n" }],
  [{ "myocamlbuild.ml": USE, Makefile: `a:\n\tocamlbuild« ${PLUGIN_FLAGS}» a.byte\n` }],
])("the script %j", (files) => expectMarked(files));

test("a script that is compiled too serves both ways", () => {
  const flags = `« -package camlp-streams -linkpkg -pp "sed -e 's/^.use .topfind.*//' -e 's/^.require .*//'"»`;
  const command = `ocamlfind ocamlopt${flags} -o setup.exe setup.ml\n`;
  return expectMarked({
    Makefile: `setup.exe:\n\t${command}a:\n\tocamlc a.ml\n`,
    configure: command,
    "setup.ml": `${LOADING}(* OASIS_START *)\n${USE}`,
  });
});

describe("a blocker keeps the upper bound", () => {
  const package_ = opam('>= "4.08" & < "5.0"');
  const build = { Makefile: "a:\n\tocamlc a.ml\n", "a.ml": USE };

  test.each([
    ["a use that no description reaches", { "a.ml": USE }, {}],
    ["a plugin that nothing runs", { "myocamlbuild.ml": USE, _tags: "true: debug\n" }, {}],
    ["a description that the run may not edit", build, { ignorePattern: "Makefile" }],
  ])("%s", async (_, files, options) => {
    const { changed, summary } = await migrated({ ...files, "a.opam": package_ }, options);
    expect(summary.blockers).toBe(1);
    expect(changed["a.opam"] ?? package_).toContain('< "5.0"');
    expect(changed.Makefile).toBeUndefined();
  });

  test("and the lower bound does not rise past it", async () => {
    const { changed } = await migrated({ "a.ml": "let effect = Thread.kill", "a.opam": package_ });
    expect(Object.keys(changed)).toEqual(["a.ml"]);
  });
});

test("a file that fails does not hold the build description back", async () => {
  const { changed } = await migrated({ dune: "(library (name a))", "a.ml": USE, "b.ml": "let effect = (" });
  expect(changed).toEqual({ dune: "(library (name a) (libraries camlp-streams))" });
});

import { expect, test } from "vitest";
import { expectMarked, migrated, opam, USE } from "./migrated.js";

const configure = (branches) => `V=$(ocamlc -version)\ncase "$OCAMLVERSION" in\n${branches}\nesac\n`;

test.each([
  "  3.0*) exit 2;;\n  4.*«|5.*») echo good;; # tested\n  *) exit 2;;",
  "  4.0[[0-2]]*) old=1;;\n  4.0* | 4.1[[0-9]]*«|5.*»)\n    new=1\n    ;;",
  "  3.*) exit 2;;\n  *) echo good;;",
  "  4.*) four=1;;\n  [5-9].*) five=1;;\n  *) exit 2;;",
])("configure's test %j", (branches) =>
  expectMarked({ "configure.in": configure(branches), configure: configure(branches), "a.ml": "" }),
);

test("the C libraries that an archive names leave the link line", () =>
  expectMarked({
    Makefile: "a:\n\tocamlopt unix.cmxa‹ -cclib -lunix› -cclib -lz‹ -cclib -lcamlstr› a.ml\n",
    "a.ml": "",
  }));

test.each([
  ["Makefile", "FLAGS = -g -unsafe-string\na:\n\tocamlc $(FLAGS) a.ml\n", 1],
  ["Makefile", "ifdef OLD\nFLAGS = -unsafe-string\nendif\na:\n\tocamlc a.ml # -unsafe-string\n", 0],
  ["_tags", "true: debug, unsafe_string\n", 1],
  ["dune", "(library (name a) (flags :standard -unsafe-string))", 1],
  ["jbuild", "(library ((name a)))", 1],
])("%s with %j has %i blockers", async (name, text, blockers) => {
  const { summary, changed } = await migrated({ [name]: text, "a.ml": "", opam: opam('< "5.0"') });
  expect(summary).toMatchObject({ warnings: 1, blockers });
  expect(Object.keys(changed)).toEqual(blockers ? [] : ["opam"]);
});

test("a template takes the step to 5.0", () =>
  expectMarked({
    "a.ml.in": 'let name = String.lowercase«_ascii» "@NAME@"\n',
    "a.mlip": "val c : ‹Pervasives›«Stdlib».in_channel\n",
    "notes.mlp": 'Pervasives, in a text of another kind: "',
  }));

test.each([
  ["let effect = @VERSION@\n", 1],
  ["let effect = 1 let f ~effect = 2\n", 2],
  ["let \\#effect = 1 (* effect *) type nonrec t = t\n", 0],
])("the template %j has %i keywords as blockers", async (text, blockers) => {
  const { summary, changed } = await migrated({ "a.ml.in": text });
  expect([summary.blockers, summary.errors, changed]).toEqual([blockers, 0, {}]);
});

test("in a template that does not parse, a removed name is a blocker", async () => {
  const { summary, changed } = await migrated({ "a.ml.in": "let n = Pervasives.abs $N$ ? !\n" });
  expect([summary.blockers, summary.errors, changed]).toEqual([1, 0, {}]);
});

test.each([
  ["Makefile", "F = -w +a-4«-67..74» -warn-error +a-3\na:\n\tocamlc $(F) a.ml\n"],
  ["Makefile", "a:\n\tocamlc -w +a-4 a.ml\n# -warn-error +a\n"],
  ["Makefile", "a:\n\tocamlc -w +a -warn-error +a-70 a.ml\n"],
  ["_tags", "true: warn(@a-4«-67..74»)\n"],
  ["myocamlbuild.ml", 'let flags = S [A "-w" ; A "@a-4-29«-67..74»"]'],
  ["_tags", "true: warn(@a-4-67-68«-69..74»)\n"],
  ["dune", "(library (name a) (flags -w +a-4«-67..74» -warn-error +a))\n; -w @a\n"],
])("the new warnings are no errors under %s with %j", (name, text) => expectMarked({ [name]: text, "a.ml": "" }));

test("the flags stay where every module but a test has an interface", () =>
  expectMarked({ _tags: "true: warn(@a)\n", "a.ml": "", "a.mli": "", "test/t.ml": "" }));

test("the flags stay where the package asks for a compiler that has those warnings", () =>
  expectMarked({ "a.opam": 'depends: [ "ocaml" {>= "4.13"} ]\n', _tags: "true: warn(@a)\n", "a.ml": "" }));

test("the flags stay under a dune that came after those warnings", () =>
  expectMarked({ "dune-project": "(lang dune 3.0)", dune: "(executable (name a) (flags -w @a))", "a.ml": "" }));

test.each([
  ["-warn-error +a", "‹kprintf›«ksprintf»"],
  ["-warn-error +a-3", "kprintf"],
  ["-warn-error A -alert -deprecated", "kprintf"],
  ["-g", "kprintf"],
])("under %s, a Makefile's project has Printf.%s", (flags, name) =>
  expectMarked({ Makefile: `a:\n\tocamlc ${flags} a.ml\n`, "a.ml": `let f k = Printf.${name} k\n` }),
);

test.each([
  ["-I $(DIR)", {}, 1],
  ["-I $(DIR)", { "graph-1.7/graph.ml": "" }, 0],
  ["-ccopt -L$(DIR)", {}, 0],
])("an archive that is unpacked for ocamlc %s, beside %j, gives %i blockers", async (flags, files, blockers) => {
  const Makefile = `NAME = graph-1.7\nDIR = ../$(NAME)\nPACK = graph-1.7.tar.gz\n$(DIR):\n\tcd .. && tar xzf $(PACK)\na:\n\tocamlc ${flags} a.ml\n`;
  const { summary } = await migrated({ "src/Makefile": Makefile, "src/a.ml": "", "graph-1.7.tar.gz": "", ...files });
  expect(summary).toMatchObject({ warnings: blockers, blockers });
});

const MAKEFILE = "a:\n\tocamlc a.ml\n";

test.each([
  [{ Makefile: MAKEFILE }, 0],
  [{ _tags: "<old/*.ml>: debug\n" }, 0],
  [{ Makefile: "a:\n\tocamlc old/draft.cmo a.ml\n" }, 1],
  [{ Makefile: "a:\n\tocamlc $(wildcard old/*.ml) a.ml\n" }, 1],
  [{ Makefile: MAKEFILE, "b.ml": "open Draft" }, 1],
  [{ Makefile: MAKEFILE, dune: "" }, 1],
  [{ "old/dune": "(library (name b) (modules b))" }, 0],
  [{ "old/dune": "(library (name b))" }, 1],
  [{ "old/dune": "(library (name b) (modules b)) (rule (copy draft.ml b.ml))" }, 1],
  [{ _tags: "", "a.mllib": "Draft" }, 1],
  [{}, 1],
])("a broken file beside %j gives %i errors", async (files, errors) => {
  const { summary, changed } = await migrated({ ...files, "a.ml": "", "old/draft.ml": "let c = Pervasives.abs end" });
  expect([summary.errors, summary.warnings, changed]).toEqual([errors, 0, {}]);
});

const duneScript = (stanza, extra = "") =>
  `(* -*- tuareg -*- *)\nlet extra = "${extra}"\nlet () = Jbuild_plugin.V1.send @@ {|${stanza}|}\n`;

test("a dune file in OCaml syntax follows the libraries that moved", () =>
  expectMarked({
    dune: duneScript("(library (name a) |} ^ extra ^ {| (libraries str‹ bigarray›« camlp-streams»))"),
    "a.ml": `${USE}let lower = String.lowercase«_ascii»\n`,
  }));

test.each([
  duneScript("(library (name a) |} ^ extra ^ {|)", "(libraries str)"),
  duneScript("(library (name a) (libraries |} ^ extra ^ {|))"),
])("a script that computes its libraries stays, with a blocker: %j", async (dune) => {
  const { summary, changed } = await migrated({ dune, "a.ml": USE });
  expect([summary.blockers, changed]).toEqual([1, {}]);
});

test.each([
  ["print_string shim", 1, 1],
  ['print_string (if version >= (4, 8) then shim else "")', 1, 1],
  ['print_string (if version >= (4, 8) then "" else shim)', 0, 0],
  ['if version < (4, 8) then print_string shim else print_string "see Pervasives for more"', 0, 0],
  ["if is_old version then print_string shim", 1, 0],
])("a generator that runs %j gets %i warnings, of which %i block", async (code, warnings, blockers) => {
  const { summary, changed } = await migrated({
    dune: "(executable (name gen)) (rule (with-stdout-to shims.ml (run ./gen.exe)))",
    "gen.ml": `let shim = "open Format [@@@warning \\"-3\\"]\nlet tag = pp_open_tag"\nlet version = parse Sys.ocaml_version\nlet () = ${code}\n`,
  });
  expect([summary.warnings, summary.blockers, changed]).toEqual([warnings, blockers, {}]);
});

test("a script still finds Topdirs", () =>
  expectMarked({ "a.ml": '«#directory "+compiler-libs";;\n»Topdirs.dir_directory ".";;\n#use "topfind";;\n' }));

test("a template in config/ describes the whole project", () =>
  expectMarked({ "config/Makefile.in": "LIBS = unix.cma‹ bigarray.cma›\nC = ocamlc\n", "src/a.ml": "" }));

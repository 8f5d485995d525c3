import { expect, test } from "vitest";
import { project } from "../../support/project.js";
import { build } from "./build-tools.js";

const STREAM = 'let () = print_char (Stream.next (Stream.of_string "4"))\n';
const BIGARRAY = "let () = print_int Bigarray.(Array1.dim (Array1.create int c_layout 4)); ignore (Unix.getpid ())\n";
const OCAMLBUILD = "ocamlbuild -quiet -use-ocamlfind main.byte >&2; ./main.byte";
const MAKE = "make -s >&2; ./main";
const GENLEX = "let _ = Genlex.make_lexer []\n";

const CONFIGURE = `OCAMLVERSION=$(ocamlc -version)
case $OCAMLVERSION in
  3.*) exit 2;;
  4.*) echo 'let () = print_int 4' > main.ml;;
  *) exit 2;;
esac
`;

const recipe = (command) => `main:\n\t${command} -o main\n`;

test.each([
  [
    "dune, which hides what a stanza does not name",
    {
      "dune-project": "(lang dune 2.9)\n(implicit_transitive_deps false)\n",
      "lib/dune": "(library (name lexer))\n",
      "lib/lexer.ml": 'let first = Stream.next (Genlex.make_lexer [] (Stream.of_string "4"))\n',
      dune: "(executable (name main) (modes byte) (flags -w -40) (libraries lexer))\n",
      "main.ml": "let () = match Lexer.first with Int n -> print_int n | _ -> ()\n",
    },
    "dune exec --root . ./main.bc",
  ],
  [
    "dune, where bigarray brought unix",
    {
      "dune-project": "(lang dune 2.0)\n",
      dune: "(executable (name main) (modes byte) (libraries bigarray))\n",
      "main.ml": BIGARRAY,
    },
    "dune exec --root . ./main.bc",
  ],
  [
    "make with a list of packages",
    { Makefile: `PKGS = str\n${recipe("ocamlfind ocamlc -package $(PKGS) -linkpkg main.ml")}`, "main.ml": STREAM },
    MAKE,
  ],
  [
    "make without findlib, which compiles and links apart",
    { Makefile: `${recipe("ocamlopt -c main.ml\n\tocamlopt main.cmx")}`, "main.ml": STREAM },
    MAKE,
  ],
  [
    "make with the old link line",
    { Makefile: recipe("ocamlopt -I +unix unix.cmxa bigarray.cmxa -cclib -lunix main.ml"), "main.ml": BIGARRAY },
    MAKE,
  ],
  [
    "configure, which fills in a Makefile and tests the version",
    {
      configure: `${CONFIGURE}sed s/@OCAMLC@/ocamlc/ Makefile.in > Makefile\n`,
      "Makefile.in": recipe("@OCAMLC@ a.ml main.ml"),
      "a.ml": GENLEX,
    },
    `sh configure; ${MAKE}`,
  ],
  [
    "ocamlbuild's tags",
    { _tags: "true: package(bigarray)\n", "main.ml": `${STREAM}let _ = Unix.getpid ()` },
    OCAMLBUILD,
  ],
  [
    "make, which runs ocamlbuild without findlib",
    { Makefile: "all:\n\tocamlbuild main.byte\n", "main.ml": STREAM },
    "make -s >&2; ./main.byte",
  ],
])("%s: it fails on 5.3 before, and runs after", (_, files, command) => {
  expect(build(project(files).dir, command).status).not.toBe(0);
  const { dir, run } = project(files);
  expect(run(["--to", "5.3"]).status).toBe(0);
  expect(run(["--to", "5.3", "--check"]).status).toBe(0);
  const { status, stdout, stderr } = build(dir, command);
  expect({ status, stdout }, stderr).toEqual({ status: 0, stdout: "4" });
});

// What is fuzzed: each reader, the real code that it starts from, and the words that matter to it.
import { fileURLToPath } from "node:url";
import { RESERVED } from "../../src/ml/editions.js";
import { compilerSource } from "../conformance/ocaml/build-compiler.js";
import { PACKAGES } from "../conformance/reason/corpus.js";
import { fetchPackage } from "../conformance/support/packages.js";
import { readTree } from "../conformance/support/trees.js";
import { grammarSamples } from "../conformance/julia/samples.js";
import { type Check, juliaTreeCheck, manifestCheck, ocamlTreeCheck, sourceCheck } from "./checks.js";
import { pieces } from "./mutate.js";

export interface Reader {
  readonly name: string;
  readonly texts: readonly string[];
  readonly words: readonly string[];
  readonly check: Check;
}

/** As for `pieces`, for files that cannot be cut up. */
const MAX_WHOLE = 2500;

const REASON = String.raw`list<int>  list(int)  ${"`A  `x${y}`"}  #A  o#m  o::m  #c  =>  ->  |>  >>  /*  */  //  {|  |}  {j|  <a>  </a>  />  ...  _
  fun  switch  if  else  let  type  module  class  as  [@a]  [%e  [@reason.version 3.8];  [@reason.version 3.7];  'a  ~x  ##`;
const OCAML = String.raw`effect  effect  effect  effect_  \#effect  ~effect  ?effect:  'effect  ${"`effect"}  %effect  | effect E, k ->
  (*  *)  {|  |}  {%e|  '"'  let  match  with  val  %%  %{  %}  %token  rule  parse  as  $1  $effect  /*  */  #define  # 1 "a"  [@@deriving`;
const JULIA = String.raw`typegroup  typegroup  typegroup  :typegroup  @typegroup  var"typegroup"  $typegroup  $(  """  #=  =#  +%  -%  *%  +%=  +′
  end  begin  module  function  struct  try  finally  return  @goto  @label  quote  raw"  ${"```"}  :module  Expr(  @set_syntax_version  v"1.13"
  where  do  let  for  outer  in  global  using  import  as  macro  @eval  ->  ::  ...  ;;  ᵅ  .args[2]  .head`;
const DUNE = `(ocaml  (and  (or  (>= 4.08)  (< 5.3)  (= 5.1.0)  :with-test  -keywords  5.2  -keywords=5.2  (flags  :standard
  (subdir  (modules  (per_module  (env  #;  #|  |#  "\\|  %{x}  (depends  (package`;
const OPAM = `"ocaml"  {>= "4.08"}  < "5.3"  = "5.1.0"  !=  &  |  with-test  depends:  """  (*  *)  "ocaml-variants"`;
const TOML = `[syntax]  syntax.  julia_version  "1.13"  "1.14"  [compat]  julia  """  '''  [[deps.A]]  path  syntax={}  \\u00e9  "~1.6, 2"  >=`;

/** Two spaces part the words, so that a word may hold one. */
const wordsIn = (list: string) => list.split(/\s{2,}/);
const here = (folder: string) => fileURLToPath(new URL(folder, import.meta.url));

function filesIn(folders: readonly string[], name: RegExp): string[] {
  const trees = [...folders, here("../../examples")].map((folder) => readTree(folder, (path) => name.test(path)));
  return trees.flatMap((tree) => [...tree.values()].map((bytes) => Buffer.from(bytes, "latin1").toString()));
}

const whole = (texts: string[]) => texts.filter((text) => text.length <= MAX_WHOLE);

function reason(): Reader[] {
  const folders = PACKAGES.map(fetchPackage);
  const words = wordsIn(REASON);
  const [code, interfaces] = [/\.re$/, /\.rei$/].map((name) => pieces(filesIn(folders, name)));
  const marked = code.map((text) => `[@reason.version 3.8];\n${text}`);
  const piped = code.filter((text) => /\|>|->/.test(text)).flatMap((text) => [text, text.replaceAll("->", " |. ")]);
  const withPipes = (name: string) => sourceCheck("a.re", { transforms: [name] });
  return [
    { name: ".re to 3.8", texts: code, words, check: sourceCheck("a.re", { to: ["3.8"] }) },
    { name: ".rei to 3.8", texts: interfaces, words, check: sourceCheck("a.rei", { to: ["3.8"] }) },
    { name: ".re to 3.7", texts: marked, words, check: sourceCheck("a.re", { to: ["3.7"] }) },
    ...["pipe-first", "pipe-last", "pipe-layout"].map((name) => ({
      name,
      texts: piped,
      words,
      check: withPipes(name),
    })),
  ];
}

function ocaml(): Reader[] {
  const folders = [compilerSource()];
  const words = wordsIn(OCAML);
  const reader = (file: string, texts: string[], escape: string) => {
    const check = sourceCheck(`a${file}`, { to: ["5.3"], options: { escape } });
    return { name: `${file}, ${escape}`, texts, words, check };
  };
  const code = pieces(filesIn(folders, /\.mli?$/));
  return [
    reader(".ml", code, "raw"),
    reader(".ml", code, "suffix"),
    reader(".mll", whole(filesIn(folders, /\.mll$/)), "raw"),
    reader(".mly", whole(filesIn(folders, /\.mly$/)), "raw"),
  ];
}

function ocamlParser(): Reader[] {
  const words = [...RESERVED, ...wordsIn(OCAML)];
  return [".ml", ".mli", ".mll", ".mly"].map((name) => {
    const files = filesIn([compilerSource()], new RegExp(`\\${name}$`));
    const texts = name === ".mll" || name === ".mly" ? whole(files) : pieces(files);
    return { name, texts, words, check: ocamlTreeCheck(`a${name}`) };
  });
}

function juliaReaders(check: Check): Reader[] {
  const words = wordsIn(JULIA);
  return [
    { name: "scripts", texts: pieces(filesIn([fetchPackage("@stdlib/math@0.0.11")], /\.jl$/)), words, check },
    { name: "hard cases", texts: pieces(filesIn([here("../conformance/julia")], /\.jl$/)), words, check },
    { name: "grammar", texts: whole(grammarSamples().map(({ text }) => text)), words, check },
  ];
}

const julia = () => juliaReaders(sourceCheck("a.jl", { to: ["1.14"] }));
const juliaParser = () => juliaReaders(juliaTreeCheck);

function manifests(): Reader[] {
  const folders = [compilerSource(), ...PACKAGES.map(fetchPackage)];
  const pinned = (text: string) => text.replace(/\(name \w+\)/, "$& (flags (:standard -keywords 5.2))");
  const record = '[[deps.A]]\npath = "."\nversion = "0.1.0"\n\n[deps.A.syntax]\njulia_version = "1.13.0"\n';
  const reader = (name: string, governed: string, texts: string[], words: string) => {
    return { name, texts: whole(texts), words: wordsIn(words), check: manifestCheck(name, governed) };
  };
  return [
    reader("dune", "a.ml", filesIn(folders, /\bdune$/).map(pinned), DUNE),
    reader("dune-project", "a.ml", filesIn(folders, /\bdune-project$/), DUNE),
    reader("a.opam", "a.ml", filesIn(folders, /\bopam$/), OPAM),
    reader("Project.toml", "a.jl", filesIn([], /Project\.toml$/), TOML),
    reader("Manifest.toml", "a.jl", [record], TOML),
  ];
}

export const targets = { reason, ocaml, "ocaml-parser": ocamlParser, julia, "julia-parser": juliaParser, manifests };

import { describe, expect, test } from "vitest";
import { migrateOne, tablesFor } from "../../../support/tables.js";

const OLD = { from: ["4.14"], to: ["5.3"] };

/** In a row, `«old→new»` is a change. */
const marked = (rows) => rows.map((row) => ["$1", "$2"].map((side) => row.replace(/«(.*?)→(.*?)»/gs, side)));

describe("in an implementation", () => {
  const { rewrites, leavesAlone, refuses } = tablesFor("a.ml", OLD);
  rewrites(
    marked([
      "let c = «Pervasives→Stdlib».compare «effect→\\#effect» 1",
      "let _ = «Pervasives→Stdlib».( + ), «Pervasives→Stdlib».(1 + 2), Stdlib«.Pervasives→».succ r.«Pervasives→Stdlib».contents",
      "open! «Pervasives→Stdlib» include «Pervasives→Stdlib» module M = Make («Pervasives→Stdlib»)",
      "module P = «Pervasives→Stdlib» let _ = P.succ, (module «Pervasives→Stdlib» : S)",
      "module Pervasives = «Pervasives→Stdlib» let _ = Pervasives.succ",
      "module Stdlib = «Pervasives→Stdlib» let _ = «Pervasives→Stdlib».succ",
      "module type S = module type of «Pervasives→Stdlib»",
      "let _ = Array.«create→make» 1, ArrayLabels.«create_matrix→make_matrix» ~dimx:1, Lazy.«lazy_from_fun→from_fun»",
      "let _ = «String→Bytes» (* c *) .create, Stdlib.«String→Bytes».set, «StringLabels→BytesLabels».fill",
      "let _ = StdLabels.«String→Bytes».fill, Stdlib.StdLabels.String.«uppercase→uppercase_ascii»",
      "open StdLabels let _ = «String→Bytes».fill ~pos:0",
      "module String = StringLabels let _ = «String→BytesLabels».fill ~pos:0",
      "module S = String let _ = S.«lowercase→lowercase_ascii», «S→Bytes».create",
      "module Bytes = Mine let _ = «String→Stdlib.Bytes».create",
      "let f (module Bytes : S) = «String→Stdlib.Bytes».create let g = «String→Bytes».create",
      "let _ = Obj.«extension_name→Extension_constructor.name», Format.«pp_close_tag→pp_close_stag»",
      "open Scanf let _ = Scanning.«stdib→stdin»",
      "open String open Printf let f s = «lowercase→lowercase_ascii» s",
      "let _ = String.(«lowercase→lowercase_ascii» s, «create→Bytes.create» 1), lowercase s",
      "let f = let open Array in «create→make» 1 let g = create 1",
      "let f = function A -> let open Array in «create→make» 1 | B -> create 1",
      "let f = let a = let open Array in «create→make» 1 in create a",
      "module M = struct open Array let a = «create→make» 1 end let b = create 1",
      "module String = struct include String let f = «lowercase→lowercase_ascii» let g = String.«uppercase→uppercase_ascii» end",
      "module F (String : S) = struct let a = String.create end let b = «String→Bytes».create",
      "let a = let module String = Mine in String.create ;; «String→Bytes».create",
      "module type T = S with module String = Mine let a = «String→Bytes».create",
      "let a = Base.(String.create), «String→Bytes».create",
      "open Base let a = Stdlib.String.«lowercase→lowercase_ascii»",
      "let _ = a «or→||» b «&→&&» c, ( «or→||» ), Stdlib.( «&→&&» ), a «or→|| »!b",
      "open Types let _ = a «or→||» b",
      "open Types let _ = if a «&→&&» b «&→&&» c then x = 1 «&→&&» d else not (e «&→&&» f)",
      "let a = (let ( & ) f x = f x in succ & 1) and b = true «&→&&» false",
      "let _ = «Pervasives→Stdlib».( «&→&&» )",
      "module A = struct include Array end let v = A.«create→make» 1 0",
      "module S = struct include String end let v = «S→Bytes».create 1",
      "module M = struct module S = String end let v = «M.S→Bytes».create 1",
      "open Array let f create = create 1 0 let v = let create = «create→make» 1 in create 0",
      "open Array let f make = «create→Array.make»",
      "open Array module Array = Mine let f make = «create→Stdlib.Array.make»",
      "module String = struct include String let lowercase_ascii = «lowercase→lowercase_ascii» end",
      "module A = struct include Array let make = 1 end let v = «A.create→Array.make»",
      "open Scanf.Scanning open Unix let _ = «stdib→Scanf.Scanning.stdin»",
      "open Array let _ = f «~create→~create:make» «?create→?create:make» «~(create→~create:(make» : t)",
      "open Array let _ = { create« → = make »}, { M.create : t«→ = make»; a }",
      "open Array let _ = let* create«→ = make» in create",
      "module B = Core open B let _ = «Pervasives→Stdlib».compare, a «or→||» b",
      "open Base let _ = Caml.String.«lowercase→lowercase_ascii», Caml«.Pervasives→».succ, Caml.«String→Bytes».create",
      "module Stdlib = Mine let _ = «Pervasives.→»succ",
      "module List = Mine let _ = «Pervasives→Stdlib».(1 + 2), List.x",
      "open «Pervasives→Stdlib» module List = Mine let _ = List.x",
      "let _ = «String.copy s→Bytes.unsafe_to_string (Bytes.of_string s)» ^ t",
      "let _ = List.map «String.copy→(fun s -> Bytes.unsafe_to_string (Bytes.of_string s))» l",
      "open String let _ = f «~copy→~copy:(fun s -> Bytes.unsafe_to_string (Bytes.of_string s))»",
      "open Format let _ = «pp_open_tag→pp_open_stag» f «(t ^ u)→(String_tag (t ^ u))»",
      "let _ = «Format.pp_open_tag→(fun ppf tag -> Format.pp_open_stag ppf (Format.String_tag tag))» f",
      "module A : module type of Array = struct include Array end let _ = A.«create→make»",
      "module A : module type of Array = struct include Array let make = 1 end let _ = «A.create→Array.make»",
      "module A : sig val create : t end = struct include Array«→ let create = Array.make» end let _ = A.create",
      "module A : sig val create : t end = struct\r\n  include Array (* all *)«→\r\n  let create = Array.make»\r\nend",
      "module F (S : sig val lowercase : t end) = struct end module M = F («String→struct include String let lowercase = String.lowercase_ascii end»)",
      'module T = Hashtbl.MakeSeeded (struct let hash = f«→ let seeded_hash = hash [@@ocaml.warning "-32"]» end)',
      'module K = struct let hash = f end module T = Ephemeron.K1.MakeSeeded («K→struct include K let seeded_hash = hash [@@ocaml.warning "-32"] end»)',
      'module K : Hashtbl.SeededHashedType = struct let hash = f«→ let seeded_hash = hash [@@ocaml.warning "-32"]» end let _ = K.«hash→seeded_hash»',
      'module F (K : Hashtbl.SeededHashedType) = Hashtbl.MakeSeeded (K) module T = F (struct let hash = f«→ let seeded_hash = hash [@@ocaml.warning "-32"]» end)',
      'module A : sig external create : int (* n *)\n -> t = "c" end = struct include Array«→ external create : int -> t = "c"» end',
      'module A : sig external make : t = "caml_make_vect" end = struct include Array«→ external make : t = "caml_make_vect"» end',
      'module S : Set.S = struct let min_elt = f«→ let to_list = elements [@@ocaml.warning "-32"]» end',
      "let _ = f «Filename.temp_dir_name→(Filename.get_temp_dir_name ())»",
      "open Filename module Filename = Mine let _ = f «~temp_dir_name→~temp_dir_name:(Stdlib.Filename.get_temp_dir_name ())»",
      "let f (r : Format.«formatter_tag_functions→formatter_stag_functions») = r.Format.«mark_open_tag t→mark_open_stag (Format.String_tag t)»",
      'let _ = { (Format.«get_formatter_tag_functions→get_formatter_stag_functions» ()) with «mark_open_tag = g→mark_open_stag = (let f = g in function Format.String_tag s -> f s | _ -> "")» }',
      "open Format let _ = { r with «print_open_tag→print_open_stag = (let f = print_open_tag in function Format.String_tag s -> f s | _ -> ())» }",
      ...["open «@» let _ = List.x", "module P = «@» let _ = P.(List.x)", "include «@»"].map(
        (row) =>
          `module List = Mine ${row.replace("@", "Pervasives→(Stdlib : module type of struct include Stdlib end with module List := Stdlib.List)")}`,
      ),
      'module A : sig external ( & ) : t = "%sequand" end = struct include «Pervasives→Stdlib external ( & ) : t = "%sequand"» end',
      'module T = Hashtbl.MakeSeeded (struct include String let hash = f«→ let seeded_hash = hash [@@ocaml.warning "-32"]» end)',
      "#if DEBUG\nlet _ = Array.«create→make»\n#endif",
      "#if OCAML_VERSION >= (4,3,0)\nlet _ = «Pervasives→Stdlib».abs\n#else\nlet _ = Char.lowercase\n#endif",
      "let _ = Array.«create→make»\n#ifdef A\n1\n#else\n2 (Char.«lowercase→lowercase_ascii» c)\n#endif",
      "#if OCAML_VERSION < (4,3,0)\nmodule Char = Mine\n#endif\nlet _ = Char.«lowercase→lowercase_ascii»",
    ]),
  );
  leavesAlone([
    'let s = Mine.String.lowercase "String.lowercase" (* Pervasives.compare *)',
    "let _ = Printf.kprintf, String.blit, Bytes.create, Hashtbl.create, Unix.SO_ERROR, Thread.exit, lowercase",
    "type t = Pervasives | Stream of int let _ = Some (Stream 1), `Pervasives, Stream",
    "module Pervasives = Stdlib let _ = Pervasives.compare",
    "module Stream = struct let x = 1 end let _ = Stream.x",
    "open String let _ = r.create, o#create, f ~create:1, Mine.create",
    "let ( & ) f x = f x let _ = f & x",
    "let ( or ) a b = a let _ = a or b",
    "let _ = Mine.( & )",
    "type 'a t = [< `A of int & string | `B of & int ] as 'a",
    "open Base let _ = String.lowercase",
    "open Core.Std open String let _ = lowercase",
    "open Ocamlbuild_plugin let _ = flag [] & A s",
    "open Lib open Cmdliner let _ = Arg.(value & flag)",
    "module String = Mine let _ = String.lowercase",
    "module rec A : S = struct end and Char : S = Mine let _ = Char.lowercase",
    "module M = struct module Char = Mine end open M let _ = Char.lowercase",
    "open String let lowercase s = s let _ = lowercase",
    "open Array open Hashtbl let _ = create",
    "open Format type t = { mark_open_tag : int } let _ = { mark_open_tag = 1 }",
    "type l = Printexc.location = { start_char : int; end_line : int } type m = Printexc.location",
    'let s = "unix_fork" external f : t -> t = "caml_obj_dup"',
    "let f c = Gc.compact (); c.verbose <- true",
    "module T = Hashtbl.MakeSeeded (struct let hash = f let seeded_hash = f end) module U = Hashtbl.MakeSeeded (Lib.Key)",
    'module A : sig external make : t = "caml_array_make" end = Array',
    "module S : Set.S = struct include Set.Make (K) let min_elt = f end module T : Set.S = Lib.Set",
    "open List let _ = take let drop = 1 let _ = drop",
    "module T : Ephemeron.S = Ephemeron.K1.Make (K) module S : module type of Stack = struct include Stack end",
    "module T = Hashtbl.Make (struct let hash = f end)",
    "module A : sig val make : t end = struct include Array end",
    "module A : sig val create : t end = struct include Array let create = 1 end",
    "#if OCAML_VERSION >= (4,3,0)\n#else\nlet _ = Char.lowercase, Sort.list\n#endif",
    "let _ = Hashtbl.create (String.length s) let b = if then",
  ]);
  refuses([
    ["let _ = Array.create (*", "1:22", /never closed/],
    ["let _ = Array.create\nlet b = if then 2", "2:12", /then/],
  ]);
});

describe("in a lexer", () => {
  tablesFor("a.mll", OLD).rewrites(
    marked([
      "{ open Char } rule r = parse _ as c { «lowercase→lowercase_ascii» c }",
      "rule r = parse 'a' { let open Array in «create→make» } | '&' { create }",
    ]),
  );
});

describe("in a parser", () => {
  tablesFor("a.mly", OLD).rewrites(
    marked(["%token <«Pervasives→Stdlib».in_channel> Pervasives\n%%\nor: Pervasives { $1 «or→||» $2 };"]),
  );
});

test.each([
  ["let _ = Stream.of_list, Stream.next", "1:9", /has no Stream.*camlp-streams/],
  ["open Mine let _ = Thread.kill", "1:19", /^OCaml 5 has no Thread\.kill/],
  ["module T = Ephemeron.K1.Make (K) let _ = T.iter, T.find", "1:42", /cannot be walked/],
  ["let _ = Sort.array", "1:9", /Array\.sort/],
  ["open Format let g { mark_open_tag = f } = f", "1:21", /mark_open_stag/],
  ["let f r = r.Format.print_close_tag", "1:13", /print_close_stag/],
  ["let f c = c.Gc.verbose <- 1; c.Gc.verbose", "1:13", /does not let Gc\.verbose be assigned/],
  ["let _ = let c = Gc.get () in c.verbose <- 1", "1:32", /does not let Gc\.verbose be assigned/],
  ["let _ = let c = Gc.get () in keep c; c.verbose <- 1; Gc.set c", "1:40", /Gc\.verbose be assigned/],
  ["let _ = let c = Gc.get () in (c.verbose <- 1; f ()); Gc.set c", "1:33", /Gc\.verbose be assigned/],
  ["let _ = let c = Gc.get () in c.verbose <- keep c; Gc.set c", "1:32", /Gc\.verbose be assigned/],
  ['external f : t -> t = "caml_obj_truncate"', "1:23", /no primitive caml_obj_truncate/],
  ['external f : t -> t = "caml_hash_univ_param"', "1:23", /no primitive caml_hash_univ_param/],
  ["type ('a, 'b) k = ('a, 'b) Bigarray.kind = A : t | Complex64 : t", "1:28", /also has Float16/],
  ["type l = Printexc.location = { start_char : int }", "1:10", /also has end_line/],
  ["module K = struct let hash = f end type t = int Hashtbl.MakeSeeded(K).t", "1:49", /Define seeded_hash in K/],
  ["module S : sig val fscanf : t end = Scanf", "1:37", /type asks for it/],
  ["open Ephemeron let _ = K1.create", "1:24", /make and query/],
  ["open ExtLib let _ = String.lowercase, String.lowercase", "1:21", /ExtLib is open/],
  ["open Array open Mine let _ = create", "1:30", /Mine is open/],
  ["open Util let _ = f & x", "1:21", /Util is open/],
  ["open Util let _ = if not & p x then ()", "1:26", /Util is open/],
  ["module A : module type of Array = Mine let _ = A.create", "1:48", /module type of/],
  ["let ( || ) = max let _ = a or b", "1:28", /\|\| \) is another/],
  ["module Stdlib = Mine let succ = 1 let _ = Pervasives.succ", "1:43", /Stdlib may not be/],
  ["module Stdlib = A module Bytes = B let _ = String.create", "1:44", /Bytes and Stdlib may not be/],
  ["module List = Mine module type S = sig open Pervasives val x : List.t end", "1:45", /would hide the List/],
  ["module List = Mine let _ = Pervasives.(List.x)", "1:28", /would hide the List/],
  ["module T : Hashtbl.S = Ephemeron.K1.Make (K)", "1:24", /cannot be walked/],
  ["module S : module type of Stack = struct end", "1:35", /also asks for drop /],
  ["let take l n = l open List let _ = take, take, map", "1:36", /now the standard library's List\.take/],
  ["module Type = Mine open Stdlib let _ = Type.A", "1:40", /now the standard library's Type/],
  ["#ifdef A\nmodule Char = Mine\n#else\n#endif\nlet _ = Char.lowercase", "5:9", /cppo decides/],
  ["#define LOWER(s) String.lowercase s\nlet _ = 1", "1:25", /in a macro/],
  ["let f = parser [< 'c >] -> Char.lowercase c", "1:33", /not plain OCaml/],
])("reports %j once, and leaves it", (text, position, words) => {
  const { outcome, warnings } = migrateOne("a.ml", text, OLD);
  expect(outcome).toBe("unchanged");
  expect(warnings.map(({ line, column }) => `${line}:${column}`)).toEqual([position]);
  expect(`${warnings[0].message} ${warnings[0].advice}`).toMatch(words);
});

test.each([
  [{ to: ["5.3"] }, "Stdlib"],
  [{ from: ["5.0"], to: ["5.3"] }, "Stdlib"],
  [{ from: ["5.3"], to: ["5.0"] }, "Stdlib"],
  [{ from: ["ocaml@4"], to: ["ocaml@5"] }, "Stdlib"],
  [{ from: ["4.08"], to: ["4.14"] }, "Pervasives"],
])("only the target decides whether the step runs: %j", (request, module) =>
  expect(migrateOne("a.ml", "let \\#x = Pervasives.succ", request).text).toBe(`let \\#x = ${module}.succ`),
);

test("a branch counts only if the target reads it", () => {
  const text = "#if OCAML_VERSION < (5,1,0)\nlet _ = Pervasives.succ\n#endif";
  expect(["5.0", "5.3"].map((to) => migrateOne("a.ml", text, { to: [to] }).outcome)).toEqual(["changed", "unchanged"]);
});

test.each([
  ["a.ml", 'external f : t = "@unix_sendto" "@unix_sendto_native" let s = "unix_fork"'],
  ["a.mli", 'external quit : int -> t = "@unix_exit"'],
  ["a.re", 'external quit: int => t = "@unix_exit";'],
])("an external in %s follows a primitive that was renamed", (path, text) => {
  const result = migrateOne(path, text.replaceAll("@", ""), { to: ["ocaml@5.3"] });
  expect(result).toMatchObject({ text: text.replaceAll("@", "caml_"), warnings: [] });
});

test("the fields of a fresh Gc.control are set by copying", () => {
  const before = "let () = let c = Gc.get () in c.Gc.verbose <- 1; c.stack_limit <- 2 * c.stack_limit; Gc.set c";
  expect(migrateOne("a.ml", before, OLD)).toMatchObject({
    text: "let () = let c = Gc.get () in let c = { c with Gc.verbose = 1 } in let c = { c with stack_limit = 2 * c.stack_limit } in Gc.set c",
    warnings: [],
  });
});

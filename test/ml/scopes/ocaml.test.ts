import { describe, expect, test } from "vitest";
import { scaled } from "../../support/scaled.js";
import { meaningIn, parse } from "./marks.js";

const BOUND = {
  let: [
    "let °x = 1 let y = →x",
    "let °x = 1 let x = →x",
    "let x = 1 let °x = 2 let y = →x",
    "let °x = 1 let x = 2 and y = →x",
    "let x = 1 let rec y () = →x () and °x () = 2",
    "let °x = 1 let y = (let x = 2 in x) + →x",
    "let y = let °x = 2 in (); →x",
    "let %ext °x = 1 let y = →x",
    "[%%shared let °x = 1] let y = →x",
    "let °x = 1 [@@@ext let x = 2] let y = →x",
    'external °x : int = "x" let y = →x',
    "let °\\#x = 1 let y = →x",
    "let °x = 1 let y = →\\#x",
  ],
  parameters: [
    "let f °x = →x",
    "let °x = 1 let f x = x let y = →x",
    "let f ~°x = →x",
    "let f ~(°x : int) = →x",
    "let f ?°x () = →x",
    "let °x = 1 let f ~x:y = →x",
    "let f ~l:°x = →x",
    "let °x = 1 let f ?(x = →x) () = x",
    "let f °x ?(y = →x) x = y",
    "let f ?l:(°x = 1) () = →x",
    "let f = fun x °x -> →x",
  ],
  patterns: [
    "let f = function A °x | B x -> →x",
    "let f = function °x when →x -> 1",
    "let °x = 1 let f = function A x -> x | B -> →x",
    "let f = function [ _ ] as °x -> →x",
    "let f { °x; _ } = →x",
    "let f { M.°x : int } = →x",
    "let °x = 1 let f { x = y } = →x",
    "let f (lazy (_ :: [| `A (°x [@a]) |])) = →x",
    "let f M.(A °x) = →x",
    "let f = match g with exception E °x -> →x",
    "let f = try g () with effect E, °k -> →k",
    "let f = for °i = 0 to 1 do →i done",
    "let f °i = for i = 0 to →i do () done",
  ],
  puns: [
    "let f °x = g ~→x",
    "let f °x = g ~(→x : int)",
    "let f °x = { r with M.→x }",
    "let f °x = let* →x in x",
    "let f x = let* y and* °x in →x",
    "let o = object val °x = 1 method m = {< →x >} end",
  ],
  operators: [
    "let ( °+ ) = 1 let y = 1 →+ 2",
    "let ( °mod ) = 1 let y = →( mod )",
    "let ( °~- ) = 1 let ( - ) = 2 let y = →-z",
    "let ( °! ) = 1 let y = →!z",
    "let ( °let* ) = 1 let y = →let* a = b in a",
    "let ( °and+ ) = 1 let y = let+ a = b →and+ c = d in a",
    "let ( °.%{} ) = 1 let ( .%{}<- ) = 2 let y = a→.%{i}",
    "let ( °.%[]<- ) = 1 let ( .%[] ) = 2 let y = a→.%[i] <- 1",
    "let ( °.%(;..) ) = 1 let ( .%() ) = 2 let y = a→.%(i; j)",
    "module M = struct let ( °.%() ) = 1 end let y = a.→M.%(i)",
  ],
  modules: [
    "module M = struct let x = 1 let °x = 2 end let y = →M.x",
    "let °x = 1 module M = struct let x = 2 end let y = →x",
    "module M = struct let °x = 1 end module M = M let y = →M.x",
    "module M : sig val °x : int end = struct let x = 1 end let y = →M.x",
    "let °x = 1 module M : sig end = struct let x = 2 end open M let y = →x",
    "module F (X : sig val °x : int end) = struct let y = →X.x end",
    "module F (X : S) () = struct let °x = 1 end module M = F (A) () let y = →M.x",
    "module F : S -> sig val °x : int end = G module M = F (A) let y = →M.x",
    "module rec A : S = struct let y = →B.x end and B : sig val °x : int end = B",
    "let y = let module M = struct let °x = 1 end in →M.x",
    "module type S = sig val °x : int end let f (module M : S) = →M.x",
    "module type S = sig val °x : int end let f ((module M) : (module S)) = →M.x",
    "module type S = sig val °x : int end module M = (val m : S with type t = u) let y = →M.x",
    "module N = struct let °x = 1 end module F (X : sig module M : sig end end with module M = N) = struct let y = →X.M.x end",
    "module °M = A module X : sig module M : S end with module M := A = B open X module N = →M",
  ],
  "open and include": [
    "module M = struct let °x = 1 end let x = 2 open M let y = →x",
    "module M = struct let x = 1 end open M let °x = 2 let y = →x",
    "module M = struct let °x = 1 end let f x = let open! M in →x",
    "module M = struct let °x = 1 end let f x = M.[ →x ]",
    "module M = struct let x = 1 end let f °x = M.(x) + →x",
    "module M = struct let x = 1 end let f °x M.(A) = →x",
    "open struct let °x = 1 end let y = →x",
    "let °x = 1 module M = struct open struct let x = 2 end end open M let y = →x",
    "module A = struct let °x = 1 end module B = struct let x = 2 include A end let y = →B.x",
    "module type S = sig val °x : int end module F (X : sig include S end) = struct let y = →X.x end",
    "let °x = 1 open List let y = →x",
  ],
  classes: [
    "class c °x = object method m = →x end",
    "class c = fun °x -> let y = 1 in object method m = →x end",
    "class c = let °x = 1 in object initializer →x end",
    "class c = object (°self : 'a) method m = →self#m end",
    "class c = object val mutable °x = 1 method m = →x <- 2 end",
    "let °x = 1 class c = object method m = →x val x = 2 end",
    "class c = object method m °x = →x end",
    "class a y = object val °x = 1 end let x = 2 class b = object inherit a 1 method m = →x end",
    "let °x = 1 class a : object end = object val x = 2 end class b = object inherit a method m = →x end",
    "class a = object end class b = object inherit a as °super method m = →super#m end",
    "class a = object method m = new →b end and °b = object end",
  ],
  types: [
    "type t = A type °t = B of →t",
    "type °t = A type nonrec t = B of →t",
    "type t = A of →u and °u = B",
    "let f (type °a) (x : →a) = x",
    "let f : type °a. a -> a = fun (x : →a) -> x",
    "let f = function A (type °a) (x : →a) -> x",
    "class °c = object end type t = →c",
    "module M = struct type °t end type u = M.(→t list)",
    "module F (X : S) = struct type °t end type u = →F(G(A).B).t",
    "module type S = sig type °t := int val x : →t end",
    "type °t module type S = sig type t := →t list end",
  ],
  deriving: [
    "type t = A °[@@deriving compare] let y = →compare",
    "type t = A and u = B °[@@deriving eq] let y = →equal_u",
  ],
};

describe.each(Object.entries(BOUND))("%s", (_, sources) => {
  test.each(sources)("%s", (source) => expect(meaningIn(source)).toBe("°"));
});

test.each([
  ["let y = →compare", "Stdlib.compare"],
  ["let y = →List.map", "Stdlib.List.map"],
  ["let y = →String.lowercase", "Stdlib.String.lowercase"],
  ["let y = →Stdlib.( + )", "Stdlib.+"],
  ["let y : →int = 1", "int"],
  ["module S = String let y = →S.create", "Stdlib.String.create"],
  ["open StdLabels let y = →List.map", "Stdlib.ListLabels.map"],
  ["module String = struct include String let x = 1 end let y = →String.create", "Stdlib.String.create"],
  ["module M = Map.Make (String) let y = →M.add", "Stdlib.Map.Make().add"],
  ["module F (X : module type of String) = struct let y = →X.create end", "Stdlib.String.create, only declared"],
  ["let y = →Lwt.bind", "Lwt.bind"],
  ["open Lwt let y = →bind", "Lwt.bind"],
  ["open Lwt let y = →String.create", "Stdlib.String.create"],
  ["open Lwt let y = →compare", "Lwt is open: Lwt.compare or Stdlib.compare"],
  ["open Base let y = →String.length", "Base is open: Base.String.length or Stdlib.String.length"],
  ["let °x = 1 open (val m) let y = →x", "a first-class module is unpacked without its type: °"],
  ["let °x = 1 include [%m] let y = →x", "an extension decides what a module holds: °"],
  ['let °x = 1;; #use "b.ml";; →x', "it uses b.ml: °"],
  ["class c = object inherit G.w method m = →max end", "G.w is open: G.w.max or Stdlib.max"],
  ["class c = object inherit G.w method m : →int = 1 end", "int"],
  ["let y = →x", "nothing in view declares x: ?"],
  [
    "module rec A : module type of A = A let y = →A.x",
    "its modules are defined by each other, or nested too deeply: ?",
  ],
])("%s is %s", (source, meaning) => expect(meaningIn(source)).toBe(meaning));

test.each([
  "let →x = 1",
  "let f ~→x = 1",
  "let y = f →~x:1",
  "let y = { →x = 1 }",
  "let y = r.→M.x",
  "let y = a →:: b",
  "type t = →x:int -> int",
  "module type S = T with type →t = int",
])("%s is no use", (source) => expect(meaningIn(source)).toBeUndefined());

test.each([
  ["a.mll", "{ let °x = 1 } rule a = parse _ { →x }", "°"],
  ["a.mll", "{ let °x = 1 } rule a = parse _ { 1 } { let y = →x }", "°"],
  ["a.mll", "rule a = parse _ as compare °{ →compare }", "°"],
  ["a.mll", "rule a = parse 'a' as compare { 1 } | _ { →compare }", "Stdlib.compare"],
  ["a.mly", "%{ open String %}\n%token A\n%%\na: A { →create }", "Stdlib.String.create"],
  ["a.mly", "%token A\n%%\na: compare = A °{ →compare }", "°"],
  ["a.mll", "{ open Lwt } rule a = parse _ °{ →lexbuf }", "°"],
  ["a.mly", "%parameter <List : sig val °map : int end>\n%token A\n%%\na: A { →List.map }", "°"],
  ["a.ml", "°#define compare 1\nlet y = →compare", "°"],
])("in %s, %j is %s", (path, source, meaning) => expect(meaningIn(source, path)).toBe(meaning));

test("a module's uses include the qualifiers of constructors and fields, and functor arguments", () => {
  const uses = parse("let f M.A { M.x } = M.N.( :: ) (r.M.y, M.z) type t = F(M).t").usesOf(["M"]);
  const spelled = uses.map(({ reference }) => reference.path.map(({ name }) => name).join("."));
  expect(spelled).toEqual(["M", "M", "M.N", "M", "M.z", "M"]);
});

test.each([
  ["let … in", `let °x = 1 let y = ${"let z = 1 in ".repeat(scaled(20_000))} →x`],
  ["a sequence", `let f °x = ${"(); ".repeat(scaled(20_000))} →x`],
  ["a list pattern", `let f (°x ${":: _ ".repeat(scaled(20_000))}) = →x`],
  ["an or-pattern", `let f (A °x ${"| A x ".repeat(scaled(20_000))}) = →x`],
])("a long chain stays off the call stack: %s", (_, source) => expect(meaningIn(source)).toBe("°"));

test.each([
  ["applications", `module X = F ${"(A)".repeat(scaled(20_000))} let y = →X.x`],
  ["constraints", `module X : S with type t := u ${"and type t := u ".repeat(scaled(20_000))} = A let y = →X.x`],
  ["aliases", `${"module X = X ".repeat(scaled(20_000))} let y = →X.x`],
  ["includes", `${"module X = struct include X end ".repeat(scaled(20_000))} let y = →X.x`],
])("a module behind too many %s is unknown", (_, source) => expect(meaningIn(source)).toMatch(/nested too deeply/));

import { expect, test } from "vitest";
import { ruleRows } from "../support/rules.js";

const OCAML = String.raw`
rule: Old.add $A $B ⟹ $A + $B
let v = Old.add 1 2 ⟹ let v = 1 + 2
let v = Old.add (f x) (a * b) ⟹ let v = f x + a * b
let v = Old.add a (b - c) ⟹ let v = a + (b - c)
let v = Old.add a begin b - c end ⟹ let v = a + begin b - c end
let v = 2 * Old.add a b ⟹ let v = 2 * (a + b)
let v = f (Old.add a b) ⟹ let v = f (a + b)
let v = Old.add (Old.add a b) (Old.add c d) ⟹ let v = a + b + (c + d)
let v = b |> Old.add a ⟹ let v = a + b
let v = b |> Old.add a |> Old.add c |> f ⟹ let v = c + (a + b) |> f
let v = Old.add a @@ f b ⟹ let v = a + f b
let v = (Old.add a) b ⟹ let v = a + b
let v = Old.add(a)(b) ⟹ let v = a + b
let v = Old.add a b c ⟹ let v = (a + b) c
let v = Old.add (if c then 1 else 2) (if c then 1 else 2) ⟹ let v = (if c then 1 else 2) + if c then 1 else 2
let v = Old.add a (let x = 1 in x); g () ⟹ let v = (a + let x = 1 in x); g ()
let v = Old.add (-1) (-1) ⟹ let v = -1 + -1
let v = -Old.add a b ⟹ let v = -(a + b)
open Old let v = add a b ⟹ open Old let v = a + b
open Z let v = Old.add a b ⚠ the rewrite uses +
open Lwt.Infix let v = Old.add a b ⟹ open Lwt.Infix let v = a + b
module O = Old let v = O.add a b ⟹ module O = Old let v = a + b
open Old let f add = add a b
open Old open Other let v = add a b ⚠ it may be Other.add
module Old = struct let add = max end let v = Old.add a b
let s = "Old.add a b" (* Old.add a b *)
let v = Old.add (* l *) a (* r *) b ⟹ let v = (* l *) a + (* r *) b
let v = Old.add (a (* x *)) b ⟹ let v = (* x *) a + b
let v = Old.add⏎  a⏎  b ⟹ let v = a +⏎  b
let v = List.map (Old.add 1) xs ⚠ no rule fits
let v = Old.add ~by:f a b ⚠ no rule fits
let ( + ) = max let v = Old.add a b ⚠ the rewrite uses +
let ( |> ) a b = a let v = b |> Old.add a ⚠ no rule fits
#if A⏎let v = Old.add a b⏎#else⏎let v = Old.add c d⏎#endif⏎let w = Old.add e f ⟹ #if A⏎let v = a + b⏎#else⏎let v = c + d⏎#endif⏎let w = e + f
rule: Old.sub $S ~pos:$P ~len:$L ⟹ String.sub $S $P $L
let v = Old.sub ~len:2 s ~pos:(i + 1) ⟹ let v = String.sub s (i + 1) 2
let v = Old.sub s ~pos ~len ⟹ let v = String.sub s pos len
let v = s |> Old.sub ~pos:0 ~len ⟹ let v = String.sub s 0 len
open Base let v = Old.sub s ~pos ~len ⚠ the rewrite uses String.sub
rule: Old.get $X ⟹ match $X with Some v -> v | None -> raise Not_found
let f = function A -> Old.get x | B -> 0 ⟹ let f = function A -> (match x with Some v -> v | None -> raise Not_found) | B -> 0
let f = Old.get v ⟹ let f = match v with Some v2 -> v2 | None -> raise Not_found
rule: Old.when_ $C $X ⟹ if $C then $X ()
let v = if a then Old.when_ c f else () ⟹ let v = if a then (if c then f ()) else ()
let v = Old.when_ c (f 1) ⟹ let v = let arg = f 1 in if c then arg ()
rule: Old.twice $X ⟹ $X + $X
let v = Old.twice x ⟹ let v = x + x
let v = Old.twice (next arg) ⟹ let v = let arg2 = next arg in arg2 + arg2
let v = Old.twice (Old.twice y) * 2 ⟹ let v = (let arg = y + y in arg + arg) * 2
rule: Old.first $A $_ ⟹ $A
let v = Old.first 7 (next ()) ⟹ let v = let _ = next () in 7
let v = 2 * Old.first (a + b) c ⟹ let v = 2 * (a + b)
rule: Old.f $A $B ⟹ Old.g $A $B
let v = b⏎  |> Old.f (Old.f c d) ⟹ let v = b⏎  |> Old.g (Old.g c d)
module O = Old let v = O.f a b ⟹ module O = Old let v = O.g a b
open Old let v = f a b ⟹ open Old let v = g a b
open Old let v g = f a b ⟹ open Old let v g = Old.g a b
rule: Old.map $F $XS ⟹ New.map ~f:$F $XS
let v = xs⏎  |> Old.map f⏎  |> Old.map (g (Old.map h ys)) ⟹ let v = xs⏎  |> New.map ~f:f⏎  |> New.map ~f:(g (New.map ~f:h ys))
rule: $R := !$R + 1 ⟹ incr $R
let v = r := !r + 1; s := 0 ⟹ let v = incr r; s := 0
let v = t.c := !(t.c) + 1 ⚠ how often $R is evaluated
rule: Geo.point $A $B ⟹ Geo.point $B $A
let v = Geo.point⏎  (f a)⏎  b ⟹ let v = Geo.point⏎  b⏎  (f a)
rule: Old.log $$$ARGS ⟹ New.log Info $$$ARGS
let v = Old.log ~tag "%d" (a + b) ⟹ let v = New.log Info ~tag "%d" (a + b)
let v = a + b |> Old.log "%d" ⟹ let v = a + b |> New.log Info "%d"
let v = List.iter Old.log xs ⟹ let v = List.iter (New.log Info) xs
rule: Old.info $$$ARGS ~doc:$D ⟹ New.info ~exits:[] $$$ARGS ~doc:$D
let v = Old.info ~doc⏎  "a" ~man ⟹ let v = New.info ~exits:[] ~doc⏎  "a" ~man
let v = Old.info ?exits ~doc "a" ⚠ would give ?exits twice
let v = Old.info ~doc @@ f x ⟹ let v = New.info ~exits:[] ~doc @@ f x
rule: Old.info $A ⟹ New.info $A 0
rule: Flag.info ⟹ Flag.info
let v = Old.(Flag.(info a))
let v = Flag.(Old.(info a)) ⟹ let v = Flag.(Old.(New.info a 0))
let v = Old.(Other.(info a)) ⚠ it may be
let info = (
let information = Old.(
rule: $A <> $B ⟹ not ($A = $B)
let v = a + 1 <> b && c ⟹ let v = not (a + 1 = b) && c
let v = (a = b) <> (c = d) ⟹ let v = not (a = b = (c = d))
let v = ( <> ) a b ⟹ let v = not (a = b)
let v = List.filter (( <> ) a) ⚠ no rule fits
rule: List.rev $XS ⟹ List.rev_append $XS []
let v = xs |> List.rev |> f ⟹ let v = List.rev_append xs [] |> f
let v = Stdlib.List.rev (f x) ⟹ let v = Stdlib.List.rev_append (f x) []
rule: List.rev (List.rev $X) ⟹ $X
let v = x |> List.rev |> List.rev ⟹ let v = x
rule: if $C then true else false ⟹ $C
let v = f (if a || b then true else false) ⟹ let v = f (a || b)
rule: $X :: [] ⟹ [$X]
let v = f a :: [] ⟹ let v = [f a]
rule: max $A $A ⟹ $A
let v = max (x) x ⟹ let v = x
rule: Old.map (fun x -> $BODY) ⟹ New.const $BODY
let v = Old.map (fun x -> x + 1) ⚠ the rewrite does not bind x
rule: Old.name ⟹ New.name
let v : Old.name = Old.name ⟹ let v : New.name = New.name
open Old let v = f ~name { name } ⟹ open Old let v = f ~name:New.name { name = New.name }
rule: Old ⟹ New.Core
open Old module O = Old let v : Old.t = Old.A (O.x, r.Old.f) ⟹ open New.Core module O = New.Core let v : New.Core.t = New.Core.A (O.x, r.New.Core.f)
rule: Old.Red ⟹ Old.Crimson
let f = function Old.Red -> Old.Red | Red -> 1 ⟹ let f = function Old.Crimson -> Old.Crimson | Red -> 1
open Old let f = function Red -> Red ⟹ open Old let f = function Crimson -> Crimson
open Old type t = Red let v = Red ⚠ only its type tells
rule: Old.Pair ($A, $B) ⟹ Old.Pair ($B, $A)
open Old type t = Pair of int * int let v = Pair (a, b) ⚠ only its type tells
rule: Old.S ⟹ Old.Sig
module F (M : Old.S) = struct end ⟹ module F (M : Old.Sig) = struct end
open Old module type S = sig end module M : S = X
rule: Old.widget ⟹ Old.control
let f (x : #Old.widget) = new Old.widget ⟹ let f (x : #Old.control) = new Old.control
rule: Old.both $A $B ⟹ ($A, $B)
let v = f (Old.both a b) ⟹ let v = f (a, b)
rule: Old.bind $A (fun $X -> $BODY) ⟹ let* $X = $A in $BODY
let v = Old.bind x @@ fun (x, y) -> f x ⟹ let v = let* (x, y) = x in f x
let v = Old.bind a (fun ~x -> x) ⚠ can only be a parameter
rule: Old.map (fun $X -> $BODY) $XS ⟹ New.map (fun $X -> succ $BODY + $XS)
let v = Old.map (fun x -> x) x ⚠ would hide x
let v = Old.map (fun succ -> succ) xs ⚠ would hide succ
rule: Old.f $$$ARGS ⟹ Old.g $$$ARGS + Old.h $$$ARGS
let v = Old.f ~x:(next ()) y ⟹ let v = let arg = next () in Old.g ~x:arg y + Old.h ~x:arg y
rule: Old.each $F $XS ⟹ $XS |> New.each $F
let v = Old.each f xs ⟹ let v = xs |> New.each f
open Other let v = Old.each f xs ⟹ open Other let v = xs |> New.each f
rule: $XS |> Old.each $F ⟹ Old.each $F $XS
let v = xs |> Old.each f ⟹ let v = Old.each f xs
rule: $A Old.t ⟹ ($A, string) result
let f (x : (int * int) Old.t list) = x ⟹ let f (x : (int * int, string) result list) = x
rule: Old.zero ⟹ New.of_int 0
let v = f Old.zero Old.zero.x ⟹ let v = f (New.of_int 0) (New.of_int 0).x
rule: Cmdliner.Term.pure ⟹ Cmdliner.Term.const
open Cmdliner open Lwt let v = Term.pure, Term.(pure f $ x) ⟹ open Cmdliner open Lwt let v = Term.const, Term.(const f $ x)
rule: Old.f $A ⟹ New.f $A 1
rule: Old.x ⟹ New.x
let v = Old.f (g Old.x) ⟹ let v = New.f (g New.x) 1
rule: Old.say $A ⟹ print⏎  "$A⏎" $A
let v =⏎  Old.say a ⟹ let v =⏎  print⏎    "$A⏎" a
`;

const REASON = String.raw`
rule: Js.Array2.map($XS, $F) ⟹ Array.map($F, $XS)
let v = Js.Array2.map(xs, x => x + 1); ⟹ let v = Array.map(x => x + 1, xs);
let v = xs->Js.Array2.map(f); ⟹ let v = Array.map(f, xs);
let v = xs->Js.Array2.map(f)->Js.Array2.map(g)->h; ⟹ let v = Array.map(g, Array.map(f, xs))->h;
let v = f |> Js.Array2.map(xs); ⟹ let v = Array.map(f, xs);
let v = xs |> Js.Array2.map(_, f); ⟹ let v = Array.map(f, xs);
let v = <p> {Js.Array2.map(Js.Array2.map(xs, f), g)} </p>; ⟹ let v = <p> {Array.map(g, Array.map(f, xs))} </p>;
let v = Js.Array2.map(⏎  xs, // all⏎  f,⏎); ⟹ let v = Array.map(⏎  f, // all⏎  xs,⏎);
let v = Js.Array2.map(_, f); ⚠ no rule fits
let v = Js.Array2.map(. xs, f); ⚠ uncurried
rule: Old.add($A, $B) ⟹ $A + $B
let v = 2 * Old.add(a, b - c); ⟹ let v = 2 * (a + (b - c));
let v = Old.add(a ? b : c, d: int)->f; ⟹ let v = ((a ? b : c) + (d: int))->f;
let v = <p n=Old.add(a, b) />; ⟹ let v = <p n=(a + b) />;
rule: Old.sub($S, ~pos=$P) ⟹ New.sub($P, $S, $S)
let v = Old.sub(~pos, s); ⟹ let v = New.sub(pos, s, s);
let v = Old.sub(f(), ~pos=1); ⟹ let v = { let arg = f(); New.sub(1, arg, arg) };
rule: Old.log($$$ARGS) ⟹ New.log(Info, $$$ARGS)
let v = Old.log(~tag, a); ⟹ let v = New.log(Info, ~tag, a);
let v = Old.log(); ⟹ let v = New.log(Info, ());
rule: Old.map($F, $XS) ⟹ New.map(~f=$F, $XS)
let v = xs |> Old.map(g) |> h; ⟹ let v = xs |> New.map(~f=g) |> h;
rule: Old.Box ⟹ New.Panel
let v = <Old.Box a=1> <Old.Box /> </Old.Box>; ⟹ let v = <New.Panel a=1> <New.Panel /> </New.Panel>;
rule: <Old.Box size=$S /> ⟹ <Old.Box width=$S />
let v = <Old.Box size=1 />; ⟹ let v = <Old.Box width=1 />;
let v = <Old.Box size=1 a=2 />; ⚠ no rule fits
module Old = { module Box = {}; }; let v = <Old.Box size=1 />;
rule: Old.Pair($A, $B) ⟹ Old.Pair($B, $A)
let f = fun | Old.Pair(a, b) => a; ⚠ it is in a pattern
rule: Old.Red ⟹ Old.Crimson
open Old; let f = fun | Red | Blue => Red; ⟹ open Old; let f = fun | Crimson | Blue => Crimson;
rule: Old.map($XS, $F) ⟹ $XS->New.map($F)
let v = Old.map(a @ b, f); ⟹ let v = (a @ b)->New.map(f);
rule: Old.t($A) ⟹ option($A)
type a = Old.t(int); ⚠ must be a bare path
rule: Old.run() ⟹ New.run(1)
let v = Old.run(); ⟹ let v = New.run(1);
rule: Old.name ⟹ New.name
open Old; let v: name = f(~name, {name, a}); ⟹ open Old; let v: New.name = f(~name=New.name, {name: New.name, a});
`;

test.each([...ruleRows("ml", OCAML), ...ruleRows("re", REASON)])("$title", ({ run, after, warning }) => {
  const { text, error, warnings } = run();
  expect(error?.message).toBeUndefined();
  expect(text).toBe(after);
  expect(warnings).toMatchObject(warning ? [{ message: expect.stringContaining(warning), isBlocker: true }] : []);
});

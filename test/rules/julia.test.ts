import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../src/languages/julia/parse.js";
import { scaled } from "../support/scaled.js";
import { applying, ruleRows } from "../support/rules.js";

const rows = ruleRows(
  "jl",
  String.raw`
rule: Old.has($A, $B) ⟹ occursin($B, $A)
v = Old.has(s, "a") ⟹ v = occursin("a", s)
v = Old.has.(xs, "a") ⟹ v = occursin.("a", xs)
using Old: has⏎v = has(s, t) ⟹ using Old: has⏎v = occursin(t, s)
using Old⏎v = has(s, t) ⟹ using Old⏎v = occursin(t, s)
using Old, Other⏎v = has(s, t) ⚠ Old or Other may export has
using Other⏎v = Old.has(s, t) ⟹ using Other⏎v = occursin(t, s)
using Other⏎v = has(s, t)
import Old as O⏎v = O.has(s, t) ⟹ import Old as O⏎v = occursin(t, s)
import Old: has as h⏎v = h(s, t) ⟹ import Old: has as h⏎v = occursin(t, s) ⚠ no rule fits
using Old: has⏎f(has) = has(s, t)
module Old⏎has(a, b) = 1⏎end⏎Old.has(s, t)
f(occursin) = Old.has(s, t) ⚠ the rewrite uses occursin
v = "$(Old.has(s, t)) Old.has(s, t)" ⟹ v = "$(occursin(t, s)) Old.has(s, t)"
@test Old.has(s, t) ⟹ @test occursin(t, s)
v = :(Old.has(s, t)) ⚠ quoted code
Old.has(s::Mine, t) = true ⚠ no rule fits
function Old.has(s, t) end ⚠ no rule fits
Old.has(s, t; by = f) ⚠ no rule fits
Old.has(s, rest...) ⚠ no rule fits
map(Old.has, a, b) ⚠ no rule fits
Old.has(f(), t) ⟹ occursin(t, f())
v = Old.has(f(), g()) ⟹ v = let arg = f(), arg2 = g(); occursin(arg2, arg) end
Old.has(Old.has(a, b), c) ⟹ occursin(c, occursin(b, a))
Old.has(a, # why⏎  b) ⟹ occursin(b, # why⏎  a)
Old.has(t) do x⏎  x⏎end ⟹ occursin(t, function (x)⏎  x⏎end)
Old.has(a, x for x in xs) ⟹ occursin((x for x in xs), a)
a[Old.has(f(end), g())] ⚠ no longer index
using Old, Test, Random⏎has(s, t) ⟹ using Old, Test, Random⏎occursin(t, s)
module M⏎using ..Old⏎has(s, t)⏎end ⚠ no file in sight
import Old⏎include(path)⏎Old.has(s, t) ⟹ import Old⏎include(path)⏎occursin(t, s)
Old.has("$x", pop!(x)) ⟹ let arg = "$x", arg2 = pop!(x); occursin(arg2, arg) end
Old.has(A.b, f()) ⟹ occursin(f(), A.b)
Old.has(f(), g(${"`echo $arg`"})) ⟹ let arg2 = f(), arg3 = g(${"`echo $arg`"}); occursin(arg3, arg2) end
run(${"`echo $(Old.has(s, t))`"}) ⚠ inside a command
run(${"`echo Old.has $(f(s)) Old.has`"})
@inferred Old.has(s, t) ⟹ @inferred occursin(t, s)
@inferred Old.has(f(), g()) ⚠ @inferred cannot take
@. Old.has(a, b) ⟹ @. occursin(b, a)
rule: LinearAlgebra.vecnorm($A) ⟹ LinearAlgebra.norm($A)
using LinearAlgebra, Test⏎vecnorm(a) ⚠ may export vecnorm
rule: LinearAlgebra.norm($A) ⟹ hypot($A...)
using LinearAlgebra, Other⏎norm(a) ⟹ using LinearAlgebra, Other⏎hypot(a...)
rule: Old.norm($A) ⟹ sum(abs, $A)
using Old, LinearAlgebra⏎norm(a)
@. y = Old.norm(a) ⚠ cannot be broadcast by @.
@. y = $(Old.norm(a)) ⟹ @. y = $(sum(abs, a))
rule: Old.Map{$K, $V} ⟹ Old.Table{$V, $K}
f(x::Old.Map{<:Real, Set{T}}) where T = 1 ⟹ f(x::Old.Table{Set{T}, <:Real}) where T = 1
rule: Old.plot($$$A; color = $C, $$$K) ⟹ Old.plot($$$A; colour = $C, $$$K)
Old.plot(f(); width = g(), color = h()) ⟹ Old.plot(f(); width = g(), colour = h())
Old.plot(x; defaults..., color) ⟹ Old.plot(x; defaults..., colour = color)
Old.plot(x;⏎  width = 2, # thin⏎  color = 1) ⟹ Old.plot(x;⏎  width = 2, # thin⏎  colour = 1)
rule: Old.plot($$$A; color = $C) ⟹ Old.plot($$$A; colours = [$C])
Old.plot(x; color = g(), width = h()) ⟹ let arg = g(), arg2 = h(); Old.plot(x; width = arg2, colours = [arg]) end
Old.plot(x; color = g(), h()...) ⚠ move the effects of $$$A
Old.plot(x; color = 1, colours) ⚠ would give colours twice
rule: Old.call($F) ⟹ $F(1)
Old.call() do x⏎  x⏎end ⟹ (function (x)⏎  x⏎end)(1)
rule: Old.square($A) ⟹ begin t = $A; t * t end
f(t) = Old.square(2) + t ⟹ f(t) = begin t2 = 2; t2 * t2 end + t
rule: Old.say($A) ⟹ println("it is $A")
Old.say(a + 1) ⟹ println("it is $(a + 1)")
rule: Old.mapped($X -> $BODY) ⟹ New.always(() -> $BODY)
Old.mapped(x -> x + 1) ⚠ does not bind x
rule: Geo.len ⟹ length
Geo.len(a::Mine) = Geo.len(a.x) ⟹ Base.length(a::Mine) = length(a.x)
import Geo: len⏎len(a::Mine) = 1 ⟹ import Base: length⏎length(a::Mine) = 1
rule: Geo.dist ⟹ Metrics.dist
import Geo.dist⏎dist(a) ⟹ import Metrics.dist⏎dist(a)
using Geo: dist⏎dist(a) ⟹ using Metrics: dist⏎dist(a)
using Geo: dist, area⏎dist(a) ⚠ needs an import of its own
run(${"`echo $(Geo.dist)`"}) ⚠ inside a command
rule: Old.@u_str ⟹ Old.@unit_str
using Old: @u_str⏎u"m", Old.u"s", r"a"u ⟹ using Old: @unit_str⏎unit"m", Old.unit"s", r"a"u
rule: Old.add($A, $B) ⟹ $A + $B
x = Old.add(a, # why⏎  b) ⟹ x = # why⏎a + b
@test Old.add(a, # why⏎  b) ⟹ @test (# why⏎a + b)
2 * Old.add(a, b) ⟹ 2 * (a + b)
Old.add(a * b, c - d) ⟹ a * b + (c - d)
Old.add(a, b)' ⟹ (a + b)'
2Old.add(a, b) ⟹ 2(a + b)
Old.add(x -> x, y -> y) ⟹ (x -> x) + y -> y
Old.add(a⏎ * b, c) ⟹ (a⏎ * b) + c
Old.add.(a, 1) ⟹ a .+ 1
[Old.add(a, b) c] ⟹ [a + b c]
c ? Old.add(a, b) : d ⟹ c ? a + b : d
Old.add(@m(a), b) ⟹ @m(a) + b
Old.add((@m a), b) ⟹ (@m a) + b
Old.add(+, b) ⟹ (+) + b
rule: Old.sq($A) ⟹ $A^2
Old.sq(-1) ⟹ (-1)^2
Old.sq(2x) ⟹ (2x)^2
x |> Old.sq ⟹ x^2
x .|> Old.sq ⟹ x.^2
rule: Old.twice($A) ⟹ $A * $A
Old.twice(f()) ⟹ let arg = f(); arg * arg end
Old.twice(f()).x ⟹ (let arg = f(); arg * arg end).x
rule: Old.first($A, $B) ⟹ $A
Old.first(a, f()) ⟹ let _ = f(); a end
Old.first.(a, b) ⚠ cannot be broadcast
rule: Old.pad($A) ⟹ vcat($A, [0])
Old.pad.(a) ⚠ cannot be broadcast
rule: Old.log($$$ARGS) ⟹ New.log(:info, $$$ARGS)
Old.log() ⟹ New.log(:info)
Old.log(a, b...; c = 1) ⟹ New.log(:info, a, b...; c = 1)
Old.log(; c, kw...) ⟹ New.log(:info; c, kw...)
Old.log(a, k = 1) ⟹ New.log(:info, a, k = 1)
rule: Old.f($A; $$$KW) ⟹ New.f([$A]; $$$KW)
Old.f(a) ⟹ New.f([a])
Old.f(a; b = 1, c) ⟹ New.f([a]; b = 1, c)
Old.f(a, b) ⚠ no rule fits
rule: Old.sum($A; dim = $D) ⟹ sum($A; dims = $D)
Old.sum(a, dim = 2) ⟹ sum(a; dims = 2)
Old.sum(a; dim) ⟹ sum(a; dims = dim)
rule: Old.each($F, $XS) ⟹ New.each($F, $XS; lazy = true)
Old.each(xs) do x⏎  Old.each(g, x)⏎end ⟹ New.each(xs; lazy = true) do x⏎  New.each(g, x; lazy = true)⏎end
rule: Old.pairs($XS, $Y) ⟹ map(x -> (x, $Y), $XS)
Old.pairs(xs, x) ⟹ map(x2 -> (x2, x), xs)
rule: Geo.point($A, $B) ⟹ Geo.point($B, $A)
using Geo: point⏎point(a, b) ⟹ using Geo: point⏎point(b, a)
rule: Geo.point($A, $B) ⟹ Geo.make($B, $A)
using Geo⏎point(a, b) ⟹ using Geo⏎Geo.make(b, a)
import Geo as G⏎G.point(a, b) ⟹ import Geo as G⏎G.make(b, a)
using Geo: point⏎point(a, b) ⚠ the rewrite uses Geo.make
using Geo: point, make⏎point(a, b) ⟹ using Geo: point, make⏎make(b, a)
rule: Geo.dist ⟹ Geo.distance
d = Geo.dist(a, b) ⟹ d = Geo.distance(a, b)
using Geo: dist⏎dist(a); f(; dist); "$dist" ⟹ using Geo: distance⏎distance(a); f(; dist = distance); "$distance"
using Geo: Geo, dist⏎Geo.dist(a) + dist(a) ⟹ using Geo: Geo, distance⏎Geo.distance(a) + distance(a)
using Geo⏎@show dist ⟹ using Geo⏎@show Geo.distance
using Geo⏎"$dist" ⟹ using Geo⏎"$(Geo.distance)"
import Geo: dist as d⏎d(a) ⟹ import Geo: distance as d⏎d(a)
import Geo⏎Geo.dist(a::T) = 1 ⟹ import Geo⏎Geo.distance(a::T) = 1
using Geo⏎export dist ⚠ export
p.dist; f(dist = 1)
rule: Old ⟹ New
using Old: f⏎import Old.Sub⏎Old.g() ⟹ using New: f⏎import New.Sub⏎New.g()
using Old: Old⏎Old.g() ⟹ using New: New⏎New.g()
@Old.m x ⟹ @New.m x
rule: Old.@check($A) ⟹ @assert($A)
Old.@check a == b ⟹ @assert a == b
rule: $A != $B ⟹ !($A == $B)
a != b ⟹ !(a == b)
a .!= b ⟹ .!(a .== b)
rule: $A[$I] ⟹ getindex($A, $I)
a[i] = b[j] ⟹ a[i] = getindex(b, j)
a[end] ⚠ no longer index
rule: [$A $B] ⟹ hcat($A, $B)
[a b]; [a⏎b] ⟹ hcat(a, b); [a⏎b]
rule: $P.old ⟹ $P.fresh
f(p) = p.old ⟹ f(p) = p.fresh
`,
);

test.each(rows)("$title", ({ run, after, warning }) => {
  const { text, warnings, error } = run();
  expect({ text, error }).toEqual({ text: after, error: undefined });
  expect(warnings.map(({ message }) => message)).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

// prettier-ignore
const FORMS = [
  "□ + □", "□ - □", "□ * □", "□^□", "□ // □", "□ << □", "□ && □", "□ || □", "□ == □", "□ < □ < □", "□ => □", "□ <| □",
  "□:□", "□:□:□", "-□", "!□", "□'", "□.x", "□[1]", "g(□, □)", "g(k = □)", "□(1)", "g.(□)", "[□, □]", "[□ □]", "(□, □)",
  "□ ? □ : □", "() -> □", "□::□", "g(□...)", "2□", "@m □ □", "@m(□, □)", "[□ for i in □ if □]", '"$□"', "□ where T",
  "if □; □ end", "z = □", "return □", "□ isa □", "□ .+ □", "g(□ for i in 1:2)",
];

/** The tree of a text, less its parentheses. */
function treeOf(text) {
  const shown = ({ kind, children, text }) =>
    kind === "Parentheses" ? shown(children[0]) : children.length > 0 ? `${kind}(${children.map(shown)})` : text;
  return parse({ path: "a.jl", text }, "1.13").roots.map(shown);
}

test("a result has the tree that it would have with parentheses around every part", () => {
  const form = fc.constantFrom(...FORMS);
  const fill = (text, chosen, inner, other) => {
    let index = 0;
    const place = chosen % (text.split("□").length - 1);
    return text.replaceAll("□", () => (index++ === place ? inner : other));
  };
  fc.assert(
    fc.property(form, form, form, fc.nat(), fc.nat(), (context, rewrite, argument, outer, inner) => {
      const filling = argument.replaceAll("□", "(a)").replace("T", "S").replace("z", "y");
      const bare = (text, chosen, inner, other) => fill(text, chosen, /[$2]□/.test(text) ? `(${inner})` : inner, other);
      const rule = { match: "Old.f($A)", rewrite: bare(rewrite, inner, "$A", "(1)") };
      const { text, error, warnings } = applying("jl", rule)(bare(context, outer, `Old.f((${filling}))`, "(c)"));
      expect(error).toBeUndefined();
      fc.pre(warnings.length === 0 && !text.includes("let "));
      expect(treeOf(text)).toEqual(
        treeOf(fill(context, outer, `(${fill(rewrite, inner, `(${filling})`, "(1)")})`, "(c)")),
      );
    }),
    { numRuns: scaled(1000), seed: 1 },
  );
});

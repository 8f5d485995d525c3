import { relative } from "node:path";
import { expect, it } from "vitest";
import { JuliaFile } from "../../../src/languages/julia/tree.js";
import { neighboursIn } from "../../support/neighbours.js";
import { project } from "../../support/project.js";
import { scaled } from "../../support/scaled.js";

/** `‸` marks the first token of the use, and `°` the name that binds it. */
function resolved(marked, path = "a.jl", neighbours = undefined) {
  const file = new JuliaFile({ path, text: marked.replace(/[‸°]/g, "") }, "1.13", { neighbours });
  const use = marked.replace("°", "").indexOf("‸");
  return file.resolve(file.nodeAt(file.tokens.indexAt(use)));
}

function shown(meaning) {
  if (meaning?.kind === "unknown") return `? ${meaning.reason} (${meaning.candidates.map(shown).join(", ")})`;
  return meaning && `${meaning.isUndeclared ? "undeclared" : meaning.kind} ${meaning.path?.join(".")}`;
}

const expectBound = (kind) => (marked) =>
  expect(resolved(marked)).toMatchObject({ kind, at: { start: marked.replace("‸", "").indexOf("°") } });

it.each([
  "f(°x) = ‸x",
  "f(a, (b, °x)::T...; c) = ‸x",
  "function f(; °x::Int = 1) ‸x end",
  "f(°x, y = ‸x) = y",
  "f(°x)::eltype(‸x) = 1",
  "f(@nospecialize(°x)) = ‸x",
  "f((; °x)) = ‸x",
  "(°x::T)(y) = ‸x",
  "°a + b = ‸a",
  "(f(x::‸T)::T) where {A, B <: °T <: C} = x",
  "function f(x::T) where A where °T <: B; ‸T end",
  "function (°x) ‸x end",
  "(a, °x) -> ‸x",
  "°x::Int -> ‸x",
  "f() do a, (b, °x); ‸x end",
  "macro m(°x) :(g($‸x)) end",
  "function f() g(‸x); °x = 1 end",
  "function f() if c; a, °x = 1, 2 end; ‸x end",
  "function f() °x += 1; ‸x end",
  "function f() °x = 1; for i in a; ‸x = 2 end end",
  "function f(); () -> (‸x = 2); °x = 1 end",
  "function f(x) for i in a; local °x; ‸x end end",
  "function f() °g(y) = ‸g(y) end",
  "function f(°x) for outer ‸x in a end end",
  "function f() @inbounds °x = 1; ‸x end",
  "f(°x) = let x = ‸x; x end",
  "let a = 1, °x = a, y = ‸x; end",
  "let °g(y) = ‸g(y); end",
  "for °i in a, j in ‸i end",
  "x = 1; for i in a; °x = 2; ‸x end",
  "[‸x for °x in a]",
  "(y for °x in a for y in x if ‸x)",
  "f(°x) = [x for x in ‸x]",
  "try a catch °e; ‸e end",
  "Vector{‸T} where °T",
  "struct S{°T <: A} <: B{T}; a::‸T end",
  "const V{°T} = Vector{‸T}",
  "for °f in a; @eval g() = $‸f end",
  'f(°x) = "$‸x"',
  'f(°var"x") = g(; ‸x)',
  "f(°+) = a ‸.+ b",
  "f(°\u00b5) = ‸\u03bc",
  '@testset "a" begin °x = 1; ‸x end',
])("finds the local in %j", expectBound("local"));

it.each([
  "f() = ‸x; °x = 1; x = 2",
  "°x = 1; f(x = ‸x) = x",
  "°x = 1; f() = (let; x = 2 end; ‸x)",
  "°x = 1; f() = (try x = 2 catch; ‸x end)",
  "°x = 1; f() = (g(x = 2); (x = 3,); @m(a, x = 4); x .= 5; ‸x)",
  "°x = 1; f(x) = @eval ‸x",
  "f() = (global °x = 1; let; ‸x = 2 end)",
  "function °sum end; ‸sum(a)",
  "@inline °f(x) = 1; ‸f",
  '"doc"\nconst °a = 1; ‸a',
  "if c; abstract type °A <: B end end; ‸A",
  "struct °S; x; S(x) = ‸S(x, 1) end",
  "macro °m(x) end; m = 1; ‸@m a",
  'macro °r_str(x) end; ‸r"a"',
  "@enum E a °b=2; ‸b",
  "@enum E::Int begin\n°a\nend; ‸a",
  "a °⊕ b = 1; a ‸⊕ b",
  "module M; °f() = 1; end; M.‸f",
  "module M; °f() = 1; g() = M.‸f; end",
  "module M; export f; °f() = 1; end; using .M; ‸f",
  "module A; °f() = 1; module B; import ..A: f as g; ‸g; end end",
  "module A; module B; °f() = 1; end; const C = B; C.‸f; end",
  "°f() = 1; module A; Main.‸f; end",
  "°f() = 1; export ‸f",
])("finds the global in %j", expectBound("project"));

it.each([
  ["‸sum(a)", "outside Base.sum"],
  ["a ‸+ b", "outside Base.+"],
  ["Iterators.‸take", "outside Base.Iterators.take"],
  ["Core.‸Int", "outside Base.Int"],
  ["Base.‸:(==)(a, b) = 1", "outside Base.=="],
  ["‸@. a", "outside Base.@__dot__"],
  ["Dict(x::S) = 1; ‸Dict", "outside Base.Dict"],
  ["import Base: show; show(x) = 1; ‸show", "outside Base.show"],
  ["import Base.+; a ‸+ b", "outside Base.+"],
  ["using Old: add; ‸add", "outside Old.add"],
  ["using Old: ‸add as plus", "outside Old.add"],
  ["using ‸Old.Sub: add", "outside Old"],
  ["import Old.Sub.add as plus; ‸plus", "outside Old.Sub.add"],
  ["import Old as O; O.‸add", "outside Old.add"],
  ["import Old; const O = Old; O.‸add", "outside Old.add"],
  ["import Old; ‸@Old.Sub.m a", "outside Old.Sub.@m"],
  ["using Old: @m; ‸@m a", "outside Old.@m"],
  ["using Old; ‸add", "outside Old.add"],
  ["using Old, New; ‸sum", "outside Base.sum"],
  ["import Old; module M; using ..Old: add; ‸add; end", "outside Old.add"],
  ["module M; @reexport using Old; end; using .M; ‸add", "outside Old.add"],
  ["import Old; macro m() :(Old.‸add) end", "outside Old.add"],
  ["Old.‸add", "undeclared Old.add"],
  ["add() = 1; module M; ‸add; end", "undeclared add"],
  ["using Old, New; ‸add", "? Old or New may export add (outside Old.add, outside New.add)"],
  ["using New; Old.‸add", "? New may export Old (outside New.Old.add, undeclared Old.add)"],
  ["include(f); ‸sum", "? a.jl includes a file whose name is computed (outside Base.sum)"],
  ["for f in (:sum, :b); @eval $f() = 1 end; ‸sum", "? an @eval may define sum (outside Base.sum)"],
  [":(‸sum(a))", "? it is quoted code, which may run in any module (outside Base.sum)"],
  ["using Old; @m tau 6.28; ‸tau", "? a macro may define tau (outside Old.tau, undeclared tau)"],
  ["import ..Old; ‸Old", "? no file in sight defines ..Old (outside Old)"],
  ["module A; import ..B: x; end; module B; import ..A: x; end; A.‸x", "undeclared x"],
  ["f(‸sum = 1)", undefined],
  ["f(Old) = Old.‸add", undefined],
  ["x = 1; x.‸y", undefined],
  ["struct S; ‸sum::Int end", undefined],
  ["a ‸&& b", undefined],
  ["const a = b; const b = a; a.‸c", undefined],
])("resolves %j", (marked, expected) => expect(shown(resolved(marked))).toBe(expected));

const PACKAGE = {
  "Project.toml": 'name = "P"',
  "src/P.jl": 'module P\nusing Old: add\nexport f\ninclude("a/a.jl")\nmodule Q\ninclude("q.jl")\nend\nend',
  "src/a/a.jl": 'f() = 1\ninclude(joinpath(@__DIR__, "..", "b", "b.jl"))',
  "src/b/b.jl": "",
  "src/q.jl": "",
  "test/runtests.jl": 'using P\nimport Old as O\ninclude("more/t.jl")\ninclude("gone.jl")',
  "test/more/t.jl": "",
};

it.each([
  ["src/b/b.jl", "‸add", "outside Old.add"],
  ["src/b/b.jl", "‸f", "project P.f", "src/a/a.jl"],
  ["src/b/b.jl", "sum() = 1; ‸sum", "project P.sum", "src/b/b.jl"],
  ["src/q.jl", "‸add", "undeclared add"],
  ["src/q.jl", "using ..P; ‸f", "project P.f", "src/a/a.jl"],
  ["src/loose.jl", "‸sum", "? cannot tell which module of P includes this file (outside Base.sum)"],
  ["test/more/t.jl", "O.‸add", "outside Old.add"],
  ["test/more/t.jl", "P.‸f", "project P.f", "src/a/a.jl"],
  ["test/more/t.jl", "‸f", "? the included file gone.jl cannot be read (project P.f)"],
])("follows include to %s for %j", async (path, marked, expected, file = undefined) => {
  const { dir } = project(PACKAGE);
  const meaning = resolved(marked, path, await neighboursIn(dir));
  expect(shown(meaning)).toBe(expected);
  expect(meaning.file && relative(dir, meaning.file).replaceAll("\\", "/")).toBe(file);
});

it("gives each meaning of a file that is included twice, and ends where files include each other", async () => {
  const { dir } = project({ "main.jl": 'module A; using X; include("a.jl") end; module B; include("a.jl") end' });
  const neighbours = await neighboursIn(dir);
  expect(shown(resolved("‸f", "a.jl", neighbours))).toMatch(/several modules .*\(outside X.f, undeclared f\)/);
  expect(shown(resolved('module M; include("b.jl") end; ‸sum', "b.jl", neighbours))).toBe("outside Base.sum");
});

it("keeps long chains off the call stack", () => {
  expect(resolved(`f(x) = ‸x${" + x.a[1]".repeat(scaled(20_000))}`).kind).toBe("local");
  expect(shown(resolved(`A${".b".repeat(scaled(20_000))}.‸c`))).toMatch(/^undeclared A\.b/);
});

import { expect, it } from "vitest";
import { leavesAlone, upgrade, warns } from "../upgrade.js";

/** `‸` marks the place. */
const at = (message) => (marked) => [marked.replace("‸", ""), `1:${marked.indexOf("‸") + 1}`, message];

warns([
  ...[
    "ex.head === :module && ‸ex.args[2]",
    ":module == ex.head ? ‸ex.args[2] : ex.args[1]",
    "ex.head != :module ? ex.args[1] : ‸ex.args[begin+1]",
    "isexpr(ex, (:module, :struct)) ? ‸ex.args[3] : nothing",
    "if isexpr(ex, :struct) || Meta.isexpr(ex, :module); ‸ex.args[2:end], ex.args[1] end",
    "if a; ex.args[1] elseif ex isa Expr && ex.head in [:module]; ‸(a, b, c) = ex.args end",
    "function f(ex) ex.head === :module || return; ‸first(ex.args) end",
    "function f(ex) !isexpr(ex, :module) && error(); ‸ex.args[2] end",
    "function f(ex) if ex.head ∉ (:module,) throw(e) end; ‸ex.args[2] end",
    "macro m(ex) @assert ex.head == :module; ‸ex.args[3] end",
    "function f(ex) h, a = ex.head, ex.args; h === :module && ‸a[2] end",
    "function f(ex); (; head, args) = ex; head === :module && ‸length(args) == 3 end",
    "const HEADS = (:module, :struct); f(x) = x.head::Symbol in HEADS && ‸(x::Expr).args[2]",
    "‸isexpr(ex, :module, 3)",
    "‸:(module A end).args[2]",
    "ex = :(baremodule A end); ‸ex.args[2]",
  ].map(at(/from the front/)),
  ...["‸Expr(:module, true, :M, body)", "‸Base.Expr(:module, true, rest...)"].map(at(/has no syntax version/)),
  ...["‸@reexport module A end", "‸A.@m(x, module A end)", "macro time(x) end; ‸@time module A end"].map(at(/macro/)),
]);

leavesAlone([
  "ex.head === :module",
  "ex.head === :module ? ex.args[end] : ex.args[1]",
  "isexpr(ex, :module) && (ex.args[end-1], ex.args[end].args[1], ex.args[1:end-1], other.args[2], map(f, ex.args))",
  "if ex.head === :module && c; a else ex.args[1] end",
  "function f(ex) ex.head === :module && return; ex.args[1] end",
  "function f(ex) ex.head in (:module, :using) || error(); ex.head === :using && ex.args[1] end",
  "function f(ex) @assert ex.head === :module; length(ex.args) == 4 ? ex.args[3] : ex.args[2] end",
  "function f(ex) isexpr(ex, :module) && ex.args[1] isa VersionNumber end",
  'Expr(:module, ex.args[1:end-1]..., body); Expr(:module, v"1.14", true, :M, body)',
  "meta[:module]; meta.module.args[1]",
  "module M end; :(module M end); @eval module M end; @eval A module M end; @test_throws E module M end",
  '"doc"\nmodule M end; @doc "a" module N end',
]);

it.each([
  ["module-expressions", "@reexport module A end"],
  ["goto-past-finally", "try catch; @goto a finally end"],
  ["typegroup-in-literals", 'typegroup"a"'],
])("can skip %s, which only warns", (name, text) => {
  expect(upgrade(text).warnings).toHaveLength(1);
  expect(upgrade(text, { skip: [name] })).toMatchObject({ outcome: "unchanged", warnings: [] });
});

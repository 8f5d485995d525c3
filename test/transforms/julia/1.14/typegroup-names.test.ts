import { leavesAlone, refuses, rewrites } from "../upgrade.js";

/** `§` is a use that gets quoted. */
const quoted = (text) => [text.replaceAll("§", "typegroup"), text.replaceAll("§", 'var"typegroup"')];

rewrites(
  [
    "§ = 1",
    "f(§; §=1) = §(g(§=§), (§=1,), (; §))",
    "struct S\n  §::Int\n  const §\nend",
    "try f() catch § end",
    "@show § §\n@. § = 1\n@.§\n@m(§)",
    ":(§); :(§ + $§); x.$§",
    '"$(§) $typegroup $(f("$(§)")) \\$(typegroup)"',
    '"""\n"$(§)"\n"""',
    "function § end; function §(x) end; macro §(x) end",
    "struct § end; abstract type § end\nmodule § end",
    "2§ + 1.5§ + 1e3§ + (a)§ + a'§",
    "§!=1; §∈s; √§; §.x; §...; a..§; a.+§; a.≤§",
    "a' * § * b'; '\\'' * § * '\"'; ''' * § * '#'",
    "1:§; a[end:§]; a[begin:§]; a':§; x::§; c ? a : §; a :§",
    "[a:§ a : §]; [a, b :§]; (a\n:§); [i for i in 1 :§]; @m(a :§)",
    "@m a\nb :§\n@m; b :§\nf(@m, b :§)",
    'r"\\\\" * §; raw"\\"" * §; `"` * §',
    "#= #= =# =# § # typegroup",
    "# #=\n§",
    "export a\n§ = 1\nusing A; §\nimport A: b as c\n§",
    "export ..\n§",
    "export $(§), typegroup",
    "if c using A else § end",
    "@compat public a, §",
    "public = §\npublic(§)\nfunction f()\n  public\n  §\nend",
    "§",
    "function f(§)\n  §\nend",
    "module M\n§\nstruct A end\nend",
    "@m § struct A end",
    "§\ntypegroup\n  struct A\n    §::Int\n  end\nend\n§\nstruct B end",
    "[§ for § in xs if §]; (@simd ivdep for i in § end); f(@m(x) for x in §); [(:) for _ in §]",
    "x = 1\r\n§ = 2\r\n",
  ].map(quoted),
);

rewrites([
  ["typegroup'", `(var"typegroup")'`],
  ["2typegroup'ᵀ * [a typegroup'']", `2(var"typegroup")'ᵀ * [a (var"typegroup")'']`],
  ["x.typegroup'", "(x.typegroup)'"],
  ["-a.b[1](c)'.d.typegroup'", "-(a.b[1](c)'.d.typegroup)'"],
  ["(a + b).typegroup' * f.(x).typegroup'", "((a + b).typegroup)' * (f.(x).typegroup)'"],
  ["typegroup.typegroup'.typegroup'", `((var"typegroup".typegroup)'.typegroup)'`],
  [":($x.typegroup' + A.@m(y).typegroup')", ":(($x.typegroup)' + (A.@m(y).typegroup)')"],
  [`:typegroup' + r"a".typegroup' + x.:typegroup'`, `(:typegroup)' + (r"a".typegroup)' + (x.:typegroup)'`],
]);

leavesAlone([
  "x.typegroup + f(x).typegroup + x.:typegroup + x.\n  typegroup",
  ":typegroup; a == :typegroup; [a :typegroup]; [a\n:typegroup]; c ? :typegroup : :typegroup",
  "a\n:typegroup\nreturn :typegroup; x in :typegroup; @m a :typegroup",
  "@typegroup x; A.@typegroup; @A.typegroup x; @typegroup.m",
  "import typegroup, A.typegroup, ..typegroup",
  "using A: typegroup as b, c as typegroup, +, @typegroup",
  "using A:\n  typegroup,\n  # comment\n\n  typegroup",
  "export\n  typegroup,\n  (+), typegroup",
  "public a,\n  typegroup\nmodule M public typegroup end",
  "@reexport using A: typegroup",
  '"$typegroup typegroup"; raw"$(typegroup)"; r"a"typegroup; `typegroup`; var"typegroup"',
  "typegroup! + typegroup′ + typegroup₁ + typegroup∇ + _typegroup + αtypegroup + typegroup😀",
  "typegroup\n  struct A end\n  mutable struct B end\nend",
  "typegroup struct A end end",
  "typegroup; abstract type A end; end",
  'module M\ntypegroup # two\n"doc"\nstruct A end\n@kwdef struct B end\nend\nend',
  ":(typegroup\nend)",
]);

refuses([
  ["a'typegroup'", "1:3", /would make the product a call/],
  ["(a)typegroup'", "1:4", /would make the product a call/],
  ["function f(typegroup)\n", "1:1", /this function has no end/],
  ["typegroup = 1\nend", "2:1", /this end closes nothing/],
]);

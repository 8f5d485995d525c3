import { describe, expect, test } from "vitest";
import { migrateOne, tablesFor } from "../../../support/tables.js";

const TO_53 = { to: ["5.3"] };
const SUFFIX = { ...TO_53, options: { escape: "suffix" } };

/** In a row, `«effect»` is a use that becomes raw and `‹effect›` one that takes the suffix. */
const marked = (rows) =>
  rows.map((row) => [row.replace(/[«»‹›]/g, ""), row.replace(/«(\w+)»/g, "\\#$1").replace(/‹(\w+)›/g, "$1_")]);

describe("effect", () => {
  const { rewrites, leavesAlone, refuses } = tablesFor("a.ml", TO_53);
  rewrites(
    marked([
      "let «effect» x = «effect» x, «effect» -1",
      "type '«effect» «effect» = { mutable «effect» : '«effect» }",
      "let f ~«effect» ?«effect»:o ?(«effect» = 1) () = g ~«effect»:1 ?«effect» r.«effect»",
      "let _ = `«effect», o#«effect», M.«effect», object method «effect» = 1 end",
      "let _ = a+«effect»*«effect» - !«effect» |>«effect»",
      "[@@@«effect»] let%«effect» v = [%«effect» 1] [@ns.«effect»]",
      "let*«effect» = 1 in 'a'«effect»",
      "let _ = { r with «effect» = f x, y }, { r with «effect» }",
      "module M : S with type «effect» = int with type 'a t = 'a «effect» = N",
      "let _ = [| «effect» x, y |], a || «effect» x, (fun «effect» x -> 1)",
      "let _ = match x with A -> «effect» B, k | B -> («effect» B, k)",
      "function | «effect» -> 1 | «effect», k -> 2 | «effect» :: _ -> 3 | «effect» when ok -> 4",
      "function A «effect» | «effect» | («effect» : t) | «effect» as x | «effect» [@a] -> 1",
      "type t = [ `A | «effect» | «effect» list | («effect» t, int) u ] -> int",
      "type t = [ | «effect» u | `B ] let f = function x, y -> 1",
      "match f () with «effect» -> «effect» | effect Get «effect», k -> «effect»",
      "let q = '\"' let «effect» = '\\''",
      "(* it's *) «effect» (* '\"' *) «effect» (* a'\"' \" *) «effect» (* {x| *) |x} *) «effect»",
      "let café = «effect» let c = 'é' let d = «effect»",
      '#!/usr/bin/env ocaml effect\n# 1 "effect.ml" effect\n«effect»',
      "#if OCAML_VERSION < (5, 3, 0) && defined effect\nlet «effect» = 1\n#endif",
      "#if BS then «effect» #else «effect» #end",
      "#define RUN(x) \\\r\n  «effect» x\r\n#define TWICE(effect) effect + effect\r\nlet «effect» = 1",
    ]),
  );
  leavesAlone([
    "match f () with v -> v | effect Get, k -> 1 | effect M.Put n, k when n > 0 -> 2",
    "try f () with effect (A | B), k -> 1",
    "try f () with | effect e, _ -> 1 | effect _, k -> 2 | effect -1, k -> 3 | effect `A, k -> 4",
    "try f () with effect { a }, k -> 1 | effect [%p], k -> 2 | effect lazy e, k -> 3 | effect #t, k -> 4",
    "try f () with [effect A, k] -> 1",
    "try f () with (effect A, k) -> 1 | effect B, k | effect C, k -> 2",
    "try f () with\n#if OCAML_VERSION >= (5, 3, 0)\n  effect (* why *) A, k -> 1\n#endif",
    "let effect' = effects + side_effect + Effect.x + \\#effect + effecté",
    '(* effect (* "*)" effect *) *) "effect \\" effect" {x|effect|} effect|x} {%effect|effect|} {%%a.b é|effect|é}',
    "(* a broken file that mentions no keyword is never read",
  ]);
  refuses([
    ["let effect = 1\n(* (* *) open", "2:1", /comment is never closed/],
    ['let effect = "open', "1:14", /string is never closed/],
    ["let effect = {x|open|}", "1:14", /string is never closed/],
    ['let effect = 1 (* " *)', "1:19", /string inside a comment/],
    ["let effect = \0", "1:14", /U\+0000/],
    ["let effect = 1effect", "1:14", /number/],
    ["let effect = '\\q'", "1:14", /character literal/],
    ["let effect = \\#Up", "1:14", /not allowed/],
  ]);

  test("the notice comes with a raw identifier that is written, and the count with any that is there", () => {
    const counts = { "raw identifiers": 1 };
    expect(migrateOne("a.ml", "effect", TO_53)).toMatchObject({
      notices: [expect.stringContaining("--escape suffix")],
      counts,
    });
    expect(migrateOne("a.ml", "\\#effect", TO_53)).toMatchObject({ notices: [], counts });
  });

  test("depth is no obstacle", () => {
    const nested = (name) =>
      `${"(* ".repeat(50_000)}${"*) ".repeat(50_000)}${"(".repeat(50_000)}${name}${")".repeat(50_000)}`;
    expect(migrateOne("a.ml", nested("effect"), TO_53).text).toBe(nested("\\#effect"));
  });
});

describe("files that do not parse", () => {
  const { rewrites, leavesAlone, refuses } = tablesFor("a.ml", TO_53);
  refuses([
    ["let effect = 1\nlet b = if then 2", "2:12", /expected/],
    ['let effect = "<:expr<" (* IFDEF *) let', "1:39", /expected/],
    ["let effect =\n#if A\n  1\n#else\n  1 +\n#endif\n;;", "7:1", /expected/],
    ["let effect = 1\n#if A\nlet b = 2", "2:6", /never closed/],
  ]);
  leavesAlone(["let b = if then \\#effect", "let b = if then 2 (* effect *)"]);

  test.each(
    marked([
      "let f «effect» = <:expr< $«effect»$ >>",
      "let f = parser [< '«effect» >] -> «effect»",
      "type t = { «effect» : int } with sexp",
      "type t = [ A of «effect» | B ];",
      "##V>=5##let «effect» = 1",
      "let «effect» = @VERSION@ let f = try g () with effect E, k -> 1 | «effect» -> 2",
      "#define LET let\nLET «effect» = 1 in LET",
      "#if OCAML_VERSION < (4, 2, 0)\nlet b = if then\n#endif\nlet «effect» = 1",
    ]),
  )("%j is escaped by its tokens, and the run says so", (before, after) => {
    expect(migrateOne("a.ml", before, TO_53)).toMatchObject({
      text: after,
      notices: expect.arrayContaining([expect.stringContaining("by tokens only")]),
    });
  });

  rewrites(
    marked([
      "#if A\nlet f «effect» = (\n#else\nlet f = (fun «effect» ->\n#endif\n«effect»)",
      "let _ = match x with\n#if OCAML_VERSION >= (5, 3, 0)\n| effect\n  E, k\n#else\n| «effect»\n#endif\n-> 1",
    ]),
  );
});

describe("nonrec", () => {
  const { rewrites, leavesAlone } = tablesFor("a.ml", { from: ["4.01"], to: ["4.02"] });
  rewrites(
    marked([
      "let ‹nonrec› = effect",
      "type ‹nonrec› = int type 'a ‹nonrec› type t = ‹nonrec› list",
      "module type S = sig type ‹nonrec› end type ‹nonrec›",
      "let f : type ‹nonrec› b. t = fun (type ‹nonrec› a) -> 1",
    ]),
  );
  leavesAlone([
    "type nonrec t = t type nonrec 'a t type nonrec ('a, 'b) t type nonrec _ t type nonrec +'a t",
    "type%a.b[@c] nonrec t = t [@@nonrec] [%%sig: type nonrec t]",
  ]);
  tablesFor("a.ml", TO_53).rewrites(marked(["type nonrec t = «nonrec»"]));
});

describe("proposed keywords", () => {
  tablesFor("a.ml", { to: ["5.3+macro+x"] }).rewrites(
    marked(["let «macro» («x» : '«x») = «effect», 'x', 0x1, 1x, {x|a|x}", "try f () with effect E «x», k -> «macro»"]),
  );
  tablesFor("a.ml", { to: ["5.2+macro"] }).rewrites(marked(["let «macro» = effect"]));
  tablesFor("a.ml", { to: ["4.14+effect"] }).rewrites(marked(["let ‹effect› = 1"]));
});

describe("--escape suffix", () => {
  tablesFor("a.ml", SUFFIX).rewrites([
    ...marked([
      "let f ~‹effect› { ‹effect› } = `‹effect› (* effect_ *)",
      "let%effect x = a % ‹effect› [@a.effect ‹effect›]",
    ]),
    ["effect + \\#effect", "effect_ + effect_"],
    ["effect + effect_ + f ~effect__:1", "effect___ + effect_ + f ~effect__:1"],
  ]);

  test.each([
    [
      "a.mli",
      "val effect : 'effect effect -> effect:int -> t\ntype effect",
      ["1:5 exports", "1:32 exports", "2:6 exports"],
    ],
    [
      "a.ml",
      "type t = { effect : effect } and u = [ `effect ] [@@deriving eq, yojson]",
      ["1:12 yojson", "1:41 yojson"],
    ],
    ["a.ml", 'type t = { effect : int; [@key "effect"] } [@@deriving yojson]', []],
    ["a.ml", "type t = { effect : int } [@@deriving eq] type u = U [@@deriving sexp]", []],
    ["a.ml", "let _ = Lib.Sub.effect, r.Lib.effect", ["1:17 Lib.Sub", "1:31 Lib"]],
    ["a.ml", "let _ = Lib.run (f 1) ~effect:2 + own ~effect:3", ["1:24 Lib"]],
    ["a.ml", "let _ = { Lib.a = 1; effect = 2 }", ["1:22 Lib"]],
    ["a.ml", "open Lib let a = effect", ["1:18 Lib"]],
    ["a.ml", "open Lib let f effect = Lib.(g effect)", []],
    ["a.ml", "module M = struct end module N = M module L = Lib let _ = N.effect, L.effect", ["1:71 from Lib"]],
    ["a.ml", "type t = { effect : int } [@@deriving show { with_path = false }]", []],
    ["a.ml", "open Lib type t = { effect : int } let f r = r.effect, { effect = 1 }", []],
    ["a.ml", "#if OCAML_VERSION < (5, 0, 0)\nlet _ = Lib.effect\n#else\nlet _ = New.effect\n#endif", ["4:13 New"]],
    ["a.ml", "open Lib let f effect = effect let g = effect", ["1:40 Lib"]],
    ["a.ml", "module M = struct include Lib end let _ = M.effect", ["1:45 Lib"]],
    ["a.ml", "let f r = r.effect + r.effect", ["1:13 field effect is declared outside"]],
    ["a.ml", "[@@@effect]", ["1:5 preprocessor"]],
  ])("warnings in %s on %j", (path, text, expected) => {
    const shown = migrateOne(path, text, SUFFIX).warnings.map(
      ({ line, column, message }) => `${line}:${column} ${message}`,
    );
    expect(shown).toEqual(expected.map((warning) => expect.stringMatching(`^${warning.replace(" ", " .*")}`)));
  });
});

describe("ocamllex", () => {
  const { rewrites, leavesAlone, refuses } = tablesFor("a.mll", TO_53);
  rewrites([
    ...marked([
      "{ let «effect» = '}' } rule r = parse '{' | '\"' | ''' | \"{\" { { «effect» } } { let _ = «effect» }",
      "rule r = parse _ as ‹effect› { f ‹effect› r.«effect» ~«effect»:(M.«effect» : «effect») } | eof { «effect» }",
      "{ «effect» } rule a = parse _ { ‹effect› lexbuf } and ‹effect› = parse _ { 1 } { let _ = ‹effect› }",
      "rule a ‹effect› = parse _ { ‹effect› } | eof { a.{‹effect›} } { «effect» }",
      "rule a ‹effect› = parse _ { { «effect» = ‹effect› } } and b = parse _ { «effect» }",
    ]),
    [
      "rule r = parse _ as effect { f ~effect { r with effect } effect_ }",
      "rule r = parse _ as effect__ { f ~\\#effect:effect__ { r with \\#effect = effect__ } effect_ }",
    ],
  ]);
  leavesAlone(["let effect = 'e' rule r = parse effect (* effect *) { try 1 with effect E, k -> 2 }"]);
  refuses([
    ["rule r = parse _ { effect", "1:18", /never closed/],
    ["rule r = parse _ as effect { fun ?(effect = 1) -> 1 }", "1:36", /also a variable/],
  ]);
});

describe("ocamlyacc and Menhir", () => {
  const { rewrites, leavesAlone } = tablesFor("a.mly", TO_53);
  rewrites(
    marked([
      "%{ let «effect» = 1 %} %token <«effect» -> [> `A ]> A %% a: A { $1.«effect» } %% let _ = «effect»",
      "%type <int> effect %% a: x = effect? { «effect» } effect: A { «effect» }",
      "%% a: ‹effect› = effect { ‹effect› } effect: A { 1 }",
      "%start <int> ‹effect› %% ‹effect›: A { 1 } | x = ‹effect› B { x }",
      "%% a: ‹effect› { $1 } ‹effect›: A { 1 }",
      "%% a: ‹effect› = A | ‹effect› = B { f ‹effect› $loc(‹effect›) } | C { «effect» }",
      "%% a: ‹effect› = list(x = A { «effect» }) { ‹effect› }",
      "%% let a := (b, ‹effect›) = c; { ‹effect› } | A; <«effect»>",
    ]),
  );
  rewrites([["%% let a := ~ = effect; { effect }", "%% let a := effect_ = effect; { effect_ }"]]);
  leavesAlone(["%type <int> effect %% a: effect { $1 } effect: A { 1 }", "%% a: list(effect) { 1 } effect: A { 1 }"]);
  leavesAlone(['/* effect \' */ // effect "\n%token A "effect" (* effect *) %% a: A { 1 }']);
  tablesFor("a.mly", { to: ["5.3+loc"] }).rewrites(marked(["%% a: A { f ~«loc»:$loc @@$loc }"]));
});

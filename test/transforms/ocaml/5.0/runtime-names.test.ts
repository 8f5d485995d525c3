import { describe, expect, it } from "vitest";
import { migrate } from "../../../../src/index.js";
import { project } from "../../../support/project.js";
import { migrateOne, tablesFor } from "../../../support/tables.js";

const HEAD = "#include <caml/mlvalues.h>\n";
const request = { to: ["5.3"] };
const body = (code) => `value f(value v) { ${code} }`;
/** `@` marks where the prefix goes. */
const marked = (rows) => rows.map((text) => [text.replaceAll("@", ""), text.replaceAll("@", "caml_")]);

describe("in C", () => {
  const { rewrites, leavesAlone, refuses } = tablesFor("a.c", request, [HEAD, HEAD]);
  rewrites([
    ...marked([
      body('if (!v) @failwith("failwith"); /* copy_string */ return @copy_string(s); // alloc(1, 0)\n'),
      body("@modify(&Field(v, 0), @alloc(2, 0)); return n * @string_length(v);"),
      body("return g(n * @string_length(v), p.alloc, q->callback(v, v));"),
      body("return @alloc_array(@copy_string, a);"),
      "#define Fail(alloc) \\\r\n  @failwith(alloc)\r\n",
      "extern value @copy_double(double);\nvalue @callback(value, value);",
      "void g(int (*callback)(int, int)) { callback(1, 2); }\n" + body("return @callback(v, v);"),
      "#if OCAML_VERSION_MAJOR < 4\nint a = copy_int32(1);\n#else\nint a = @copy_int32(1);\n#endif\n",
      "#if 0\nit's prose\n#endif\n" + body("@raise_not_found();"),
      "#ifdef A\nvalue f(int a) {\n#else\nvalue f(long a) {\n#endif\n  @raise_not_found(); }",
      'extern void @uerror(char *, value);\nvoid g(void) { @uerror("g", 0); }',
    ]),
    [body("mlraise(Data_bigarray_val(v));"), body("caml_raise(Caml_ba_data_val(v));")],
    ["struct caml_bigarray *b;", "struct caml_ba_array *b;"],
    [body("caml_local_roots = caml__frame;"), body("Caml_state_field(local_roots) = caml__frame;")],
    [body("return p < young_end;"), body("return p < Caml_state_field(young_end);")],
    ...marked([body("if (@scan_roots_hook) old = @scan_roots_hook;")]),
  ]);
  leavesAlone([
    "static value copy_string(char *s) { return 0; }\n" + body("return copy_string(s);"),
    "#define failwith(s) abort()\n" + body('failwith("");'),
    "#undef alloc\n" + body("alloc(1, 2);"),
    "struct ops { int string_length; void (*modify)(int, int); } o = { .string_length = 1 };",
    "enum { sys_error, other }; int e = sys_error;",
    body("int a, string_length = 1; return string_length;"),
    body("CAMLlocal1(callback_exn); return callback_exn;"),
    body("initialize(); flush(out); goto sys_error; sys_error: return v;"),
    "#define STUB(name) ml_##name\nint x = STUB(copy_string);",
    '#include <caml/unixsupport.h>\nvoid g(void) { uerror("g", 0); }',
    "#include <caml/minor_gc.h>\nvalue *p = caml_young_end;",
    body("return Caml_state_field(young_end) == Caml_state_field(local_roots);"),
    "static scan_roots_hook old, *p = (scan_roots_hook) f;",
    body("scan_roots_hook scan_roots_hook; scan_roots_hook = 0;"),
    "#ifdef Is_in_heap\nint a = Is_in_heap(v);\n#endif\n",
  ]);
  refuses([["/* open", "1:1", /never closed/]]);
});

describe("in C++", () => {
  const { rewrites, leavesAlone } = tablesFor("a.cpp", request, [HEAD, HEAD]);
  rewrites(marked(['extern "C" { value f() { return ::@copy_string(R"x(")alloc(1, 2))x"); } }']));
  leavesAlone([
    body('throw std::invalid_argument("x");'),
    "class A { void modify(int, int); };\nvoid A::g() { modify(1, 2); }",
  ]);
});

describe("behind a header that the build makes", () => {
  const { rewrites, leavesAlone } = tablesFor("a.c", request);
  rewrites(marked([`#include "config.h"\nCAMLprim ${body('uerror("f", v); return @copy_string(s);')}`]));
  leavesAlone([`#include "config.h"\n${body("return copy_string(s);")}`]);
});

describe("in Objective-C", () => {
  tablesFor("a.m", request).rewrites(marked([`#import <caml/alloc.h>\n${body("[o callback:@copy_string(s)];")}`]));
});

it("takes a polyfill that no OCaml 5 reads for no blocker", () => {
  const text = `${HEAD}#ifndef CAMLdrop\n#define CAMLdrop caml_local_roots = caml__frame\n#endif\n`;
  expect(migrateOne("a.c", text, request).warnings).toEqual([]);
});

describe("where the names were never the runtime's", () => {
  tablesFor("a.c", request).leavesAlone([
    body("return copy_string(s);"),
    `#define CAML_NAME_SPACE\n${HEAD}${body("return copy_string(s);")}`,
  ]);
});

it.each([
  ["int a = Is_in_heap(v);", "2:9 OCaml 5 has no Is_in_heap"],
  ["int a = caml_young_limit;", "2:9 OCaml 5 has caml_young_limit only in caml/minor_gc.h"],
  ["extern char *young_end;\nchar *a = young_end;", "2:14 OCaml 5 has caml_young_end only in caml/minor_gc.h"],
  ["#include <caml/stacks.h>", "2:10 OCaml 5 has no caml/stacks.h"],
])("blocks on %s", (code, expected) => {
  const { warnings } = migrateOne("a.c", HEAD + code, request);
  expect(warnings.map(({ line, column, message }) => `${line}:${column} ${message}`)).toEqual([expected]);
  expect(warnings[0].isBlocker).toBe(true);
});

it("skips a stub that opts out", () => {
  expect(migrateOne("a.c", `${HEAD}// migrate: ignore-file\nint a = alloc(1, 0);`, request).outcome).toBe("skipped");
});

describe("in a project", () => {
  const call = body("return copy_string(s);");
  const opam = 'opam-version: "2.0"\ndepends: [ "ocaml" {>= "4.08" & < "5.0"} ]\n';
  async function run(files, options = {}) {
    const { dir, read } = project({ "p.opam": opam, ...files });
    const result = await migrate({ paths: ["."], cwd: dir, to: "5.3", ...options });
    return { read, outcomes: Object.fromEntries(result.files.map(({ path, outcome }) => [path, outcome])) };
  }

  it("follows the project's headers both ways, and passes over other C", async () => {
    const { outcomes } = await run({
      "include/wrap.h": HEAD,
      "src/macros.h": "#define Val_text(s) copy_string(s)\n",
      "src/stubs.c": `#include "wrap.h"\n#include "macros.h"\n${call}`,
      "vendor/plain.c": call,
    });
    expect(outcomes).toEqual({
      "include/wrap.h": "unchanged",
      "p.opam": "changed",
      "src/macros.h": "changed",
      "src/stubs.c": "changed",
    });
  });

  it("keeps a name that another of the project's files defines", async () => {
    const { outcomes } = await run({
      "util.h": "char *copy_string(char *);\n",
      "util.c": "char *copy_string(char *s) { return s; }\n",
      "stubs.c": `#include "util.h"\n${HEAD}${call}`,
    });
    expect(outcomes).toMatchObject({ "stubs.c": "unchanged", "util.h": "unchanged" });
  });

  it("holds the package back for a stub that is left out, and not for other C", async () => {
    const files = { "a.ml": "", "stubs.c": HEAD + call, "plain.c": call };
    expect((await run(files, { ignorePattern: ["stubs.c"] })).read("p.opam")).toBe(opam);
    expect((await run(files, { ignorePattern: ["plain.c"] })).read("p.opam")).not.toContain("5.0");
  });

  it("takes no C on the way to an edition before 5.0", async () => {
    expect((await run({ "stubs.c": HEAD + call }, { to: "4.14" })).outcomes).toEqual({});
  });
});

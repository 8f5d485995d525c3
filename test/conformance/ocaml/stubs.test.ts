import { execFileSync } from "node:child_process";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { DEFINED, DROPPED, DROPPED_HEADERS, RENAMED, UNIX_NAMES } from "../../../transforms/ocaml/5.0/stubs/names.js";
import { project } from "../../support/project.js";
import { fetchPackage } from "../support/packages.js";
import { builtCompiler, compilerSource } from "./build-compiler.js";
import { runTools } from "./compiler.js";
import { functionsOf, headersOf, macrosIn, namesIn, publicNamesIn } from "./headers.js";

const GUARD = /^CAML_\w+_H$|^_instrtrace_$/;

const old = headersOf(fetchPackage("ocaml@4.14.1000"));
const fresh = headersOf(compilerSource());
const allOf = (headers, read) => new Set<string>([...headers.values()].flatMap((tokens) => [...read(tokens)]));
const [oldNames, freshNames] = [allOf(old, namesIn), allOf(fresh, namesIn)];
const defined = functionsOf(compilerSource());

test("each name that compatibility.h mapped is renamed as it was there, or dropped", () => {
  const mapped = macrosIn(old.get("runtime/caml/compatibility.h"));
  mapped.delete("CAML_COMPATIBILITY_H");
  expect(RENAMED).toEqual(new Map([...mapped].filter(([name]) => !DROPPED.has(name))));
});

test("5.3 declares or defines each new name", () => {
  expect([...RENAMED.values()].filter((name) => !freshNames.has(name) && !defined.has(name))).toEqual([]);
});

test("the Unix library's names are those that 5.3's headers map", () => {
  for (const [header, names] of Object.entries(UNIX_NAMES)) {
    const macros = [...macrosIn(fresh.get(`otherlibs/unix/caml/${header}`))];
    expect(names).toEqual(new Map(macros.filter(([name, body]) => /^[a-z]/.test(name) && body.startsWith("caml_"))));
  }
});

test("what is dropped was in 4.14, and 5.3 does not offer it", () => {
  const offered = allOf(fresh, publicNamesIn);
  expect([...DROPPED.keys()].filter((name) => !oldNames.has(name) || offered.has(name) || defined.has(name))).toEqual(
    [],
  );
  expect(DEFINED.filter((name) => !freshNames.has(name))).toEqual([]);
});

test("whatever else 4.14 offered to stubs, 5.3 has", () => {
  const known = new Set([...freshNames, ...RENAMED.keys(), ...RENAMED.values(), ...DROPPED.keys()]);
  const lost = [...allOf(old, publicNamesIn)].filter((name) => !known.has(name) && !GUARD.test(name));
  expect(lost).toEqual([]);
});

test("the dropped headers are those that 5.3 lacks", () => {
  const [before, after] = [old, fresh].map((headers) => [...headers.keys()].map((path) => basename(path, ".in")));
  expect(before.filter((name) => !after.includes(name)).sort()).toEqual(DROPPED_HEADERS);
});

test("a stub fails to build before, and links and runs after", () => {
  const { dir, run } = project({
    "stubs.c": `${["alloc", "callback", "fail", "memory"].map((name) => `#include <caml/${name}.h>\n`).join("")}
static int hash_variant(int n) { return n + 1; }
value pair(value f, value s) {
  CAMLparam2(f, s);
  CAMLlocal2(copy, result);
  if (string_length(s) == 0) failwith("empty");
  copy = callback(f, copy_string("a"));
  result = alloc(2, 0);
  modify(&Field(result, 0), copy);
  Store_field(result, 1, Val_int(hash_variant(string_length(s))));
  CAMLreturn(result);
}
`,
    "main.ml": `external pair : (string -> string) -> string -> string * int = "pair"
let show s = try let a, n = pair (( ^ ) s) s in a ^ string_of_int n with Failure why -> why
let () = print_string (show "xy" ^ show "")
`,
  });
  const link = `ocamlc -custom -I ${join(builtCompiler(), "runtime")} stubs.c main.ml -o main`;
  expect(runTools(dir, [link])).toMatchObject({ status: 2, stderr: expect.stringContaining("copy_string") });
  expect(run(["--to", "5.3"]).status).toBe(0);
  expect(runTools(dir, [link])).toMatchObject({ status: 0 });
  expect(execFileSync(join(dir, "main"), { encoding: "utf8" })).toBe("xya3empty");
});

import { basename } from "node:path";
import { expect, test } from "vitest";
import { DEFINED, DROPPED, DROPPED_HEADERS, RENAMED, UNIX_NAMES } from "../../../transforms/ocaml/5.0/stubs/names.js";
import { fetchPackage } from "../support/packages.js";
import { compilerSource } from "./build-compiler.js";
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

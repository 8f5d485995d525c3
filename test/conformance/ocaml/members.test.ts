import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ALIASES, MEMBERS } from "../../../src/ml/stdlib/member-table.js";
import { PREDEFINED_TYPES } from "../../../src/ml/stdlib/members.js";
import { project } from "../../support/project.js";
import { fetchPackage } from "../support/packages.js";
import { compilerSource } from "./build-compiler.js";
import { buildProgram } from "./compiler.js";
import { readMembers } from "./members.js";

const words = (list) => list.split(/\s+/);

test("the table of members is what the interfaces of 4.14 and 5.3 declare, and Sort", () => {
  const list = buildProgram(project({}).dir, "members");
  const declared = { members: new Map(), aliases: new Map() };
  for (const source of [fetchPackage("ocaml@4.14.1000"), compilerSource()]) readMembers(list, source, declared);
  declared.members.get("Stdlib").add("module Sort");
  declared.members.set("Stdlib.Sort", new Set(["value array", "value list", "value merge"]));

  const members = MEMBERS.flatMap(({ of, ...lists }) => {
    const held = Object.entries(lists).flatMap(([space, names]) => words(names).map((name) => `${space} ${name}`));
    return words(of).map((path) => [path, new Set(held)]);
  });
  expect({ members: new Map(members), aliases: ALIASES }).toEqual(declared);
});

test("the predefined types are the compiler's", () => {
  const source = readFileSync(`${compilerSource()}/typing/predef.ml`, "utf8");
  expect(PREDEFINED_TYPES).toEqual(
    new Set(source.match(/(?<=ident_create ")[a-z]\w*/g).filter((name) => !/^(?:true|false)$/.test(name))),
  );
});

import fc from "fast-check";
import { expect, it } from "vitest";
import { parse } from "../../../src/languages/reason/parse.js";
import { scaled } from "../../support/scaled.js";
import { migrateOne, V37, V38 } from "../../support/tables.js";
import { programs } from "./programs.js";

const holds = (check) => () => fc.assert(fc.property(programs, check), { seed: 38, numRuns: scaled(150) });
const withoutSpaces = (text) => text.replaceAll(" ", "");
const treeOf = (path, text, edition) => parse({ path, text }, edition).table;

function migrated(path, text, request) {
  const result = migrateOne(path, text, request);
  expect(result.error).toBeUndefined();
  return result.text;
}

it(
  "spells a program in the other edition and keeps its tree, up and down",
  holds(({ path, old, modern }) => {
    const up = migrated(path, V37 + old, { to: ["3.8"] });
    const down = migrated(path, up, { to: ["3.7"] });
    expect(withoutSpaces(up)).toBe(withoutSpaces(V38 + modern));
    expect(withoutSpaces(down)).toBe(withoutSpaces(V37 + old));
    expect(treeOf(path, up, "3.8")).toEqual(treeOf(path, old, "3.7"));
    expect(treeOf(path, down, "3.7")).toEqual(treeOf(path, old, "3.7"));
  }),
);

it(
  "changes nothing in a second run",
  holds(({ path, old }) => {
    let text = old;
    for (const request of [
      { transforms: ["angle-brackets"] },
      { to: ["3.8"], transforms: ["pipe-first", "pipe-last"] },
      { to: ["3.7"] },
    ]) {
      text = migrated(path, text, request);
      expect(migrateOne(path, text, request).outcome).toBe("unchanged");
    }
  }),
);

it(
  "puts all but white space into exactly one token or comment",
  holds(({ path, old }) => {
    for (const [text, edition] of [
      [old, "3.7"],
      [migrated(path, old, { to: ["3.8"] }).replace(/\[@reason\.version 3\.8\];/, ""), "3.8"],
    ]) {
      const { tokens } = parse({ path, text }, edition);
      const spans = [
        ...tokens.kinds.map((_, index) => ({ start: tokens.start(index), end: tokens.end(index) })),
        ...tokens.comments,
      ];
      let joined = "";
      for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
        joined += /^\s*/.exec(text.slice(joined.length))[0] + text.slice(start, end);
      }
      expect(joined).toBe(text);
    }
  }),
);

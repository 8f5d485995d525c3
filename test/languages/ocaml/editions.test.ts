import { expect, test } from "vitest";
import { editionNamed } from "../../../src/languages/ocaml/editions.js";
import { migrateOne } from "../../support/tables.js";

test.each([
  ["5.3", "5.3"],
  ["5.3.0", "5.3"],
  ["5.4", "5.4"],
  ["4", "4.00"],
  ["5", "5.0"],
  ["4.14", "4.14"],
  ["4.2", "4.02"],
  ["4.02", "4.02"],
  ["5.2+effect", "5.2+effect"],
  ["5.3+macro+implicit+macro", "5.3+implicit+macro"],
  ["5.3+effect+let", "5.3"],
  ["+macro", "5.3+macro"],
  ...["3.8", "1.14", "9.9", "4.15", "6", "", "5.3+", "5.3+Macro", "5.3+_"].map((spelling) => [spelling, undefined]),
])("the edition %j is %j", (spelling, edition) => {
  expect(editionNamed(spelling, [])).toBe(edition);
});

const HANDLER = "try f () with effect E, k -> 1";
const stated = (edition) => ({ edition, evidence: { kind: "manifest" } });

test.each([
  ["let effect = 1", [], {}, "5.2", "default"],
  ["let a = 1", [], { lowerBound: stated("4.08") }, "4.08", "manifest"],
  ["let a = 1", ["4.14"], { lowerBound: stated("4.08") }, "4.14", "flag"],
  [HANDLER, ["4.14"], {}, "5.3", "hint"],
  [HANDLER, ["5.4"], {}, "5.4", "flag"],
  ["let \\#a = 1", ["4.14"], {}, "5.2", "hint"],
  ['"\\#a"', ["4.14"], {}, "4.14", "flag"],
  [HANDLER, ["4.14"], { pin: stated("5.1") }, "5.1", "manifest"],
])("%j with --from %j and %j is in %s, by %s", (text, from, project, edition, kind) => {
  expect(migrateOne("a.ml", text, { from, status: true }, { project })).toMatchObject({
    from: edition,
    evidence: { kind },
  });
});

test.each([
  [HANDLER, [], "5.2", "skipped"],
  [HANDLER, [], "5.2+effect", "unchanged"],
  ["let \\#a = 1", [], "4.14", "skipped"],
  ["let a = 1", [], "4.14", "unchanged"],
  ["let a = 1", ["5.4"], "5.3", "skipped"],
  ["let a = 1", ["5.2+macro"], "5.3", "unchanged"],
  [`${HANDLER} macro`, [], "5.2+macro", "changed"],
  ["let effect = 1", ["5.4"], "5.3", "changed"],
  ["let effect = 1", ["5.3"], "5.3", "changed"],
  ["let effect = 1", [], "5.4", "changed"],
  ["let effect = 1", [], "5.2", "unchanged"],
])("%j from %j to %s is %s", (text, from, to, outcome) => {
  expect(migrateOne("a.ml", text, { from, to: [to] }).outcome).toBe(outcome);
});

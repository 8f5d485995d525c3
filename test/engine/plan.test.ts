import { expect, it } from "vitest";
import { withEditions } from "../../src/engine/custom.js";
import { migrateText } from "../../src/engine/migrate-text.js";
import { makePlan } from "../../src/engine/plan.js";
import { registry } from "../../transforms/index.js";

const goals = (request) =>
  makePlan(registry, request).map(({ language, from, to }) => `${language.name} ${from} ${to}`);

it.each([
  [{ to: ["3.8"] }, "reason undefined 3.8"],
  [{ from: ["v3.6.0"], to: ["reason@latest"] }, "reason 3.6 3.8"],
  [{}, "reason undefined undefined"],
  [{ transforms: ["angle-brackets"] }, "reason undefined undefined"],
])("%j plans one language", (request, goal) => {
  expect(goals(request)).toEqual([goal]);
});

it("lets a named edition win over latest", () => {
  expect(goals({ to: ["latest", "3.7"] })).toContain("reason undefined 3.7");
});

it("takes stable for what released compilers read, and never for a custom edition", () => {
  const extended = withEditions(registry, [{ language: "julia", name: "1.15", transforms: [] }]);
  const targets = (to) =>
    makePlan(extended, { to })
      .flatMap((entry) => entry.to ?? [])
      .slice(0, 3);
  expect(targets(["stable"])).toEqual(["3.7", "5.3", "1.14"]);
  expect(targets(["latest", "reason@stable"])).toEqual(["3.7", "5.3", "1.15"]);
});

it.each([
  ["stable", "skipped"],
  ["reason@stable", "skipped"],
  ["3.7", "changed"],
])("--to %s leaves a file of Reason 3.8 %s", (to, outcome) => {
  const source = { path: "a.re", text: "[@reason.version 3.8];\nlet a = #A;\n" };
  expect(migrateText(makePlan(registry, { to: [to] })[0], source).outcome).toBe(outcome);
});

it.each([
  [{ to: ["stable", "latest"] }, /both stable and latest/, /Keep one/],
  [{ to: ["3.88"] }, /no such edition/, /Did you mean 3\.8\?/],
  [{ to: ["3.7", "3.8"] }, /two editions of reason/, /Keep one/],
  [{ transforms: ["angle-bracket"] }, /no such transform/, /Did you mean angle-brackets\?/],
  [{ transforms: ["angle"] }, /no such transform/, /Did you mean angle-brackets\?/],
  [{ transforms: ["variant-tags"] }, /only runs as part of a step/, /--to/],
  [{ to: ["3.8"], skip: ["variant-tags"] }, /cannot read the code without it/, /--list/],
  [{ transforms: [{ name: "mine", language: "cobol", edits: () => [] }] }, /unknown language, cobol/, /reason/],
])("%j is a usage error", (request, message, advice) => {
  expect(() => makePlan(registry, request)).toThrow(
    expect.objectContaining({
      name: "UsageError",
      message: expect.stringMatching(message),
      advice: expect.stringMatching(advice),
    }),
  );
});

import { expect, test } from "vitest";
import { scaled } from "../support/scaled.js";
import { faultsOf, type Judge, RELEASES, samples, SITUATIONS, type Situation } from "../support/formulas.js";

/** The conformance suite asks the real opam. */
const judge: Judge = (entries, situation) => {
  const formulas = [...entries.matchAll(/"ocaml"(?: \{(.*?)\})?/g)].map(([, formula = "true"]) => formula);
  const applying = formulas.filter((formula) => truthOf(formula, situation) > 0);
  const admits = (release: string) => applying.every((formula) => truthOf(formula, situation, release) === 1);
  return applying.length > 0 ? RELEASES.filter(admits) : undefined;
};

/** Without a release, a bound is half true. */
function truthOf(formula: string, { withTest, os }: Situation, release?: string): number {
  const group = /\(([^()]*)\)/.exec(formula);
  const of = (part: string): number => truthOf(part.trim(), { withTest, os }, release);
  if (group) return of(formula.replace(group[0], String(of(group[1]))));
  if (formula.includes("|")) return Math.max(...formula.split("|").map(of));
  if (formula.includes("&")) return Math.min(...formula.split("&").map(of));
  if (/^![^=]/.test(formula)) return 1 - of(formula.slice(1));
  const [, variable, relation, operand] = /^(os )?([<>!=]+) "(.*)"$/.exec(formula) ?? [];
  if (!relation) return Number({ "with-test": withTest, true: true }[formula] ?? formula);
  if (!variable && !release) return 0.5;
  const [left, right] = [variable ? os : release, operand.replace(/0~$/, "")];
  return Number(
    {
      "<": left < right,
      "<=": left <= right,
      ">": left > right,
      ">=": left >= right,
      "=": left === right,
      "!=": left !== right,
    }[relation],
  );
}

test("what we write can be installed under every filter", () => {
  const all = samples(scaled(1000));
  expect(all.flatMap((sample) => faultsOf(sample, judge))).toEqual([]);
  const canBeInstalled = ({ before }) => SITUATIONS.every((situation) => judge(before, situation)?.length !== 0);
  const left = all.filter(({ after }) => after === undefined).filter(canBeInstalled);
  expect(left.length).toBeLessThan(all.length / 100);
});

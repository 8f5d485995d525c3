// `--test-rules`: tries the examples of rule files.
import { migrateText } from "../../engine/migrate-text.js";
import type { Registry } from "../../engine/language.js";
import type { Migration } from "../../engine/migration.js";
import { type LanguagePlan, makePlan } from "../../engine/plan.js";
import type { Diagnostic } from "../../engine/positions.js";
import { bareReport, type Reporter, type RunSummary } from "../../engine/report.js";
import { Tally } from "../tally.js";
import type { Example, Section } from "./rule-file.js";
import { ruleSetOf } from "./rule-sets.js";
import { readRuleFile } from "./sources.js";

/** Each rule file gets a report, with a blocker for each example that fails. Throws a `UsageError`. */
export function testRules(registry: Registry, sources: readonly string[], cwd: string, reporter: Reporter): RunSummary {
  const files = sources.map((given) => readRuleFile(registry, "--test-rules", given, cwd));
  const tally = new Tally();
  let examples = 0;
  for (const file of files) {
    const verdicts = (file.library === undefined ? [file] : file.versions).flatMap((each) =>
      verdictsOn(registry, each),
    );
    const warnings = verdicts.flatMap((failure) => (failure ? { ...failure, isBlocker: true } : []));
    const report = { ...bareReport(file.path, "unchanged"), warnings };
    examples += verdicts.length;
    tally.add(report);
    reporter.file(report);
  }
  const summary = { ...tally.totals, examples, dryRun: true, interrupted: false, transforms: new Map() };
  reporter.finish(summary);
  return summary;
}

/** An example meets all the rules of its section, as real code does. */
function verdictsOn(registry: Registry, section: Section): (Diagnostic | undefined)[] {
  const plan = makePlan(registry, { ruleSets: [ruleSetOf("rules", section)] });
  return section.rules.flatMap(({ languages, examples }) => {
    const plans = languages.flatMap((name) => plan.filter(({ language }) => language.name === name));
    return examples.map((example) => failureOf(example, plans));
  });
}

/** An example is in the first of its rule's languages that reads it. */
function failureOf(example: Example, plans: readonly LanguagePlan[]): Diagnostic | undefined {
  const { before, after = before, warns, diagnostic } = example;
  const trials = plans.map((plan) => trialOf(before, plan));
  const trial = trials.find(({ error }) => !error);
  if (!trial) {
    return diagnostic(`this example fails: ${trials[0]?.error?.message}`, "Write it as it would stand in a file.");
  }
  const { text, warnings } = trial;
  const warning = warnings.find(({ transform }) => transform !== "parse");
  if (text.trim() !== after.trim()) {
    const outcome = text === before ? "is left alone" : `becomes ${text.trim()}`;
    const wanted = example.after === undefined ? "be left alone" : `become ${after.trim()}`;
    return diagnostic(`this example ${outcome}`, `It should ${wanted}${warning ? `, but ${warning.message}` : ""}`);
  }
  if (warns === undefined || warns === (warning !== undefined)) return undefined;
  return diagnostic(warning ? `this example gets a warning: ${warning.message}` : "this example gets no warning");
}

/** A search for sums concerns every text, so one that does not parse fails even if no rule is about it. */
function trialOf(text: string, plan: LanguagePlan): Migration {
  const probe = plan.rules?.transform("parse", "", [{ match: "$A + $B" }]);
  const extras = [...(probe ? [{ transform: probe, builtIn: false }] : []), ...plan.extras];
  return migrateText({ ...plan, extras }, { path: `example${plan.language.extensions[0]}`, text });
}

import { migrateText } from "../../src/engine/migrate-text.js";
import { makePlan, planFor } from "../../src/engine/plan.js";
import { juliaRules } from "../../src/languages/julia/rules/syntax.js";
import { ocamlRules } from "../../src/languages/ocaml/rules/syntax.js";
import { reasonRules } from "../../src/languages/reason/rules/syntax.js";
import { compileRule } from "../../src/rules/rule.js";
import { rulesTransform } from "../../src/rules/transform.js";
import { registry } from "../../transforms/index.js";

const SYNTAXES = { ml: ocamlRules, re: reasonRules, jl: juliaRules };

/** Runs rules, each `match ⟹ rewrite` or an object, on a text. */
export function applying(extension: keyof typeof SYNTAXES, ...rules) {
  const syntax = SYNTAXES[extension];
  const compiled = rules.map((rule) => {
    const [match, rewrite] = typeof rule === "string" ? rule.split(" ⟹ ") : [];
    return compileRule(typeof rule === "string" ? { match, rewrite } : rule, syntax);
  });
  const path = `a.${extension}`;
  const plan = planFor(makePlan(registry, { transforms: [rulesTransform("rule", "", syntax, compiled)] }), path);
  return (text: string) => migrateText(plan, { path, text });
}

/**
 * A table of `rule: …` lines, each followed by rows `before ⟹ after`. A row without `⟹` is left alone, and one that
 * ends in `⚠ words` gets one blocker with those words. `⏎` is a line end.
 */
export function ruleRows(extension: keyof typeof SYNTAXES, table: string) {
  let rules: string[] = [];
  let isRule = false;
  return table
    .replaceAll("⏎", "\0")
    .split("\n")
    .filter((line) => line !== "")
    .map((line) => line.replaceAll("\0", "\n"))
    .flatMap((line) => {
      const wasRule = isRule;
      isRule = line.startsWith("rule: ");
      if (isRule) rules = [...(wasRule ? rules : []), line.slice(6)];
      if (isRule) return [];
      const [texts, warning] = line.split(" ⚠ ");
      const [before, after = before] = texts.split(" ⟹ ");
      const own = rules;
      return [
        { title: `${own.join("; ")}: ${before}`, run: () => applying(extension, ...own)(before), after, warning },
      ];
    });
}

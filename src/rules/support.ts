import type { Transform } from "../engine/definitions.js";
import type { RuleSupport } from "../engine/rule-sets.js";
import type { SyntaxFile } from "../syntax/tree.js";
import { compileRule, type Rule } from "./rule.js";
import { search } from "./search.js";
import type { RuleSyntax } from "./syntax.js";
import { concernOf, rulesTransform } from "./transform.js";

/** What a language registers, so that users can write rules in it. */
export function ruleSupport(syntax: RuleSyntax): RuleSupport {
  return {
    check: (rule) => void compileRule(rule, syntax),
    transform(name, summary, texts) {
      const rules = texts.map((text) => compileRule(text, syntax));
      const isSearch = texts.every(({ rewrite, warn }) => rewrite === undefined && warn === undefined);
      return isSearch ? searchTransform(name, summary, rules) : rulesTransform(name, summary, syntax, rules);
    },
  };
}

function searchTransform(name: string, summary: string, rules: readonly Rule[]): Transform<SyntaxFile> {
  return {
    name,
    summary,
    language: rules[0]?.syntax.language,
    concerns: concernOf(rules),
    edits(file, context) {
      for (const found of rules.flatMap((rule) => search(file, rule))) {
        if (found.doubt === undefined) context.found(found);
        else context.block(found.start, `this may be a match: ${found.doubt}`);
      }
      return [];
    },
  };
}

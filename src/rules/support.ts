import type { Transform } from "../engine/definitions.js";
import { oncePer } from "../engine/maps.js";
import type { RuleSupport, RuleText } from "../engine/rule-sets.js";
import type { SyntaxFile } from "../syntax/tree.js";
import { feeds } from "./feeding.js";
import { compileRule, type Rule, subjectsOf } from "./rule.js";
import { search } from "./search.js";
import type { RuleSyntax } from "./syntax.js";
import { concernOf, rulesTransform } from "./transform.js";

/** What a language registers, so that users can write rules in it. */
export function ruleSupport(syntax: RuleSyntax): RuleSupport {
  const compiled = oncePer((text: RuleText) => compileRule(text, syntax));
  return {
    check: (rule) => void compiled(rule),
    subjectOf(text) {
      const [name] = subjectsOf(compiled(text));
      const kind = compiled(text).paths.length > 0 ? text.kind : name?.kind;
      const isQualified = name && (name.written.length > 1 || name.kind === "module");
      return isQualified && name.written.every((part) => /^\w/.test(part))
        ? { match: name.written.join("."), kind }
        : undefined;
    },
    feeds: (writers, readers) =>
      writers.some((writer) => readers.some((reader) => feeds(compiled(writer), compiled(reader)))),
    transform(name, summary, texts) {
      const rules = texts.map(compiled);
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

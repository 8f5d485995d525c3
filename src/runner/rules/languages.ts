// Which languages a rule is in.
import { ValueError } from "../../engine/errors.js";
import type { Registry } from "../../engine/language.js";
import { PatternError, type RuleText } from "../../engine/rule-sets.js";
import { didYouMean } from "../../engine/suggest.js";

/** The languages that have rules. */
export function ruleLanguages(registry: Registry): string[] {
  return registry.flatMap(({ language, rules }) => (rules ? language.name : []));
}

/** What to tell a user who names another language. */
function languagesAdvice(registry: Registry, name: string): string {
  const known = ruleLanguages(registry);
  return `${didYouMean(name, known)}The languages are ${known.join(", ")}.`;
}

/** Checks the values of `--lang`. Throws a `UsageError`. */
export function languagesNamed(registry: Registry, names: readonly string[]): string[] {
  return names.map((name) => {
    if (ruleLanguages(registry).includes(name.toLowerCase())) return name.toLowerCase();
    throw new ValueError("--lang", name, "no such language", languagesAdvice(registry, name));
  });
}

/** Those of some languages that read a rule. If none does, throws the `PatternError` of the one that came furthest. */
export function languagesReading(registry: Registry, languages: readonly string[], rule: RuleText): string[] {
  const errors: PatternError[] = [];
  const readers = registry.flatMap(({ language, rules }) => {
    if (!languages.includes(language.name)) return [];
    try {
      rules?.check(rule);
      return language.name;
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      const lead = languages.length > 1 ? `as ${language.title}: ` : "";
      errors.push(new PatternError(lead + error.message, error.side, error.offset));
      return [];
    }
  });
  const reach = ({ side, offset }: PatternError): number => (side === "rewrite" ? rule.match.length + 1 : 0) + offset;
  const [furthest] = errors.sort((a, b) => reach(b) - reach(a));
  if (furthest && readers.length === 0) throw furthest;
  return readers;
}

/** Sorts rules by the languages that they are in. */
export function byLanguage(rules: readonly (readonly [RuleText, readonly string[]])[]): Record<string, RuleText[]> {
  const sorted: Record<string, RuleText[]> = {};
  for (const [rule, languages] of rules) for (const language of languages) (sorted[language] ??= []).push(rule);
  return sorted;
}

import { PlacedError, UsageError } from "../../engine/errors.js";
import type { Registry } from "../../engine/language.js";
import { LineIndex } from "../../engine/positions.js";
import { PatternError, type RuleSet, type RuleText } from "../../engine/rule-sets.js";
import { byLanguage, languagesReading } from "./languages.js";

const ADVICE = "In a shell, put a pattern in single quotes, so that its holes stay. --lang names its language.";

/** The rules of `--match` and `--rewrite`, paired in order. Throws a `UsageError`. */
export function flagRules(
  registry: Registry,
  languages: readonly string[],
  matches: readonly string[],
  rewrites: readonly string[],
): RuleSet[] {
  if (rewrites.length > 0 && rewrites.length !== matches.length) {
    throw new UsageError("--match and --rewrite go in pairs", "Give each --match one --rewrite, or none to search.");
  }
  if (matches.length === 0) return [];
  const texts = matches.map((match, index): RuleText => ({ match, rewrite: rewrites[index] }));
  const rules = texts.map((rule) => {
    try {
      return [rule, languagesReading(registry, languages, rule)] as const;
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      const { side, offset, message } = error;
      throw new PlacedError(
        `--${side}`,
        new LineIndex(rule[side] ?? "").diagnostic(offset, { message, advice: ADVICE }),
      );
    }
  });
  const summary = texts.map(({ match, rewrite }) => (rewrite ? `${match} becomes ${rewrite}` : match)).join("; ");
  return [{ name: rewrites.length > 0 ? "rewrite" : "match", summary, rules: byLanguage(rules) }];
}

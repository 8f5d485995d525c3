import { UsageError } from "../../engine/errors.js";
import type { Registry } from "../../engine/language.js";
import type { Request } from "../../engine/plan.js";
import { flagRules } from "./flag-rules.js";
import { languagesNamed, ruleLanguages } from "./languages.js";

/** The rules that a user names, before they are read and checked. */
export interface WantedRules {
  readonly match?: readonly string[];
  readonly rewrite?: readonly string[];
  readonly lang?: readonly string[];
}

/** Reads and checks the rules of a request, once for all threads. Throws a `UsageError`. */
export function withRules<Asked extends Request & { readonly wantedRules?: WantedRules }>(
  registry: Registry,
  request: Asked,
): Asked {
  const { match = [], rewrite = [], lang } = request.wantedRules ?? {};
  if (lang && match.length === 0) {
    throw new UsageError("--lang names the language of a rule", "Give --match too. --to picks its language itself.");
  }
  const languages = lang ? languagesNamed(registry, lang) : ruleLanguages(registry);
  return { ...request, ruleSets: flagRules(registry, languages, match, rewrite) };
}

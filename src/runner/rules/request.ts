import { UsageError, ValueError } from "../../engine/errors.js";
import type { Registry } from "../../engine/language.js";
import { libraryIn, type Pack, packNamed } from "../../engine/packs.js";
import type { Request } from "../../engine/plan.js";
import type { RuleSet } from "../../engine/rule-sets.js";
import { flagRules } from "./flag-rules.js";
import { languagesNamed, ruleLanguages } from "./languages.js";
import { nameOf, packOf, ruleSetOf } from "./rule-sets.js";
import { readRuleFile, shippedPacks } from "./sources.js";

/** The rules that a user names, before they are read and checked. */
export interface WantedRules {
  readonly match?: readonly string[];
  readonly rewrite?: readonly string[];
  readonly lang?: readonly string[];
  /** Absolute paths, or the names of packs and packages. */
  readonly files?: readonly string[];
  /** Also every pack that ships with us. */
  readonly shipped?: boolean;
}

type Asking = Request & { readonly wantedRules?: WantedRules };

/** Reads and checks the rules of a request, once for all threads. Throws a `UsageError`. */
export function withRules<Asked extends Asking>(registry: Registry, request: Asked, cwd: string): Asked {
  const { match = [], rewrite = [], lang, files = [] } = request.wantedRules ?? {};
  const languages = lang ? languagesNamed(registry, lang) : ruleLanguages(registry);
  const ruleSets: RuleSet[] = [];
  const packs: Pack[] = [];
  function load(given: string): void {
    const file = readRuleFile(registry, "--rules", given, cwd);
    if (file.library === undefined) {
      const set = ruleSetOf(nameOf(file.path), file);
      const rules = Object.entries(set.rules).filter(([language]) => languages.includes(language));
      ruleSets.push({ ...set, rules: Object.fromEntries(rules) });
    } else if (packNamed(packs, `${file.library}@`)) {
      throw new ValueError("--rules", given, `another rule file is about ${file.library} too`, "Keep one.");
    } else {
      packs.push(packOf(registry, file));
    }
  }

  for (const given of new Set(files)) load(given);
  for (const library of shippedFor(registry, request)) if (!packNamed(packs, `${library}@`)) load(library);
  if (lang && match.length + ruleSets.length === 0) {
    throw new UsageError("--lang names the language of a rule", "Give --match too. --to picks its language itself.");
  }
  ruleSets.push(...flagRules(registry, languages, match, rewrite));
  return { ...request, packs, ruleSets: request.status ? [] : ruleSets };
}

/** `--to fmt@0.9` needs no `--rules fmt`. */
function shippedFor(registry: Registry, { from = [], to = [], transforms = [], wantedRules }: Asking): string[] {
  const named = [...from, ...to, ...transforms]
    .flatMap((word) => (typeof word === "string" ? libraryIn(word).toLowerCase() : []))
    .filter((name) => name !== "" && !registry.some(({ language }) => language.name === name));
  if (named.length === 0 && !wantedRules?.shipped) return [];
  return [...shippedPacks(registry).keys()].filter((library) => wantedRules?.shipped || named.includes(library));
}

// Turns a rule file into the plain data that the engine plans with.
import path from "node:path";
import type { Registry } from "../../engine/language.js";
import type { Pack } from "../../engine/packs.js";
import type { RuleSet, RuleText } from "../../engine/rule-sets.js";
import { byLanguage } from "./languages.js";
import type { PackFile, Section, WrittenRule } from "./rule-file.js";

export function ruleSetOf(name: string, { summary, rules }: Section): RuleSet {
  const [only, second] = rules;
  return {
    name,
    summary: summary ?? (only && !second ? summaryOf(only.text) : `${rules.length} rules`),
    rules: byLanguage(rules.map(({ text, languages }) => [text, languages])),
  };
}

function summaryOf({ match, rewrite }: RuleText): string {
  return (rewrite ? `${match} becomes ${rewrite}` : match).trim().replace(/\s*\n\s*/g, " ");
}

/** That of a file without versions, in reports. */
export function nameOf(file: string): string {
  return path.parse(file).name;
}

export function packOf(registry: Registry, { library, languages, versions }: PackFile): Pack {
  // The marker speaks for every language that is built with the pack's.
  const own = registry.filter(({ language }) => languages.includes(language.name));
  const marked = registry.filter(
    (entry) =>
      entry.rules &&
      own.some((each) => each === entry || (each.dependencies && each.dependencies === entry.dependencies)),
  );
  const sets = versions.map(({ version, rules, summary }) => {
    const name = `${library}@${version}`;
    const standIns = marked.flatMap(({ language }) => warningsFor(registry, language.name, rules));
    const set = ruleSetOf(name, { summary, rules });
    return { ...set, version, rules: ruleSetOf(name, { rules: [...rules, ...standIns] }).rules };
  });
  const steps = sets.map((reader, index) => {
    const writer = sets
      .slice(index)
      .find((each) =>
        registry.some(({ language: { name }, rules }) =>
          rules?.feeds(each.rules[name] ?? [], reader.rules[name] ?? []),
        ),
      );
    return { ...reader, misreads: writer?.version };
  });
  return { library, languages, steps };
}

/** In a language that has no rule about one of a step's names, each use of it gets a warning. */
function warningsFor(registry: Registry, language: string, rules: readonly WrittenRule[]): WrittenRule[] {
  const subjectOf = ({ text, languages }: WrittenRule): RuleText | undefined =>
    registry.find((entry) => entry.language.name === languages[0])?.rules?.subjectOf(text);
  const foreign = rules.filter(({ languages }) => !languages.includes(language));
  if (foreign.length === 0) return [];
  const covered = new Set(rules.filter((rule) => !foreign.includes(rule)).map((rule) => subjectOf(rule)?.match));
  return foreign.flatMap((rule) => {
    const subject = subjectOf(rule);
    if (!subject || covered.has(subject.match)) return [];
    const warn = rule.text.warn ?? `The rule is not written for this language: ${summaryOf(rule.text)}`;
    return { text: { ...subject, warn }, languages: [language], examples: [] };
  });
}

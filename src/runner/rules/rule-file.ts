// Reads and checks a rule file. rules.schema.json describes the same shape.
import type { Registry } from "../../engine/language.js";
import type { Diagnostic } from "../../engine/positions.js";
import { PatternError, type RuleText } from "../../engine/rule-sets.js";
import { compareVersions, isVersion } from "../../engine/versions.js";
import { languagesReading, ruleLanguages } from "./languages.js";
import { type YamlNode, YamlReader } from "./yaml-reader.js";

const KINDS = ["value", "type", "module", "constructor"] as const;

export interface Example {
  readonly before: string;
  readonly after?: string;
  readonly warns?: boolean;
  /** Says something at its place in the file. */
  diagnostic(message: string, advice?: string): Diagnostic;
}

export interface WrittenRule {
  readonly text: RuleText;
  /** Those that read it, in the author's order. */
  readonly languages: readonly string[];
  readonly examples: readonly Example[];
}

/** Rules that apply together. */
export interface Section {
  readonly summary?: string;
  readonly rules: readonly WrittenRule[];
}

interface PlainFile extends Section {
  readonly library?: never;
}

export interface PackFile {
  readonly library: string;
  readonly languages: readonly string[];
  readonly versions: readonly (Section & { readonly version: string })[];
}

/** Its path is as reports show it. */
export type RuleFile = (PlainFile | PackFile) & { readonly path: string };

/** Throws a `PlacedError`. */
export function parseRuleFile(registry: Registry, path: string, text: string): RuleFile {
  const yaml = new YamlReader(path, text);
  const keys = ["$schema", "library", "language", "summary", "versions", "rules"] as const;
  const { library, language, summary, versions, rules } = yaml.fields(yaml.root, "a rule file", [], keys);
  const languages = language ? languagesIn(yaml, language, registry) : ruleLanguages(registry);
  const section = (list: YamlNode, title: YamlNode | undefined): Section => ({
    summary: title && yaml.text(title, '"summary"').trim(),
    rules: yaml.list(list, '"rules"').map((rule) => ruleIn(yaml, rule, registry, languages)),
  });
  if (rules && !library && !versions) return { path, ...section(rules, summary) };
  if (!library || !language || !versions || rules || summary) {
    throw yaml.fault(
      rules ?? summary ?? yaml.root,
      'a rule file has either "rules", or "library", "language" and "versions"',
      'Each version of a library has its own "rules" and "summary".',
    );
  }

  let previous: string | undefined;
  const steps = yaml.list(versions, '"versions"').map((node) => {
    const fields = yaml.fields(node, "a version", ["version", "rules"], ["summary"]);
    previous = versionIn(yaml, fields.version, previous);
    return { version: previous, ...section(fields.rules, fields.summary) };
  });
  if (steps.length === 0) throw yaml.fault(versions, '"versions" is empty');
  return { path, library: libraryNameIn(yaml, library, registry), languages, versions: steps };
}

function libraryNameIn(yaml: YamlReader, node: YamlNode, registry: Registry): string {
  const name = yaml.text(node, '"library"');
  const advice = "Give the name of the dependency in a project's manifest.";
  if (!/^(?:@[\w.-]+\/)?\w[\w.+-]*$/.test(name)) throw yaml.fault(node, `"${name}" is no package's name`, advice);
  if (!registry.some(({ language }) => language.name === name.toLowerCase())) return name;
  throw yaml.fault(node, `${name} is a language, and has editions of its own`, advice);
}

function versionIn(yaml: YamlReader, node: YamlNode, previous: string | undefined): string {
  const version = yaml.text(node, '"version"');
  if (!isVersion(version)) throw yaml.fault(node, `"${version}" is no version number`, 'For example: "2.0"');
  if (previous === undefined || compareVersions(previous, version) < 0) return version;
  throw yaml.fault(node, `${version} does not come after ${previous}`, "List each version once, the oldest first.");
}

function languagesIn(yaml: YamlReader, node: YamlNode, registry: Registry): string[] {
  return yaml.oneOrMany(node).map((item) => yaml.choice(item, '"language"', ruleLanguages(registry)));
}

function ruleIn(yaml: YamlReader, node: YamlNode, registry: Registry, inFile: readonly string[]): WrittenRule {
  const fields = yaml.fields(node, "a rule", ["match"], ["rewrite", "warn", "kind", "language", "examples"]);
  const { match, rewrite, warn, kind, language, examples } = fields;
  if (!rewrite && !warn) throw yaml.fault(node, 'a rule needs "rewrite" or "warn"', "--match searches for a pattern.");
  const text: RuleText = {
    match: yaml.text(match, '"match"'),
    rewrite: rewrite && yaml.text(rewrite, '"rewrite"'),
    warn: warn && yaml.text(warn, '"warn"').trim(),
    kind: kind && yaml.choice(kind, '"kind"', KINDS),
  };
  const named = language ? languagesIn(yaml, language, registry) : inFile;
  try {
    const readers = languagesReading(registry, named, text);
    return {
      text,
      languages: [...new Set(named)].filter((name) => readers.includes(name)),
      examples: examples ? yaml.list(examples, '"examples"').map((example) => exampleIn(yaml, example)) : [],
    };
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw yaml.fault(yaml.offsetIn(fields[error.side] ?? match, error.offset), error.message);
  }
}

function exampleIn(yaml: YamlReader, node: YamlNode): Example {
  const { before, after, warns } = yaml.fields(node, "an example", ["before"], ["after", "warns"]);
  return {
    before: yaml.text(before, '"before"'),
    after: after && yaml.text(after, '"after"'),
    warns: warns && yaml.choice(warns, '"warns"', ["true", "false"]) === "true",
    diagnostic: (message, advice) => yaml.lines.diagnostic(node.range[0], { message, advice }),
  };
}

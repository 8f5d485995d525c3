import type { Source } from "../../engine/definitions.js";
import { hasExtension, wordsBy } from "../../engine/extensions.js";
import type { LanguagePlan } from "../../engine/plan.js";
import type { Survey, WordsOf } from "../../engine/project.js";
import type { Setup } from "../setup.js";
import { Journal } from "./journal.js";
import type { Debt, Manifest } from "./manifest-update.js";
import type { WalkOptions } from "../options.js";
import { readOriginal } from "../files/read.js";
import { type FoundFile, Walk } from "../walk/walk.js";

/** The facts that languages gather over a whole run, and the journals that keep them until it has finished. */
export class Surveys {
  /** By language. */
  readonly facts = new Map<string, unknown>();
  readonly #journals = new Map<string, Journal>();
  readonly #unstored = new Set<string>();

  constructor({ plan, registry }: Setup, walk: Walk, options: WalkOptions) {
    for (const languagePlan of plan) {
      const { name, survey } = languagePlan.language;
      const files = walk.files.filter((file) => file.plan === languagePlan);
      if (!survey || languagePlan.status) continue;
      const isNeeded = files.length > 0 && survey.isNeeded(languagePlan);
      if (!isNeeded && languagePlan.to === undefined) continue;
      const journal = new Journal(name, walk, options.cwd);
      this.#journals.set(name, journal);
      if (!isNeeded) continue;
      const examined = filesWith(survey.extensions?.(languagePlan), languagePlan, files, options);
      const findings = findingsOf(survey, languagePlan, examined, wordsBy(registry));
      const fact = survey.conclude(findings, languagePlan, journal.earlier(survey));
      this.facts.set(name, fact);
      if (fact !== undefined) this.#unstored.add(name);
    }
  }

  /** Must come before the write that makes the debt. */
  owe({ manifest: { plan, absolute }, counts }: Debt): void {
    const { name } = plan.language;
    if (!this.#journals.get(name)?.owe(absolute, counts)) return;
    this.#unstored.add(name);
    this.secure(name);
  }

  /** By this run and by unfinished ones. */
  owedTo({ plan, absolute }: Manifest): string[] {
    return this.#journals.get(plan.language.name)?.owedTo(absolute) ?? [];
  }

  /** Must come before every write to a file of the language. */
  secure(language: string): void {
    if (this.#unstored.delete(language)) this.#journals.get(language)?.store(this.facts.get(language));
  }

  /** After a writing run with no failure. */
  close(): void {
    for (const journal of this.#journals.values()) journal.close();
  }
}

/** Another language's files take a walk of their own, since the run may have no plan for them. */
function filesWith(
  extensions: readonly string[] | undefined,
  plan: LanguagePlan,
  own: readonly FoundFile[],
  options: WalkOptions,
): readonly FoundFile[] {
  if (!extensions) return own;
  if (extensions.every((extension) => plan.language.extensions.includes(extension))) {
    return own.filter(({ path }) => hasExtension(path, extensions));
  }
  return new Walk([{ ...plan, language: { ...plan.language, extensions } }], options).files;
}

function findingsOf<Fact, Finding>(
  survey: Survey<Fact, Finding>,
  plan: LanguagePlan,
  files: readonly FoundFile[],
  wordsOf: WordsOf,
): Finding[] {
  return files.flatMap((file) => {
    const source = sourceOf(file);
    return source ? [survey.examine(source, plan, wordsOf)] : [];
  });
}

function sourceOf({ path, absolute }: FoundFile): Source | undefined {
  try {
    return { path, text: readOriginal(absolute).text };
  } catch {
    // It is reported when its turn comes.
    return undefined;
  }
}

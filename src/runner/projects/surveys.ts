import type { Source } from "../../engine/definitions.js";
import { hasExtension, wordsBy } from "../../engine/extensions.js";
import type { LanguagePlan } from "../../engine/plan.js";
import type { Survey, WordsOf } from "../../engine/project.js";
import type { Setup } from "../setup.js";
import { Journal } from "./journal.js";
import type { WalkOptions } from "../options.js";
import { readOriginal } from "../files/read.js";
import { type FoundFile, Walk } from "../walk/walk.js";

/** The facts that languages gather over a whole run, and the journals that keep them until it has finished. */
export class Surveys {
  /** By language. */
  readonly facts = new Map<string, unknown>();
  readonly #journals: Journal[] = [];
  readonly #unstored = new Map<string, Journal>();

  constructor({ plan, registry }: Setup, walk: Walk, options: WalkOptions) {
    for (const languagePlan of plan) {
      const { name, survey } = languagePlan.language;
      const files = walk.files.filter((file) => file.plan === languagePlan);
      if (!survey || files.length === 0 || languagePlan.status) continue;
      const isNeeded = survey.isNeeded(languagePlan);
      if (!isNeeded && languagePlan.to === undefined) continue;
      const journal = new Journal(name, walk, options.cwd);
      this.#journals.push(journal);
      if (!isNeeded) continue;
      const examined = filesWith(survey.extensions?.(languagePlan), languagePlan, files, options);
      const findings = findingsOf(survey, languagePlan, examined, wordsBy(registry));
      const fact = survey.conclude(findings, languagePlan, journal.earlier(survey));
      this.facts.set(name, fact);
      if (fact !== undefined) this.#unstored.set(name, journal);
    }
  }

  /** Must come before every write to a file of the language. */
  secure(language: string): void {
    this.#unstored.get(language)?.store(this.facts.get(language));
    this.#unstored.delete(language);
  }

  /** After a writing run with no failure. */
  close(): void {
    for (const journal of this.#journals) journal.close();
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

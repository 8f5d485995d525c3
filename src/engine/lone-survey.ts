import type { Source } from "./definitions.js";
import { hasExtension, wordsBy } from "./extensions.js";
import type { LanguagePlan } from "./plan.js";

/** What the language's survey concludes when one text is the whole run. */
export function loneSurvey(plan: LanguagePlan, source: Source): unknown {
  const { survey } = plan.language;
  if (plan.status || !survey?.isNeeded(plan)) return undefined;
  const extensions = survey.extensions?.(plan);
  const isExamined = !extensions || hasExtension(source.path, extensions);
  return survey.conclude(isExamined ? [survey.examine(source, plan, wordsBy([plan]))] : [], plan, undefined);
}

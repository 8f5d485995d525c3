import type { Edition, Source } from "./definitions.js";
import type { Route, Step } from "./language.js";

/** The steps between two registered editions, one edition at a time, up or down. */
export function routeBetween<File extends Source, Project, Fact>(
  editions: readonly Edition<File, Project, Fact>[],
  from: string,
  to: string,
): Route<File, Project, Fact> {
  const start = editions.findIndex(({ name }) => name === from);
  const goal = editions.findIndex(({ name }) => name === to);
  const steps: Step<File, Project, Fact>[] = [];
  for (const [index, edition] of editions.entries()) {
    const older = editions[index - 1];
    if (!older) continue;
    if (start < index && index <= goal) {
      steps.push({ from: older.name, to: edition.name, transforms: edition.transforms, edition });
    } else if (goal < index && index <= start) {
      if (!edition.reverse) return "newer";
      steps.unshift({ from: edition.name, to: older.name, transforms: edition.reverse });
    }
  }
  return steps;
}

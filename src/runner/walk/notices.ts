// What the summary says of the files that a walk met and did not take.
import { relativePath } from "../paths.js";
import type { Plan } from "../../engine/plan.js";
import type { FoundFile, Place, Walk } from "./walk.js";

const MOST_NAMES = 10;

/** What only the placing of a walk's files can tell. */
interface Placing {
  /** Manifests, which are no source files, and yet are not passed over. */
  readonly pending: readonly Place[];
  isStranger(file: FoundFile): boolean;
}

export function noticesOf(walk: Walk, plan: Plan, placing: Placing, cwd: string): string[] {
  const passedOver = walk.passedOver.filter(
    (file) => !placing.pending.some(({ absolute }) => absolute === file.absolute),
  );
  const extensions = [...new Set(plan.flatMap(({ language }) => language.extensions))].join(" ");
  const named = new Set(walk.roots);
  const strangers = walk.files.filter((file) => named.has(file.absolute) && placing.isStranger(file));
  const left = walk.left.filter((file) => !placing.isStranger(file));
  const reasons = [...new Set(left.map(({ omission }) => omission.reason))].sort();
  return [
    ...passed(
      passedOver.filter(({ isIgnored }) => !isIgnored),
      `this run takes regular files that end in ${extensions}`,
    ),
    ...passed(
      passedOver.filter(({ isIgnored }) => isIgnored),
      "left out by an ignore pattern",
    ),
    ...passed(strangers, "the target does not concern such a file"),
    ...reasons.map((reason) => {
      const files = left.filter(({ omission }) => omission.reason === reason);
      const folders = listed(files.map(({ omission }) => relativePath(cwd, omission.folder)));
      const amount = `${files.length} ${files.length === 1 ? "file" : "files"}`;
      return `Left ${amount} in folders ${reason}: ${folders}. Name a folder to take it.`;
    }),
    ...walk.gitFaults.map((fault) => `Left all that git's rules match, even what it may track: ${fault}`),
  ];
}

function passed(files: readonly Place[], why: string): string[] {
  return files.length > 0 ? [`Passed over ${listed(files.map(({ path }) => path))}: ${why}.`] : [];
}

function listed(all: readonly string[]): string {
  const names = [...new Set(all)].sort();
  const rest = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : "";
  return names.slice(0, MOST_NAMES).join(", ") + rest;
}

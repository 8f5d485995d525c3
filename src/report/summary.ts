import type { RunSummary, SkipReason } from "../engine/report.js";
import { type Palette, printable } from "./terminal.js";

const SKIP_REASONS: readonly (readonly [SkipReason, string])[] = [
  ["newer", "newer than the target"],
  ["ignore-comment", "opted out"],
  ["broken-manifest", "under a broken manifest"],
  ["declined", "declined"],
  ["held-back", "to edit by hand"],
];

/** The engine's own edits, which no transform describes. White space that an edit needs goes unmentioned. */
const OWN_CHANGES = new Map([
  ["manifest", "the project's manifest follows its code to the new edition"],
  ["version-marker", "the version marker names the new edition"],
]);

/** The last lines of a run. `command` is the one that writes the files, if it is known. */
export function formatSummary(summary: RunSummary, palette: Palette, command?: string): string {
  const section = (title: string, items: readonly string[]): string[] =>
    items.length > 0 ? [palette.bold(title), ...items.map((item) => `  ${printable(item)}`)] : [];
  const chores = choresOf(summary);
  const next = nextStep(summary, chores.length > 0, command);
  const lines = [
    ...summary.notices.map((notice) => `${palette.cyan("note:")} ${printable(notice)}`),
    ...section(summary.dryRun ? "Would change:" : "Changed:", changesOf(summary)),
    ...section(summary.dryRun ? "Manifests that would move:" : "Manifests moved:", manifestsOf(summary)),
    ...Object.entries(summary.counts).map(([name, amount]) => `${printable(name)}: ${amount}`),
    ...section("Left to do by hand:", chores),
    ...(next === undefined ? [] : [summary.interrupted ? palette.yellow(next) : printable(next)]),
    outcomesLine(summary, palette),
  ];
  return `${lines.join("\n")}\n`;
}

function changesOf({ changes, transforms }: RunSummary): string[] {
  const rank = (name: string): number => Number(OWN_CHANGES.has(name));
  return [...changes]
    .filter(([name]) => name !== "spacing")
    .sort(([a, filesOfA], [b, filesOfB]) => rank(a) - rank(b) || filesOfB - filesOfA)
    .map(
      ([name, files]) =>
        `in ${counted(files, "file")}, ${transforms.get(name) || (OWN_CHANGES.get(name) ?? `the edits of ${name}`)}`,
    );
}

/** A manifest may be a test's fixture or a template, which only the user can tell. */
function manifestsOf({ movedManifests }: RunSummary): string[] {
  const advice = "To keep one out, such as a test's fixture or a template, pass --ignore-pattern with its folder.";
  return movedManifests.length > 0 ? [...movedManifests, advice] : [];
}

function choresOf({ outcomes, blockers, warnings, heldBack }: RunSummary): string[] {
  const others = warnings - blockers;
  return [
    ...(outcomes.error > 0 ? [`Mend ${counted(outcomes.error, "file")} that failed. Each stays as it was.`] : []),
    ...(blockers > 0 ? [`Change ${counted(blockers, "place")} marked above as a blocker.`] : []),
    ...(others > 0 ? [`Look at ${counted(others, blockers > 0 ? "other warning" : "warning")} above.`] : []),
    ...heldBack.flatMap(({ path, reason, instruction }) => [`${path}: not edited, because ${reason}`, instruction]),
  ];
}

function nextStep(summary: RunSummary, hasChores: boolean, command: string | undefined): string | undefined {
  const { outcomes, blockers, dryRun, interrupted } = summary;
  if (interrupted) return "Stopped early. Run the same command again to finish.";
  if (command === undefined) return undefined;
  if (dryRun && outcomes.changed > 0) return `Next, to write the files: ${command}`;
  const isSpent = summary.isUnrepeatable && outcomes.changed > 0;
  if (outcomes.error + blockers > 0 && !isSpent) return `Next, once that is done: ${command}`;
  if (outcomes.changed === 0) return undefined;
  return `Next, ${hasChores ? "once that is done, " : ""}build and test the project, and review the changes: git diff`;
}

function outcomesLine(summary: RunSummary, palette: Palette): string {
  const { outcomes, skipped, warnings, blockers, dryRun, interrupted } = summary;
  if (summary.examples !== undefined) {
    const failures = (blockers > 0 ? palette.red : String)(`${blockers} failed`);
    return `${counted(summary.examples, "example")}: ${summary.examples - blockers} passed, ${failures}`;
  }
  const total = outcomes.changed + outcomes.unchanged + outcomes.skipped + outcomes.error;
  if (total === 0 && !interrupted) {
    return "No files to migrate were found. Check the paths, the ignore rules, and that --to or --extensions names their kind.";
  }
  const reasons = SKIP_REASONS.flatMap(([reason, words]) => (skipped[reason] ? `${skipped[reason]} ${words}` : []));
  const parts = [
    (outcomes.changed > 0 ? palette.green : String)(`${outcomes.changed} ${dryRun ? "would change" : "changed"}`),
    `${outcomes.unchanged} unchanged`,
    `${outcomes.skipped} skipped${reasons.length > 0 ? ` (${reasons.join(", ")})` : ""}`,
    (outcomes.error > 0 ? palette.red : String)(counted(outcomes.error, "error")),
  ];
  const found = summary.matches ? `; ${summary.matches} ${summary.matches === 1 ? "match" : "matches"}` : "";
  const warned = warnings > 0 ? `; ${palette.yellow(counted(warnings, "warning"))}` : "";
  const blocked = blockers > 0 ? ` (${palette.red(counted(blockers, "blocker"))})` : "";
  return `${counted(total, "file")}: ${parts.join(", ")}${found}${warned}${blocked}`;
}

export function counted(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

import type { RunSummary, SkipReason } from "../engine/report.js";
import { type Palette, printable } from "./terminal.js";

const SKIP_REASONS: readonly (readonly [SkipReason, string])[] = [
  ["newer", "newer than the target"],
  ["ignore-comment", "opted out"],
  ["broken-manifest", "under a broken manifest"],
  ["held-back", "to edit by hand"],
];

/** The last lines of a run: notices, manifests to edit by hand, counts, and the four outcomes. */
export function formatSummary(summary: RunSummary, palette: Palette): string {
  const lines = [
    ...summary.notices.map((notice) => `${palette.cyan("note:")} ${printable(notice)}`),
    ...summary.heldBack.map(
      ({ path, reason, instruction }) =>
        `${palette.bold(`${printable(path)}:`)} not edited, because ${printable(reason)}\n  ${printable(instruction)}`,
    ),
    ...Object.entries(summary.counts).map(([name, amount]) => `${printable(name)}: ${amount}`),
    ...(summary.interrupted ? [palette.yellow("Stopped early. Run the same command again to finish.")] : []),
    outcomesLine(summary, palette),
  ];
  return `${lines.join("\n")}\n`;
}

function outcomesLine(summary: RunSummary, palette: Palette): string {
  const { outcomes, skipped, warnings, blockers, dryRun, interrupted } = summary;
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

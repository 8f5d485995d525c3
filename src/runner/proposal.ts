import { type NamedEdit, offsetBefore } from "../engine/edits.js";
import type { Migration } from "../engine/migration.js";
import { codePointName } from "../engine/errors.js";
import { LineIndex, placeEdits } from "../engine/positions.js";
import { failed, type FileReport } from "../engine/report.js";
import { encode, firstUnencodable } from "./files/encoding.js";
import type { Treatment } from "./options.js";
import type { Original } from "./files/read.js";
import { unifiedDiff } from "./diff/unified-diff.js";

export interface Rewrite {
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

/** What should become of a file. Only the main thread writes, so a worker that dies leaves nothing half done. */
export interface Proposal {
  readonly report: FileReport;
  readonly rewrite?: Rewrite;
}

const NO_DIFF = {
  message: "the diff leaves out this file's changes, because a patch cannot hold UTF-16",
  advice: "Save the file as UTF-8 to see them.",
};

/** Gives the report of a changed file its details and, unless this is a dry run, its new bytes. */
export function propose(
  report: FileReport,
  original: Original,
  { text, edits }: Pick<Migration, "text" | "edits">,
  { dryRun, detail }: Treatment,
): Proposal {
  const { encoding, bom, bytes } = original;
  const misfit = firstUnencodable(text, encoding);
  if (misfit >= 0) {
    const error = new LineIndex(original.text).diagnostic(offsetBefore(edits, misfit), {
      message: `the new text holds ${codePointName(text, misfit)}, which the file's encoding cannot store`,
      advice: encoding === "latin1" ? "Save the file as UTF-8, then run again." : "An edit must not split a character.",
    });
    return { report: failed(report, error) };
  }
  const changed = { ...report, changedBy: [...new Set(edits.map(({ transform }) => transform))] };
  return {
    report: detail === "text" ? { ...changed, text } : detailed(changed, original, edits, detail),
    rewrite: dryRun ? undefined : { before: bytes, after: encode(bom + text, encoding) },
  };
}

function detailed(
  report: FileReport,
  original: Original,
  edits: readonly NamedEdit[],
  detail: Treatment["detail"],
): FileReport {
  if (detail === undefined) return report;
  if (detail === "edits") return { ...report, edits: placeEdits(original.text, edits) };
  if (original.encoding.startsWith("utf16")) return { ...report, warnings: [NO_DIFF, ...report.warnings] };
  return { ...report, diff: unifiedDiff(report.path, original, edits) };
}

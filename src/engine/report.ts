import type { Migration, Outcome } from "./migration.js";
import type { Diagnostic, PlacedEdit } from "./positions.js";

/** "broken-manifest": a manifest above the file cannot be read. "held-back": a manifest that the run may not edit. */
export type SkipReason = NonNullable<Migration["skipped"]> | "broken-manifest" | "held-back" | "declined";

/** What became of one source file or manifest, or of a folder that cannot be read. It is plain data. */
export interface FileReport extends Omit<Migration, "text" | "edits" | "language" | "skipped"> {
  /** Relative to the working directory, with forward slashes. So is the manifest in the evidence. */
  readonly path: string;
  readonly language?: string;
  readonly skipped?: SkipReason;
  /** A unified diff of the file's real bytes. A changed UTF-16 file has none. */
  readonly diff?: Uint8Array;
  /** In the original text. Like the diff, they are only there if the run asks for them. */
  readonly edits?: readonly PlacedEdit[];
  /** The names of the transforms that changed it. */
  readonly changedBy?: readonly string[];
  /** The new text of a changed file, if the run asks for it. */
  readonly text?: string;
  /** For a manifest that was held back: why, and what to change in it. */
  readonly heldBack?: { readonly reason: string; readonly instruction: string };
}

export interface RunSummary {
  readonly dryRun: boolean;
  /** The run was stopped before its last file. */
  readonly interrupted: boolean;
  readonly outcomes: Readonly<Record<Outcome, number>>;
  /** How many files each transform changed. */
  readonly changes: ReadonlyMap<string, number>;
  readonly skipped: Readonly<Partial<Record<SkipReason, number>>>;
  readonly warnings: number;
  /** How many of the warnings are blockers. */
  readonly blockers: number;
  /** How many places a search found, if it found any. */
  readonly matches?: number;
  /** The run had a step ahead of it that must never run twice, and that no manifest records. */
  readonly isUnrepeatable?: boolean;
  /** How many examples `--test-rules` tried. Those that failed are the blockers. */
  readonly examples?: number;
  /** Each once, in the order of the files that first gave them. */
  readonly notices: readonly string[];
  readonly counts: Readonly<Record<string, number>>;
  /** The paths of those that followed their files. */
  readonly movedManifests: readonly string[];
  readonly heldBack: readonly { readonly path: string; readonly reason: string; readonly instruction: string }[];
  /** The one-line summary of each transform that the run knew, by name. */
  readonly transforms: ReadonlyMap<string, string>;
}

/** Hears of a run as it goes. */
export interface Reporter {
  /** Called after each source file, even while its report waits for a manifest that sorts before it. */
  progress?(done: number, total: number): void;
  /** Called in path order. */
  file(report: FileReport): void;
  finish(summary: RunSummary): void;
}

/** The report of a file that has nothing to say but its outcome. */
export function bareReport(path: string, outcome: Outcome): FileReport {
  return { path, outcome, warnings: [], notices: [], counts: {} };
}

/** Turns a report into that of a file which stays as it was, keeping only what is still true. */
export function failed(report: FileReport, error: Diagnostic): FileReport {
  const { path, language, from, evidence, wish } = report;
  const libraries = report.libraries?.map((library) => ({ ...library, to: library.from }));
  return {
    ...bareReport(path, "error"),
    language,
    from,
    to: from,
    evidence,
    wish,
    ...(libraries && { libraries }),
    error,
  };
}

/** Turns a report into that of a file whose changes the user does not want. Its warnings still hold. */
export function declined({ path, language, from, evidence, wish, warnings }: FileReport): FileReport {
  return { ...bareReport(path, "skipped"), skipped: "declined", language, from, to: from, evidence, wish, warnings };
}

export function errorReport(path: string, error: Diagnostic): FileReport {
  return { ...bareReport(path, "error"), error };
}

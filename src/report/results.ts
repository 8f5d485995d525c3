// The public form of a run: what `--format json` prints and the library returns. Fields are added, and never changed.
import type { Match, PlacedEvidence } from "../engine/migration.js";
import type { Diagnostic } from "../engine/positions.js";
import type { FileReport, RunSummary } from "../engine/report.js";

export interface Report {
  readonly version: 1;
  /** Nothing was written. */
  readonly dryRun: boolean;
  /** The run was stopped before its last file. */
  readonly interrupted: boolean;
  /** In path order. Manifests are among them. */
  readonly files: readonly FileResult[];
  /** The blockers are among the warnings. */
  readonly summary: Readonly<Record<"changed" | "unchanged" | "skipped" | "errors" | "warnings" | "blockers", number>>;
  /** How many files were in each edition before the run, by `language@edition`. */
  readonly editions: Readonly<Record<string, number>>;
  readonly notices: readonly string[];
  /** What the transforms counted. */
  readonly counts: Readonly<Record<string, number>>;
}

/** Every position is in the original text. Lines and columns count from 1, and a column counts code points. */
export interface FileResult {
  /** Relative to the working directory, with forward slashes. */
  readonly path: string;
  readonly outcome: "changed" | "unchanged" | "skipped" | "error";
  readonly language?: string;
  /** The edition that the file was in. */
  readonly from?: string;
  /** The edition that it is in afterwards. */
  readonly to?: string;
  /** Why it counts as being in `from`. */
  readonly evidence?: EditionEvidence;
  /** The edition that the file itself asks to move to. */
  readonly asksFor?: { readonly edition: string; readonly evidence: EditionEvidence };
  /** For each pack of the run, the library's version before and afterwards, as far as it is known. */
  readonly libraries?: readonly {
    readonly library: string;
    readonly from?: string;
    readonly to?: string;
    readonly evidence: EditionEvidence;
  }[];
  readonly skipped?: "ignore-comment" | "newer" | "broken-manifest" | "held-back" | "declined";
  /** For a manifest that the run may not edit: why, and what to change in it. */
  readonly heldBack?: { readonly reason: string; readonly instruction: string };
  /** In source order. Together they give the migrated text. */
  readonly edits: readonly ReportedEdit[];
  readonly warnings: readonly Problem[];
  /** What a search found, if anything. Here `text` is the source's. */
  readonly matches?: readonly Omit<ReportedEdit, "transform">[];
  readonly error?: Problem;
}

export interface EditionEvidence {
  readonly kind: "marker" | "manifest" | "environment" | "hint" | "flag" | "default";
  /** What was seen. */
  readonly detail?: string;
  /** The path of the manifest that says so. */
  readonly manifest?: string;
  readonly line?: number;
  readonly column?: number;
}

export interface ReportedEdit {
  readonly transform: string;
  /** An index into the text as a JavaScript string, after any byte-order mark. */
  readonly start: number;
  /** Exclusive, as is `endColumn`. */
  readonly end: number;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** What takes the place of that stretch. */
  readonly text: string;
}

/** An error or a warning. One about a whole file has no position. */
export interface Problem {
  readonly message: string;
  readonly advice?: string;
  readonly transform?: string;
  /** On a warning that leaves the migration unfinished until the user acts on it. */
  readonly blocker?: boolean;
  readonly line?: number;
  readonly column?: number;
}

export function reportOf(files: readonly FileResult[], summary: RunSummary): Report {
  const { dryRun, interrupted, outcomes, warnings, blockers, notices, counts } = summary;
  const { changed, unchanged, skipped, error: errors } = outcomes;
  return {
    version: 1,
    dryRun,
    interrupted,
    files,
    summary: { changed, unchanged, skipped, errors, warnings, blockers },
    editions: editionTotals(files),
    notices,
    counts,
  };
}

export function fileResultOf(report: FileReport): FileResult {
  return { path: report.path, ...migrationResultOf(report) };
}

export function migrationResultOf(report: Omit<FileReport, "path">): Omit<FileResult, "path"> {
  const { outcome, language, from, to, evidence, wish, skipped, heldBack, edits = [], warnings, error } = report;
  return present({
    outcome,
    language,
    from,
    to,
    evidence: evidence && evidenceOf(evidence),
    asksFor: wish && { edition: wish.edition, evidence: evidenceOf(wish.evidence) },
    libraries: report.libraries?.map(present),
    skipped,
    heldBack,
    edits: edits.map((edit) => ({ transform: edit.transform, ...stretchOf(edit) })),
    warnings: warnings.map(problemOf),
    matches: report.matches?.map(stretchOf),
    error: error && problemOf(error),
  });
}

/** By `language@edition` and `library@version`, in the order of those names. */
export function editionTotals(
  files: readonly Pick<FileResult, "language" | "from" | "libraries">[],
): Record<string, number> {
  const totals: Record<string, number> = {};
  const names = files
    .flatMap(({ language, from, libraries = [] }) => [{ library: language, from }, ...libraries])
    .flatMap(({ library, from }) => (from === undefined ? [] : `${library}@${from}`));
  for (const name of names.sort()) totals[name] = (totals[name] ?? 0) + 1;
  return totals;
}

function evidenceOf({ kind, detail, manifest, line, column }: PlacedEvidence): EditionEvidence {
  return present({ kind, detail, manifest, line, column });
}

function stretchOf({ start, end, startsAt, endsAt, text }: Match): Omit<ReportedEdit, "transform"> {
  return {
    start,
    end,
    line: startsAt.line,
    column: startsAt.column,
    endLine: endsAt.line,
    endColumn: endsAt.column,
    text,
  };
}

function problemOf({ message, advice, transform, isBlocker, line, column }: Diagnostic): Problem {
  return present({ message, advice, transform, blocker: isBlocker, line, column });
}

/** Drops the fields without a value, as JSON does. */
function present<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

import { applyEdits, orderEdits } from "../../engine/edits.js";
import { SourceError } from "../../engine/errors.js";
import { IgnoredLines, isIgnoredFile } from "../../engine/ignore-comments.js";
import { comments } from "../../engine/plain-text.js";
import type { LanguagePlan } from "../../engine/plan.js";
import { type Diagnostic, LineIndex } from "../../engine/positions.js";
import type { GovernedFile, ManifestError, ManifestUpdate, Workspace } from "../../engine/project.js";
import { bareReport, errorReport, failed, type FileReport } from "../../engine/report.js";
import { withRequirements } from "../../engine/dependencies.js";
import type { Treatment } from "../options.js";
import { relativePath } from "../paths.js";
import { type Proposal, propose } from "../proposal.js";
import type { Original } from "../files/read.js";
import type { Place } from "../walk/walk.js";

/** A manifest that may follow its files to the target. */
export interface Manifest extends Place {
  /** As the language names it: maybe a link, beside the files that it governs. */
  readonly named: string;
  /** The folder of the whole build, if it may govern any file there. */
  readonly reach?: string;
  readonly plan: LanguagePlan;
  /** It may follow its files to the target of their language. */
  readonly followsEdition?: boolean;
  /** The version that it is to require, by library. */
  readonly requirements: Map<string, string>;
  readonly original: Original;
  readonly files: { -readonly [Key in keyof GovernedFile]: GovernedFile[Key] }[];
  /** How many of its files have yet to be reported. */
  waiting: number;
  /** It lies in the given paths, and is not ignored. */
  readonly isCovered: boolean;
  /** Why it must stay as it is. */
  obstacle?: string;
}

/** The names of the counts that a manifest must still hear of. */
export interface Debt {
  readonly manifest: Manifest;
  readonly counts: readonly string[];
}

/** What becomes of a manifest whose files are done. Nothing, if there is nothing to do or to say. */
export function proposeUpdate(
  manifest: Manifest,
  owed: readonly string[],
  workspace: Workspace,
  treatment: Treatment,
): Proposal | undefined {
  const { plan, original } = manifest;
  const source = { path: manifest.named, text: original.text };
  const untouched = { ...bareReport(manifest.path, "unchanged"), language: plan.language.name };
  // The files that an unfinished run wrote have one stand-in.
  const earlier = {
    path: manifest.named,
    project: undefined,
    counts: Object.fromEntries(owed.map((name) => [name, 1])),
  };
  const files = owed.length > 0 ? [...manifest.files, earlier] : manifest.files;
  let update: ManifestUpdate | undefined;
  try {
    if (manifest.followsEdition) update = plan.language.project?.update(source, files, plan, workspace);
    if (plan.dependencies && manifest.requirements.size > 0) {
      update = withRequirements(source, update, manifest.requirements, plan.dependencies);
    }
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return { report: failed(untouched, diagnosticOf(original.text, error)) };
  }
  if (!update) return undefined;
  const lines = new LineIndex(original.text);
  const ignored = new IgnoredLines({ comments }, source);
  const warnings = (update.warnings ?? [])
    .filter(({ offset }) => !ignored.touchedBy({ start: offset, end: offset }))
    .map(({ offset, ...words }) => lines.diagnostic(offset, words));
  const report = { ...untouched, warnings };
  const edits = orderEdits(update.edits.map((edit) => ({ ...edit, transform: "manifest" }))).filter(
    ({ start, end, text }) => text !== original.text.slice(start, end),
  );
  if (edits.length === 0) return warnings.length > 0 ? { report } : undefined;
  const isKept = isIgnoredFile({ comments }, source) || edits.some((edit) => ignored.touchedBy(edit));
  const obstacle = isKept ? "a comment in it says so" : manifest.obstacle;
  if (obstacle === undefined || (update.isEssential && manifest.isCovered && !isKept)) {
    const text = applyEdits(original.text, edits);
    return propose({ ...report, outcome: "changed" }, original, { text, edits }, treatment);
  }
  const heldBack = { reason: obstacle, instruction: update.instruction };
  if (update.isEssential && !isKept) {
    const message = `the build fails on the target until this changes, but ${obstacle}`;
    const advice = `Take it into the run, or ${update.instruction} by hand.`;
    warnings.push({ ...lines.diagnostic(edits[0]?.start ?? 0, { message, advice }), isBlocker: true });
  }
  return { report: { ...report, outcome: "skipped", skipped: "held-back", heldBack } };
}

/** The report of a manifest that cannot be read. */
export function brokenManifest({ manifest, fault }: ManifestError, language: string, cwd: string): FileReport {
  return { ...errorReport(relativePath(cwd, manifest.path), diagnosticOf(manifest.text, fault)), language };
}

function diagnosticOf(text: string, { offset, message, advice }: SourceError): Diagnostic {
  return new LineIndex(text).diagnostic(offset, { message, advice: advice ?? "Fix the manifest, then run again." });
}

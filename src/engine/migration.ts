import type { NamedEdit } from "./edits.js";
import type { Evidence } from "./language.js";
import type { Diagnostic, PlacedEdit, Position } from "./positions.js";
import type { LibraryVersion } from "./upgrades.js";

export type Outcome = "changed" | "unchanged" | "skipped" | "error";

/** Evidence with its offset turned into a position. */
export type PlacedEvidence = Omit<Evidence, "offset"> & Partial<Position>;

/** What a search found. Its `text` is the source's. */
export type Match = Omit<PlacedEdit, "transform">;

/** What became of one source text. It is plain data, and all of its positions are in the original text. */
export interface Migration {
  readonly outcome: Outcome;
  readonly language: string;
  /** The edition that the file was in, unless it failed or opted out before that was known. */
  readonly from?: string;
  readonly evidence?: PlacedEvidence;
  /** The edition that the file asks to move to. */
  readonly wish?: { readonly edition: string; readonly evidence: PlacedEvidence };
  /** The edition that it is in now. */
  readonly to?: string;
  /** One for each pack of the run. */
  readonly libraries?: readonly LibraryVersion[];
  /** The original, unless the outcome is "changed". */
  readonly text: string;
  /** Ordered. Applied to the original, they give `text`. */
  readonly edits: readonly NamedEdit[];
  readonly warnings: readonly Diagnostic[];
  /** In source order, if a search found any. */
  readonly matches?: readonly Match[];
  readonly notices: readonly string[];
  readonly counts: Readonly<Record<string, number>>;
  /** What changes in it that must change in other files too. */
  readonly ties?: readonly string[];
  readonly skipped?: "ignore-comment" | "newer";
  readonly error?: Diagnostic;
}

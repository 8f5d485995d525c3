import type { FileReport, RunSummary, SkipReason } from "../engine/report.js";

/** Sums up reports, so that a run need not keep them. */
export class Tally {
  readonly #outcomes = { changed: 0, unchanged: 0, skipped: 0, error: 0 };
  readonly #skipped: Partial<Record<SkipReason, number>> = {};
  readonly #notices: Set<string>;
  readonly #counts = new Map<string, number>();
  readonly #changes = new Map<string, number>();
  readonly #heldBack: RunSummary["heldBack"][number][] = [];
  readonly #moved: string[] = [];
  #warnings = 0;
  #blockers = 0;
  #matches = 0;

  /** Takes the notices that belong to no report. */
  constructor(notices: readonly string[] = []) {
    this.#notices = new Set(notices);
  }

  add({ path, outcome, skipped, warnings, matches = [], notices, counts, heldBack, changedBy = [] }: FileReport): void {
    this.#outcomes[outcome]++;
    if (skipped) this.#skipped[skipped] = (this.#skipped[skipped] ?? 0) + 1;
    this.#warnings += warnings.length;
    this.#blockers += warnings.filter(({ isBlocker }) => isBlocker).length;
    this.#matches += matches.length;
    for (const notice of notices) this.#notices.add(notice);
    for (const [name, amount] of Object.entries(counts)) this.#counts.set(name, (this.#counts.get(name) ?? 0) + amount);
    for (const name of changedBy) this.#changes.set(name, (this.#changes.get(name) ?? 0) + 1);
    if (changedBy.includes("manifest")) this.#moved.push(path);
    if (heldBack) this.#heldBack.push({ path, ...heldBack });
  }

  get totals(): Omit<RunSummary, "dryRun" | "interrupted" | "transforms"> {
    return {
      outcomes: this.#outcomes,
      changes: this.#changes,
      skipped: this.#skipped,
      warnings: this.#warnings,
      blockers: this.#blockers,
      ...(this.#matches > 0 && { matches: this.#matches }),
      notices: [...this.#notices],
      counts: Object.fromEntries(this.#counts),
      movedManifests: this.#moved,
      heldBack: this.#heldBack,
    };
  }
}

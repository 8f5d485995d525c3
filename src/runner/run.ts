import fs from "node:fs";
import { summariesOf } from "../engine/plan.js";
import { errorReport, type FileReport, type Reporter, type RunSummary } from "../engine/report.js";
import { proposalsFor } from "./workers/dispatch.js";
import { batchesOf } from "./projects/batches.js";
import { UndoLog } from "./projects/undo-log.js";
import { testRules } from "./rules/examples.js";
import { Manifests } from "./projects/manifests.js";
import type { Task } from "./migrate-file.js";
import type { Installation, RunOptions } from "./options.js";
import type { Proposal } from "./proposal.js";
import { sizeOf } from "./files/read.js";
import { ReportQueue } from "./report-queue.js";
import { Review } from "./review.js";
import { setUp } from "./setup.js";
import { Surveys } from "./projects/surveys.js";
import { Tally } from "./tally.js";
import { noticesOf } from "./walk/notices.js";
import { type Place, Walk } from "./walk/walk.js";
import { type Outcome, outcomesOf } from "./outcomes.js";
import type { Replacement } from "./files/replacement.js";
import { commit } from "./files/write.js";

/** Migrates the files under some paths. A file that fails is reported; a bad request throws a `UsageError`. */
export async function run(installation: Installation, given: RunOptions, reporter: Reporter): Promise<RunSummary> {
  const options = { ...given, cwd: fs.realpathSync.native(given.cwd) };
  const { cwd, request, dryRun, detail, signal, reviewer } = options;
  if (options.testRules) return testRules(installation.registry, options.testRules, cwd, reporter);
  const setup = await setUp(installation, request, options);
  const { plan } = setup;
  let walk = new Walk(plan, options);
  // The walk has read manifests that may have been taken back.
  if (plan.some(({ upgrades }) => upgrades.length > 0) && UndoLog.recover(walk, options))
    walk = new Walk(plan, options);
  const manifests = new Manifests(setup, walk, options);
  const batches = batchesOf(manifests, cwd);
  const surveys = new Surveys(setup, walk, options);
  const tasks = manifests.placed.map(({ absolute, path, project, libraries, plan }): Task => ({
    absolute,
    path,
    project,
    libraries,
    size: sizeOf(absolute),
    language: plan.language.name,
    cost: plan.language.cost,
  }));

  const tally = new Tally(noticesOf(walk, plan, manifests, cwd));
  const refusals = [...walk.refused.map(({ path, error }) => errorReport(path, error)), ...manifests.refusals];
  const queue = new ReportQueue([...tasks, ...manifests.pending, ...refusals], (report) => {
    tally.add(report);
    reporter.file(report);
  });
  for (const report of refusals) queue.settle(report.path, report);

  const review = new Review<Outcome>(reviewer);
  let done = 0;
  let hasDeclinedTies = false;
  const isStopped = (): boolean => review.hasQuit || signal?.aborted === true;

  /** Takes files that change together, or one alone. */
  async function finishFiles(files: readonly Outcome[]): Promise<void> {
    const decided = await review.decide(files.map(({ proposal }) => proposal));
    const due = files.flatMap(({ task, proposal, flushed }) => {
      const outcome = decided(proposal);
      // Under review, only the tied files need the journal, so that declining them leaves none behind.
      if (outcome.rewrite && (!reviewer || proposal.report.ties)) surveys.secure(task.language);
      if (outcome !== proposal && proposal.report.ties) hasDeclinedTies = true;
      const debts = dryRun || outcome !== proposal ? [] : manifests.debtsOf(task.absolute, proposal.report.counts);
      for (const debt of debts) surveys.owe(debt);
      const report = carryOut(task, outcome, flushed) ?? outcome.report;
      done++;
      reporter.progress?.(done, tasks.length);
      return manifests.record(report, task.absolute);
    });
    for (const manifest of due) {
      const update = manifests.updateOf(manifest, surveys.owedTo(manifest));
      manifests.conclude(manifest, carryOut(manifest, update && (await review.decide([update]))(update)));
    }
  }

  /** Gives the final report, unless the proposal must wait for others. */
  function carryOut(place: Place, proposal: Proposal | undefined, flushed?: Replacement): FileReport | undefined {
    const batch = batches.get(place.absolute);
    const report = batch ? undefined : proposal && commit(place.absolute, proposal, flushed);
    for (const each of batch?.hold({ place, proposal }) ?? [{ path: place.path, report }])
      queue.settle(each.path, each.report);
    return report;
  }

  const shared = { cwd, paths: walk.roots, dryRun, detail, surveys: surveys.facts };
  const proposals = proposalsFor(tasks, shared, setup, options);
  const isWrittenAtOnce = ({ absolute }: Task): boolean => !dryRun && !reviewer && !batches.has(absolute);
  try {
    for await (const outcome of outcomesOf(tasks, proposals, isWrittenAtOnce)) {
      if (isStopped()) break;
      if (!review.postpones(outcome)) await finishFiles([outcome]);
    }
    for (const files of review.tied.values()) if (!isStopped()) await finishFiles(files);
  } finally {
    queue.flush();
  }

  const interrupted = done < tasks.length || review.hasQuit;
  const isUnrepeatable = [...batches.values()].some(({ isLoose }) => isLoose);
  const summary = { ...tally.totals, dryRun, interrupted, isUnrepeatable, transforms: summariesOf(plan) };
  if (!dryRun && !interrupted && !hasDeclinedTies && summary.outcomes.error === 0) surveys.close();
  reporter.finish(summary);
  return summary;
}

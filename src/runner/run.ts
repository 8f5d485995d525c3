import fs from "node:fs";
import { summariesOf } from "../engine/plan.js";
import { errorReport, type Reporter, type RunSummary } from "../engine/report.js";
import { proposalsFor } from "./workers/dispatch.js";
import { proposeUpdate } from "./projects/manifest-update.js";
import { Manifests } from "./projects/manifests.js";
import type { Task } from "./migrate-file.js";
import type { Installation, RunOptions } from "./options.js";
import type { Proposal } from "./proposal.js";
import { sizeOf } from "./files/read.js";
import { ReportQueue } from "./report-queue.js";
import { setUp } from "./setup.js";
import { Surveys } from "./projects/surveys.js";
import { Tally } from "./tally.js";
import { noticesOf } from "./walk/notices.js";
import { Walk } from "./walk/walk.js";
import { commit } from "./files/write.js";

/** Migrates the files under some paths. A file that fails is reported; a bad request throws a `UsageError`. */
export async function run(installation: Installation, given: RunOptions, reporter: Reporter): Promise<RunSummary> {
  const options = { ...given, cwd: fs.realpathSync.native(given.cwd) };
  const { cwd, request, dryRun, detail, signal } = options;
  const setup = await setUp(installation, request, options);
  const { plan } = setup;
  const walk = new Walk(plan, options);
  const manifests = new Manifests(setup, walk, options);
  const surveys = new Surveys(setup, walk, options);
  const tasks = manifests.placed.map(({ absolute, path, project, plan }): Task => ({
    absolute,
    path,
    project,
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

  function finishFile(task: Task, proposal: Proposal): void {
    if (proposal.rewrite) surveys.secure(task.language);
    const report = commit(task.absolute, proposal);
    queue.settle(task.path, report);
    for (const manifest of manifests.record(report, task.absolute)) {
      const update = proposeUpdate(manifest, options);
      queue.settle(manifest.path, update && commit(manifest.absolute, update));
    }
  }

  const shared = { cwd, paths: walk.roots, dryRun, detail, surveys: surveys.facts };
  const proposals = proposalsFor(tasks, shared, setup, options);
  let done = 0;
  try {
    for await (const proposal of proposals) {
      const task = tasks[done];
      if (!task || signal?.aborted) break;
      finishFile(task, proposal);
      done++;
      reporter.progress?.(done, tasks.length);
      // Signals and a closed pipe are only heard between turns of the event loop.
      await new Promise(setImmediate);
    }
  } finally {
    queue.flush();
  }

  const summary = { ...tally.totals, dryRun, interrupted: done < tasks.length, transforms: summariesOf(plan) };
  if (!dryRun && !summary.interrupted && summary.outcomes.error === 0) surveys.close();
  reporter.finish(summary);
  return summary;
}

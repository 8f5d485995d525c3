import fs from "node:fs";
import path from "node:path";
import { governorOf } from "../engine/companions.js";
import { loneSurvey } from "../engine/lone-survey.js";
import { planFor, summariesOf } from "../engine/plan.js";
import { ManifestError } from "../engine/project.js";
import type { Reporter, RunSummary } from "../engine/report.js";
import { proposalsFor } from "./workers/dispatch.js";
import { IgnoreRules } from "./walk/ignore-rules.js";
import { Libraries } from "./projects/libraries.js";
import { locatorIn } from "./projects/locator.js";
import { brokenManifest } from "./projects/manifest-update.js";
import type { Installation, RunOptions } from "./options.js";
import { relativePath, withLinksResolved } from "./paths.js";
import type { Proposal } from "./proposal.js";
import { originalOf } from "./files/read.js";
import { type Setup, setUp } from "./setup.js";
import { Tally } from "./tally.js";
import { CachedWorkspace } from "./projects/workspace.js";

/** A file's content that is not on disk, as an editor holds it. */
interface UnsavedFile {
  readonly name: string;
  readonly content: Uint8Array;
}

/** Migrates a buffer under the manifests and ignore rules around its name. It writes nothing. */
export async function runBuffer(
  installation: Installation,
  given: RunOptions,
  file: UnsavedFile,
  reporter: Reporter,
): Promise<RunSummary & { readonly content: Uint8Array }> {
  const options = { ...given, cwd: fs.realpathSync.native(given.cwd) };
  const setup = await setUp(installation, options.request, options);
  const tally = new Tally();
  let { content } = file;
  for await (const { report, rewrite } of proposalsOn(file, setup, options)) {
    tally.add(report);
    reporter.file(report);
    content = rewrite?.after ?? content;
  }
  const summary = { ...tally.totals, dryRun: true, interrupted: false, transforms: summariesOf(setup.plan) };
  reporter.finish(summary);
  return { ...summary, content };
}

async function* proposalsOn(
  { name, content }: UnsavedFile,
  setup: Setup,
  options: RunOptions,
): AsyncGenerator<Proposal> {
  const { cwd, detail } = options;
  const absolute = withLinksResolved(path.resolve(cwd, name));
  const plan = planFor(setup.plan, name);
  if (!plan || IgnoreRules.leaveOut(absolute, options)) return;
  const place = { absolute, path: relativePath(cwd, absolute) };
  const language = plan.language.name;
  const workspace = new CachedWorkspace([]);
  const placement = locatorIn(workspace, { onlyReads: false })(absolute, governorOf(plan).language);
  if (placement instanceof ManifestError) return yield { report: brokenManifest(placement, language, cwd) };
  const stated = new Libraries(workspace, cwd).over(absolute, plan) ?? {};
  if (stated instanceof ManifestError) return yield { report: brokenManifest(stated, language, cwd) };
  // No manifest follows a buffer.
  const libraries = Object.fromEntries(
    Object.entries(stated).map(([name, { bounds }]) => [name, { bounds, markers: [] }]),
  );

  const surveys = new Map([[language, loneSurvey(plan, { path: place.path, text: originalOf(content).text })]]);
  const task = { ...place, language, project: placement.project, libraries, size: content.length, content };
  yield* proposalsFor([task], { cwd, paths: [], dryRun: false, detail, surveys }, setup, { ...options, jobs: 1 });
}

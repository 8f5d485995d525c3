import { migrateTextAsync } from "../engine/migrate-text.js";
import type { Plan } from "../engine/plan.js";
import { errorReport } from "../engine/report.js";
import type { Neighbours } from "../engine/surroundings.js";
import { binaryFault } from "./files/binary.js";
import type { Treatment } from "./options.js";
import { relativePath } from "./paths.js";
import type { Standings } from "./projects/libraries.js";
import { DiskNeighbours, type Site } from "./projects/neighbours.js";
import { type Proposal, propose } from "./proposal.js";
import { checkSize, type Original, originalOf, readOriginal, TooLargeError } from "./files/read.js";
import type { Planned } from "./setup.js";
import { causeOf } from "./system-errors.js";
import type { Place } from "./walk/walk.js";

/** One file's work, as plain data. */
export interface Task extends Place {
  readonly language: string;
  readonly project: unknown;
  readonly libraries?: Standings;
  /** In bytes. */
  readonly size: number;
  /** Its language's `cost`. */
  readonly cost?: number;
  /** Stands in for what is on disk. */
  readonly content?: Uint8Array;
}

/** What all the tasks of a run share, as plain data. */
export interface Shared extends Site, Treatment {
  /** The fact of each language's survey. */
  readonly surveys: ReadonlyMap<string, unknown>;
}

/** Reads and migrates one file. It writes nothing. */
export type FileMigrator = (task: Task) => Promise<Proposal>;

/** Each thread makes one for a run. */
export function fileMigrator(planned: Planned, shared: Shared): FileMigrator {
  const neighbours = new DiskNeighbours(planned, shared);
  return (task) => migrateFile(planned.plan, task, shared, neighbours);
}

async function migrateFile(plan: Plan, task: Task, shared: Shared, neighbours: Neighbours): Promise<Proposal> {
  const { path, language, project, libraries } = task;
  const languagePlan = plan.find((entry) => entry.language.name === language);
  if (!languagePlan) throw new Error(`the plan has no language ${language}`);
  let original: Original;
  try {
    if (task.content) checkSize(task.size);
    original = task.content ? originalOf(task.content) : readOriginal(task.absolute, task.size);
  } catch (error) {
    const message = `cannot read the file: ${causeOf(error)}`;
    const remedy = error instanceof TooLargeError ? "Split it" : "Make it readable";
    const advice = `${remedy}, or leave it out with --ignore-pattern.`;
    return { report: { ...errorReport(path, { message, advice }), language } };
  }

  const source = { path, text: original.text, encoding: original.encoding };
  const survey = shared.surveys.get(language);
  const migration = await migrateTextAsync(languagePlan, source, { project, libraries, neighbours, survey });
  const binary = binaryFault(languagePlan.language, source, migration);
  if (binary) return { report: { ...errorReport(path, binary), language } };
  const { text, edits, ...facts } = migration;
  const report = { path, ...facts };
  if (facts.evidence?.manifest) {
    report.evidence = { ...facts.evidence, manifest: relativePath(shared.cwd, facts.evidence.manifest) };
  }
  return text === source.text ? { report } : propose(report, original, { text, edits }, shared);
}

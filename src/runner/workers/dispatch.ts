import { availableParallelism } from "node:os";
import { messageOf } from "../../engine/errors.js";
import { errorReport } from "../../engine/report.js";
import type { Chunk } from "./chunk-handler.js";
import { fileMigrator, type Shared, type Task } from "../migrate-file.js";
import type { Supervision } from "../options.js";
import { Pool } from "./pool.js";
import type { Proposal } from "../proposal.js";
import { type Schedule, scheduleOf } from "./schedule.js";
import type { Setup } from "../setup.js";
import { allowing, defaultTimeLimit, loadTimeLimit, TimeLimitError, withinTime } from "./time-limit.js";

/** Enough to keep the workers busy behind a slow chunk, and few enough that results do not pile up. */
const CHUNKS_AHEAD_PER_WORKER = 4;

/** Yields one proposal for each task, in order, from workers or from this thread. */
export async function* proposalsFor(
  tasks: readonly Task[],
  shared: Shared,
  setup: Setup,
  { jobs, timeout, signal }: Supervision,
): AsyncGenerator<Proposal> {
  const { request, worker, place } = setup;
  const migrateFile = fileMigrator(setup, shared);
  const workersPerCore = Math.ceil(Math.min(jobs ?? 1, tasks.length) / availableParallelism());
  const secondsFor = (task: Task): number => timeout ?? workersPerCore * defaultTimeLimit(task.size);
  if (place === "this thread") {
    for (const task of tasks) {
      yield withinTime(allowing(secondsFor(task)), () => migrateFile(task)).catch((error: unknown) => {
        if (error instanceof TimeLimitError) return lost(task, error);
        throw error;
      });
    }
    return;
  }
  const schedule = scheduleOf(tasks, jobs, place === "workers");
  if (!schedule) {
    for (const task of tasks) yield migrateFile(task);
    return;
  }
  const pool = await Pool.start(worker, schedule.workers, signal);
  try {
    yield* inOrder(schedule, submitterTo(pool, { request, shared }, loadTimeLimit(timeout), secondsFor));
  } finally {
    await pool.close();
  }
}

/** Never rejects: a file that brings its worker down gets an error of its own. */
type Submit = (tasks: readonly Task[]) => Promise<Proposal[]>;

async function* inOrder({ workers, chunks }: Schedule, submit: Submit): AsyncGenerator<Proposal> {
  const running: Promise<Proposal[]>[] = [];
  for (const chunk of chunks) {
    running.push(submit(chunk));
    if (running.length >= workers * CHUNKS_AHEAD_PER_WORKER) yield* (await running.shift()) ?? [];
  }
  for (const proposals of running) yield* await proposals;
}

function submitterTo(
  pool: Pool,
  common: Pick<Chunk, "request" | "shared">,
  secondsToLoad: number,
  secondsFor: (task: Task) => number,
): Submit {
  return async function submit(tasks): Promise<Proposal[]> {
    const cursor = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const stage = (): number => Atomics.load(cursor, 0);
    const chunk: Chunk = { ...common, tasks, cursor };
    try {
      return await pool.run<Proposal[]>("default", chunk, {
        seconds: [secondsToLoad, ...tasks.map(secondsFor)],
        stage,
      });
    } catch (error) {
      if (pool.hasEnded || tasks.length === 1) return tasks.map((task) => lost(task, error));
      // Workers write nothing, so it is safe to try each file alone. A death may be the late work of an earlier file,
      // but a hang is known by its file, and is not waited for twice.
      const hung = error instanceof TimeLimitError ? tasks[stage() - 1] : undefined;
      return (await Promise.all(tasks.map((task) => (task === hung ? [lost(task, error)] : submit([task]))))).flat();
    }
  };
}

function lost({ path, language }: Task, error: unknown): Proposal {
  const diagnostic =
    error instanceof TimeLimitError
      ? {
          message: `this file timed out: ${error.message}`,
          advice: "The file was left as it was. If its transforms need longer, raise --timeout.",
        }
      : { message: `the worker died on this file: ${messageOf(error)}`, advice: "The file was left as it was." };
  return { report: { ...errorReport(path, diagnostic), language } };
}

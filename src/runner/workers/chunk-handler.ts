import type { Registry } from "../../engine/language.js";
import { type FileMigrator, fileMigrator, type Shared, type Task } from "../migrate-file.js";
import type { RunRequest } from "../options.js";
import type { Proposal } from "../proposal.js";
import { setUpHere } from "../setup.js";

/** What the main thread sends to a worker. */
export interface Chunk {
  readonly request: RunRequest;
  readonly shared: Shared;
  readonly tasks: readonly Task[];
  /** The task under way, counted from 1, or 0 while modules load. The main thread can read it even if the worker hangs. */
  readonly cursor: Int32Array;
}

/** The function that a worker runs for each chunk. A worker serves one run, so it makes its plan once. */
export function chunkHandler(registry: Registry): (chunk: Chunk) => Promise<Proposal[]> {
  let migrateFile: FileMigrator | undefined;
  return async ({ request, shared, tasks, cursor }) => {
    migrateFile ??= fileMigrator(await setUpHere(registry, request), shared);
    const proposals: Proposal[] = [];
    for (const [index, task] of tasks.entries()) {
      Atomics.store(cursor, 0, index + 1);
      proposals.push(await migrateFile(task));
    }
    return proposals;
  };
}

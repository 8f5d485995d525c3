// Lets the disk flush many files at once while later ones are still being migrated.
import type { Replacement } from "./files/replacement.js";
import { flushAhead } from "./files/write.js";
import type { Task } from "./migrate-file.js";
import type { Proposal } from "./proposal.js";

/** Each holds a file open. */
const MAX_FLUSHING = 32;

export interface Outcome {
  readonly task: Task;
  readonly proposal: Proposal;
  /** The proposal's new bytes, already on the disk. They are discarded if the next outcome is asked for first. */
  readonly flushed?: Replacement;
}

/** Takes one proposal for each task, and yields each in order as soon as it is ready. */
export async function* outcomesOf(
  tasks: readonly Task[],
  proposals: AsyncGenerator<Proposal>,
  isWrittenAtOnce: (task: Task) => boolean,
): AsyncGenerator<Outcome> {
  const flushing: Promise<Outcome>[] = [];
  const prepare = async (task: Task, proposal: Proposal): Promise<Outcome> => {
    const { rewrite } = proposal;
    return {
      task,
      proposal,
      flushed: rewrite && isWrittenAtOnce(task) ? await flushAhead(task.absolute, rewrite) : undefined,
    };
  };
  let taken = 0;
  let coming: Promise<IteratorResult<Proposal>> | undefined;
  try {
    while (taken < tasks.length || flushing.length > 0) {
      if (taken < tasks.length && flushing.length < MAX_FLUSHING) coming ??= proposals.next();
      const first = await Promise.race([flushing[0], coming].filter((each) => each !== undefined));
      if ("task" in first) {
        yield first;
        first.flushed?.discard();
        void flushing.shift();
      } else {
        if (first.done) return;
        flushing.push(prepare(tasks[taken++] as Task, first.value));
        coming = undefined;
        // Signals, a closed pipe and the disk are only heard between turns of the event loop.
        await new Promise(setImmediate);
      }
    }
  } finally {
    for (const { flushed } of await Promise.all(flushing)) flushed?.discard();
    await proposals.return(undefined);
  }
}

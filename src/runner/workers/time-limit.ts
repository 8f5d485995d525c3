const DEFAULT_SECONDS_PER_MEGABYTE = 15;
const TICKS_PER_SECOND = 4;

export class TimeLimitError extends Error {
  constructor(seconds: number) {
    super(`it ran past the time limit of ${seconds} s`);
  }
}

/** The seconds that a file may take, unless `--timeout` says otherwise. */
export function defaultTimeLimit(bytes = 0): number {
  return DEFAULT_SECONDS_PER_MEGABYTE * Math.max(1, Math.ceil(bytes / 1e6));
}

/** The seconds that a custom module may take to load. `--timeout` is for files, so it can only lengthen them. */
export function loadTimeLimit(timeout = 0): number {
  return Math.max(timeout, defaultTimeLimit());
}

/** Work in stages, such as the files of a chunk. */
export interface Allowance {
  /** For each stage. */
  readonly seconds: readonly number[];
  /** The index of the one under way. */
  stage(): number;
}

/**
 * Rejects with a `TimeLimitError` once a stage overruns, and aborts the work's signal. It counts ticks and reads no
 * clock, so the time that the process spends suspended, or waiting for a pager to read its output, is not charged.
 */
export function withinTime<Result>(
  { seconds, stage }: Allowance,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const overrun = new AbortController();
  let timer: NodeJS.Timeout;
  let current = stage();
  let ticks = 0;
  return new Promise<Result>((resolve, reject) => {
    timer = setInterval(() => {
      const latest = stage();
      ticks = latest === current ? ticks + 1 : 0;
      current = latest;
      const limit = seconds[current] ?? Infinity;
      if (ticks < limit * TICKS_PER_SECOND) return;
      reject(new TimeLimitError(limit));
      overrun.abort();
    }, 1000 / TICKS_PER_SECOND);
    work(overrun.signal).then(resolve, reject);
  }).finally(() => clearInterval(timer));
}

/** The allowance of work in one stage. */
export function allowing(seconds: number): Allowance {
  return { seconds: [seconds], stage: () => 0 };
}

import { spawnSync } from "node:child_process";

/** Node reads extra certificates at every start, which can take longer than the start itself and would blur a ratio. */
const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/**
 * One side of a comparison: a whole process, which must exit with its `status`, or 0. `reset` comes before each run, and is not timed.
 *
 * @typedef {{ label: string, command: string[], cwd: string, input?: string, reset?: () => void, status?: number }} Contender
 */

/**
 * Runs the contenders in turn, round after round, so that a busy spell of the machine falls on all of them.
 *
 * @param {Contender[]} contenders
 * @returns {{ seconds: number, megabytes: number }[]} the median time and the highest peak memory of each
 */
export function measure(contenders, rounds) {
  const runs = Array.from({ length: rounds }, () => contenders.map(runOnce));
  return contenders.map((_, index) => ({
    seconds: median(runs.map((round) => round[index].seconds)),
    megabytes: Math.max(...runs.map((round) => round[index].megabytes)),
  }));
}

/** GNU time reports the peak resident memory of the largest process, threads included, as the last line of stderr. */
function runOnce({ label, command, cwd, input, reset, status: expected = 0 }) {
  reset?.();
  const started = performance.now();
  const { status, stderr, error } = spawnSync("time", ["--format=\n%M", ...command], {
    cwd,
    input,
    env: ENV,
    stdio: ["pipe", "ignore", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - started) / 1000;
  if (error) throw new Error("The benchmark needs GNU time on the PATH (the package `time`).", { cause: error });
  if (status !== expected) throw new Error(`${label} exited with ${status}:\n${stderr}`);
  const kibibytes = Number(stderr.trimEnd().split("\n").at(-1));
  return { seconds, megabytes: (kibibytes * 1024) / 1e6 };
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

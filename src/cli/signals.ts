import { constants } from "node:os";

const STATUS_AFTER_SIGNAL = 128;

/** Lets a signal stop the run between two files, so that no temporary file stays. The result then delivers it. */
export function deferSignals(stop: AbortController): () => void {
  const isWindows = process.platform === "win32";
  const signals: NodeJS.Signals[] = ["SIGINT", "SIGHUP", isWindows ? "SIGBREAK" : "SIGTERM"];
  const defer = (signal: NodeJS.Signals): void => stop.abort(signal);
  for (const signal of signals) process.once(signal, defer);
  return () => {
    for (const signal of signals) process.off(signal, defer);
    if (!stop.signal.aborted) return;
    const signal = stop.signal.reason as NodeJS.Signals;
    // Windows reports these events, but a process cannot send them.
    if (isWindows) process.exit(STATUS_AFTER_SIGNAL + constants.signals[signal]);
    else process.kill(process.pid, signal);
  };
}

import { onDemand } from "../runner/on-demand.js";

/** V8 complains on stderr of a flag that it does not know. This is the last Node known to have ours. */
const LAST_CHECKED_NODE = 24;
/** A shorter run would only pay for loading `node:v8`. */
const SHORT_RUN_MS = 50;
const FLAGS = ["--max-inlined-bytecode-size-cumulative=150", "--heap-growing-percent=50"];

/**
 * A parser keeps meeting new syntax, and each time V8 compiles anew all that it had inlined around that place. With
 * less inlining, the code is fast sooner. V8 would also let the heap grow to four times what is in use. Both hold for
 * the whole process, so they are not for the library.
 */
export function tuneV8(): void {
  if (Number.parseInt(process.versions.node) > LAST_CHECKED_NODE) return;
  const tune = (): void => FLAGS.forEach((flag) => onDemand("node:v8").setFlagsFromString(flag));
  setTimeout(tune, SHORT_RUN_MS).unref();
}

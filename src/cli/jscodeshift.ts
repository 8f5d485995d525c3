// Turns what jscodeshift's users type into our settings.
import fs from "node:fs";
import { UsageError } from "../engine/errors.js";
import { type Channel, printable } from "../report/terminal.js";
import type { FlagValues } from "../runner/settings/flags.js";
import type { Settings } from "../runner/settings/settings.js";
import type { Streams } from "./streams.js";

/** Jscodeshift's switches that `--no-` turns off, where that is how we run anyway. */
const NEGATIONS = /^--no-(?:babel|dry|print|run-in-band|silent|stdin)$/;

export function withoutNegations(words: readonly string[]): string[] {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  return words.filter((word, index) => index > end || !NEGATIONS.test(word));
}

export async function settingsOf(
  flags: FlagValues,
  named: readonly string[],
  streams: Streams,
  stderr: Channel,
): Promise<Settings> {
  const paths = flags.stdin ? [...named, ...(await pathsOnStdin(flags, streams, stderr))] : named;
  return {
    ...(flags.gitignore && { "no-gitignore": false }),
    ...flags,
    ...(flags.dry && { "dry-run": true }),
    ...(flags.silent && { quiet: true }),
    ...((flags.stdin || paths.length > 0) && { paths }),
  };
}

/** A list from `git diff --name-only` also names deleted files, so a path that is not there is no error. */
async function pathsOnStdin(flags: FlagValues, { stdin }: Streams, stderr: Channel): Promise<string[]> {
  if (flags["stdin-filename"]) throw new UsageError("--stdin and --stdin-filename both read stdin", "Keep one.");
  const { text } = await import("node:stream/consumers");
  return (await text(stdin)).split(/\r?\n|\0/).filter((line) => {
    if (fs.existsSync(line)) return true;
    if (line && !flags.silent && !flags.quiet) stderr.write(`${printable(line)}: passed over, as it does not exist\n`);
    return false;
  });
}

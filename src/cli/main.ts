import manifest from "../../package.json" with { type: "json" };
import { messageOf, PlacedError, UsageError } from "../engine/errors.js";
import type { RunSummary } from "../engine/report.js";
import { formatDiagnostic, formatFailure } from "../report/diagnostics.js";
import { withoutCommands } from "../report/github.js";
import { formatList } from "../report/list.js";
import { type Channel, type Palette, PLAIN } from "../report/terminal.js";
import type { Installation, RunOptions } from "../runner/options.js";
import { run } from "../runner/run.js";
import { runBuffer } from "../runner/run-buffer.js";
import { setUp } from "../runner/setup.js";
import { causeOf } from "../runner/system-errors.js";
import { parseArguments } from "./arguments.js";
import { COMPLETION_REQUEST, COMPLETION_SCRIPT, completionsText } from "./completion.js";
import { helpText } from "./help.js";
import { checkInteractive, openDialogue } from "./interactive.js";
import { settingsOf } from "./jscodeshift.js";
import { presentationOf, printsSource } from "./presentation.js";
import { deferSignals } from "./signals.js";
import { openOutput, type Output, type Streams } from "./streams.js";
import { writingCommand } from "./writing-command.js";
import { withConfig } from "../runner/settings/run-options.js";
import type { Settings } from "../runner/settings/settings.js";

const EXIT = { done: 0, workFound: 1, failed: 2 };

interface Host {
  readonly installation: Installation;
  readonly streams: Streams;
  readonly stdout: Output;
  readonly stderr: Channel;
}

/** Runs the command on this process's arguments, and sets its exit status. */
export async function runAsProcess(installation: Installation): Promise<void> {
  // A process that ends before its run does must not look like a success.
  process.exitCode = EXIT.failed;
  process.exitCode = await main(process.argv.slice(2), installation, process);
}

/** Runs the command, and gives its exit status. */
export async function main(words: readonly string[], installation: Installation, streams: Streams): Promise<number> {
  const stdout = await openOutput(streams.stdout);
  const plainStderr = await openOutput(streams.stderr);
  const stderr = process.env.GITHUB_ACTIONS ? withoutCommands(plainStderr) : plainStderr;
  try {
    const status = await obey(words, { installation, streams, stdout, stderr });
    if (stdout.failure && stdout.failure.code !== "EPIPE") {
      throw new UsageError(`cannot write to stdout: ${causeOf(stdout.failure)}`, "The output is incomplete.");
    }
    return status;
  } catch (error) {
    stderr.write(failureText(error, stderr.palette ?? PLAIN));
    return EXIT.failed;
  }
}

async function obey(words: readonly string[], host: Host): Promise<number> {
  const { installation, streams, stdout } = host;
  if (words[0] === COMPLETION_REQUEST) {
    stdout.write(completionsText(words.slice(1), installation.registry, "MIGRATE_DESCRIBE" in process.env));
    return EXIT.done;
  }
  const { flags, paths } = parseArguments(words);
  const given = await settingsOf(flags, paths, streams, host.stderr);
  if (flags.help) stdout.write(await helpText(streams.stdout.columns));
  else if (flags.version) stdout.write(`${manifest.version}\n`);
  else if (flags.completion) stdout.write(COMPLETION_SCRIPT);
  else if (flags.list) await list(given, host);
  else if (flags["stdin-filename"]) return migrateStdin(flags["stdin-filename"], given, host);
  else {
    return withConfig(given, process.cwd(), (settings, options) =>
      migrateFiles(settings, options, host, writingCommand(words, given, settings)),
    );
  }
  return EXIT.done;
}

async function list(given: Settings, { installation, stdout }: Host): Promise<void> {
  const { registry, request } = await withConfig(given, process.cwd(), ({ editions, rules }, options) =>
    setUp(installation, { editions, wantedRules: { files: rules, shipped: true }, status: true }, options),
  );
  stdout.write(formatList(registry, request.packs ?? [], stdout.palette ?? PLAIN));
}

async function migrateFiles(
  settings: Settings,
  options: RunOptions,
  { installation, streams, stdout, stderr }: Host,
  command: string | undefined,
): Promise<number> {
  checkInteractive(settings, streams);
  const { reporter, detail } = presentationOf(settings, stdout, stderr, command);
  const stop = new AbortController();
  // With nobody to read the diff, as after `| head`, a dry run has nothing left to do. A writing run goes on.
  if (options.dryRun) streams.stdout.once("error", () => stop.abort());
  const resumeSignals = options.dryRun ? undefined : deferSignals(stop);
  const { signal } = stop;
  const dialogue = settings.interactive ? await openDialogue(streams.stdin, stderr, signal) : undefined;
  try {
    const summary = await run(installation, { ...options, detail, signal, reviewer: dialogue?.reviewer }, reporter);
    return exitStatusOf(summary, settings);
  } finally {
    dialogue?.close();
    resumeSignals?.();
  }
}

async function migrateStdin(name: string, given: Settings, host: Host): Promise<number> {
  const { installation, streams, stdout, stderr } = host;
  checkInteractive(given, streams);
  const { buffer } = await import("node:stream/consumers");
  let content: Uint8Array = await buffer(streams.stdin);
  try {
    if (given.paths)
      throw new UsageError("--stdin-filename takes no paths", "Pipe the file in, or leave the flag out.");
    return await withConfig(given, process.cwd(), async (settings, options) => {
      const { reporter, detail } = presentationOf(settings, stdout, stderr);
      const result = await runBuffer(installation, { ...options, detail }, { name, content }, reporter);
      content = result.content;
      return exitStatusOf(result, settings);
    });
  } finally {
    // After a failure too: an editor may put whatever is printed in the place of its buffer.
    if (printsSource(given)) stdout.write(content);
  }
}

function exitStatusOf({ outcomes, blockers, matches = 0, examples }: RunSummary, { check }: Settings): number {
  if (outcomes.error > 0) return EXIT.failed;
  return (check || examples !== undefined) && outcomes.changed + blockers + matches > 0 ? EXIT.workFound : EXIT.done;
}

function failureText(error: unknown, palette: Palette): string {
  if (error instanceof PlacedError) return formatDiagnostic(error.path, "error", error.diagnostic, palette);
  if (error instanceof UsageError) return formatFailure(error.message, error.advice, palette);
  return formatFailure(`internal error: ${messageOf(error)}`, "Please report this as a bug.", palette);
}

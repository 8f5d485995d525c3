// --interactive: shows each diff on the terminal, and asks whether to write it.
import { UsageError } from "../engine/errors.js";
import type { FileReport } from "../engine/report.js";
import { displayDiff } from "../report/diff.js";
import { type Channel, PLAIN, printable } from "../report/terminal.js";
import type { Reviewer } from "../runner/review.js";
import type { Settings } from "../runner/settings/settings.js";
import type { Streams } from "./streams.js";

const ANSWERS = ["yes", "no", "all", "quit"] as const;
const PROMPT = "[y]es, [n]o, [a]ll, [q]uit: ";

/** Each writes nothing, takes stdin, or leaves no diff to show. */
const RIVALS = ["dry-run", "check", "status", "stdin", "stdin-filename", "print"] as const;

export function checkInteractive(settings: Settings, streams: Streams): void {
  if (!settings.interactive) return;
  const { format = "diff" } = settings;
  const rival = format === "diff" ? RIVALS.find((name) => settings[name]) : `format ${format}`;
  if (rival) throw new UsageError(`--interactive does not go with --${rival}`, "Keep one.");
  if (!streams.stdin.isTTY || !streams.stderr.isTTY) {
    throw new UsageError("--interactive needs a terminal", "To see the changes without one, use --dry-run.");
  }
}

/** The end of input and the signal count as quit. */
export async function openDialogue(
  stdin: Streams["stdin"],
  terminal: Channel,
  signal: AbortSignal,
): Promise<{ reviewer: Reviewer; close(): void }> {
  const { createInterface } = await import("node:readline");
  // The terminal edits the line itself, so it is never left in raw mode, and Ctrl-C stays a signal.
  const input = createInterface({ input: stdin, terminal: false, signal });
  const lines = input[Symbol.asyncIterator]();
  const palette = terminal.palette ?? PLAIN;
  let acceptsAll = false;

  async function ask(question: string): Promise<(typeof ANSWERS)[number]> {
    for (;;) {
      terminal.write(`${palette.bold(printable(question))} ${PROMPT}`);
      const line = await lines.next();
      if (line.done) {
        terminal.write("\n");
        return "quit";
      }
      const word = line.value.trim().toLowerCase();
      const answer = ANSWERS.find((each) => word !== "" && each.startsWith(word));
      if (answer) return answer;
    }
  }

  const reviewer: Reviewer = async (changes) => {
    for (const { path, diff } of changes) {
      terminal.write(diff ? displayDiff(diff, palette) : `${printable(path)} changes, but has no diff in UTF-16\n`);
    }
    const answer = acceptsAll ? "all" : await ask(questionOn(changes));
    acceptsAll = answer === "all";
    return answer === "all" ? "yes" : answer;
  };
  return { reviewer, close: () => input.close() };
}

function questionOn(changes: readonly FileReport[]): string {
  if (changes.length === 1) return `Write ${changes[0]?.path}?`;
  const ties = new Set(changes.flatMap(({ ties = [] }) => ties));
  return `These ${changes.length} files only change together, as ${[...ties].join(" and ")}. Write them?`;
}

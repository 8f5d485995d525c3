// The output of jscodeshift's --print and --verbose.
import type { Format } from "./reporters.js";
import { type Channel, printable } from "./terminal.js";

/** Each changed file's new text and a line break, in UTF-8. */
export function printFormat(stdout: Channel): Format {
  return {
    file({ text }) {
      if (text === undefined) return;
      stdout.write(`${stdout.isTerminal ? text.split(/\r?\n/).map(printable).join("\n") : text}\n`);
    },
  };
}

/** Also names files with their outcome: from level 1 those that stay as they are, and from 2 the changed ones. */
export function verbosely(format: Format, level: number, stderr: Channel): Format {
  const levels = { unchanged: 1, skipped: 1, changed: 2, error: Infinity };
  return {
    ...format,
    file(report) {
      if (level >= levels[report.outcome]) stderr.write(`${printable(report.path)}: ${report.outcome}\n`);
      format.file(report);
    },
  };
}

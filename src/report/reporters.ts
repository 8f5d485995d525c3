import type { Reporter } from "../engine/report.js";
import { formatDiagnostic } from "./diagnostics.js";
import { displayDiff } from "./diff.js";
import { formatMatch } from "./matches.js";
import { ProgressBar } from "./progress.js";
import { formatSummary } from "./summary.js";
import { type Channel, PLAIN } from "./terminal.js";

/** What goes to stdout. */
export type Format = Pick<Reporter, "file"> & Partial<Pick<Reporter, "finish">>;

export function diffFormat(stdout: Channel): Format {
  // CI systems force colour for their logs, which a patch in a file must survive.
  const isForTheEye = stdout.isTerminal || (stdout.palette !== undefined && !stdout.isFile);
  return {
    file({ path, matches, diff }) {
      if (matches) stdout.write(matches.map((match) => formatMatch(path, match, stdout.palette ?? PLAIN)).join(""));
      if (diff) stdout.write(isForTheEye ? displayDiff(diff, stdout.palette ?? PLAIN) : diff);
    },
  };
}

/** For a run whose stdout takes no report. */
export const NO_FORMAT: Format = { file() {} };

/** Prints a format, and beside it on stderr the errors, warnings, progress and, if it is wanted, the summary. */
export function fullReporter(format: Format, stderr: Channel, wantsSummary: boolean, command?: string): Reporter {
  const palette = stderr.palette ?? PLAIN;
  const errors = errorReporter(NO_FORMAT, stderr);
  const bar = new ProgressBar(stderr);
  return {
    progress: (done, total) => bar.update(done, total),
    file: (report) =>
      bar.around(() => {
        format.file(report);
        const warnings = report.warnings.map((warning) => formatDiagnostic(report.path, "warning", warning, palette));
        if (warnings.length > 0) stderr.write(warnings.join(""));
        errors.file(report);
      }),
    finish(summary) {
      bar.remove();
      format.finish?.(summary);
      // A dry run is only cut short when its reader has gone, and then it ends quietly.
      if (wantsSummary && !(summary.dryRun && summary.interrupted))
        stderr.write(formatSummary(summary, palette, command));
    },
  };
}

/** Prints a format, and beside it only the errors. */
export function errorReporter(format: Format, stderr: Channel): Reporter {
  return {
    file(report) {
      format.file(report);
      if (report.error) stderr.write(formatDiagnostic(report.path, "error", report.error, stderr.palette ?? PLAIN));
    },
    finish: (summary) => format.finish?.(summary),
  };
}

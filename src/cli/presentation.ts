import manifest from "../../package.json" with { type: "json" };
import { UsageError } from "../engine/errors.js";
import type { Reporter } from "../engine/report.js";
import { githubFormat, withoutCommands } from "../report/github.js";
import { printFormat, verbosely } from "../report/jscodeshift.js";
import { jsonFormat } from "../report/json.js";
import { diffFormat, errorReporter, type Format, fullReporter, NO_FORMAT } from "../report/reporters.js";
import { sarifFormat } from "../report/sarif.js";
import { statusFormat } from "../report/status.js";
import type { Channel } from "../report/terminal.js";
import type { Treatment } from "../runner/options.js";
import type { Settings } from "../runner/settings/settings.js";

type Detail = Treatment["detail"];

const NOWHERE: Channel = { isTerminal: false, write() {} };

/** Whether stdout takes the migrated source, and no report. */
export function printsSource(settings: Settings): boolean {
  const asksForReport = settings.format ?? (settings.status || settings.check || settings["dry-run"]);
  return settings["stdin-filename"] !== undefined && !asksForReport;
}

/** What a run prints, and the detail that this needs from the runner. */
export function presentationOf(
  settings: Settings,
  stdout: Channel,
  stderr: Channel,
  command?: string,
): { reporter: Reporter; detail: Detail } {
  const [bare, detail] = formatOf(settings, stdout, stderr);
  if (settings.silent) return { reporter: errorReporter(bare, NOWHERE), detail };
  const log = settings.format === "github" ? withoutCommands(stderr) : stderr;
  const format = settings.verbose ? verbosely(bare, Number(settings.verbose), log) : bare;
  const wantsSummary = !settings.status && !printsSource(settings);
  const reporter = settings.quiet ? errorReporter(format, log) : fullReporter(format, log, wantsSummary, command);
  // A bar would run into the questions.
  return { reporter: settings.interactive ? { ...reporter, progress: undefined } : reporter, detail };
}

function formatOf(settings: Settings, stdout: Channel, stderr: Channel): [Format, Detail?] {
  const { format = "diff", status, quiet } = settings;
  if (settings.print && (status || format !== "diff")) {
    throw new UsageError(`--print and ${status ? "--status" : `--format ${format}`} both write to stdout`, "Keep one.");
  }
  if (settings.print && !printsSource(settings)) return [printFormat(stdout), "text"];
  if (settings.interactive) {
    // The questions have shown the terminal each diff.
    const { file } = diffFormat(stdout);
    return [{ file: (report) => file(stdout.isTerminal ? { ...report, diff: undefined } : report) }, "diff"];
  }
  if (format === "json") return [jsonFormat(stdout), "edits"];
  if (status && format !== "diff") {
    throw new UsageError(`--status has no ${format} format`, "Leave --format out, or use --format json.");
  }
  if (status) return [statusFormat(stdout)];
  if (format === "sarif") return [sarifFormat(stdout, stderr, manifest.version), "edits"];
  if (format === "github") return [githubFormat(stdout), "edits"];
  return quiet || printsSource(settings) ? [NO_FORMAT] : [diffFormat(stdout), "diff"];
}

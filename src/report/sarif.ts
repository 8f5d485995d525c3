// SARIF 2.1.0: https://docs.oasis-open.org/sarif/sarif/v2.1.0/sarif-v2.1.0.html
import type { Log, Notification, Region, Result } from "sarif";
import type { Diagnostic, PlacedEdit } from "../engine/positions.js";
import type { FileReport, RunSummary } from "../engine/report.js";
import { formatDiagnostic } from "./diagnostics.js";
import { BUILT_IN_RULES, describeEdit, findingsOf } from "./findings.js";
import { jsonText } from "./json.js";
import type { Format } from "./reporters.js";
import { type Channel, PLAIN } from "./terminal.js";

type RuledResult = Result & { readonly ruleId: string };

/** GitHub refuses a run of more than 25,000. */
const MAX_RESULTS = 24_999;

export function sarifFormat(stdout: Channel, stderr: Channel, version: string): Format {
  const byFile: RuledResult[][] = [];
  return {
    file: (report) => void byFile.push(resultsOf(report)),
    finish(summary) {
      const { results, omission } = withinLimit(byFile);
      const notifications = summary.notices.map((text): Notification => ({ level: "note", message: { text } }));
      if (omission) {
        notifications.push({ level: "warning", message: { text: `${omission.message}\n${omission.advice}` } });
        stderr.write(formatDiagnostic("migrate", "warning", omission, stderr.palette ?? PLAIN));
      }
      stdout.write(jsonText(logOf(results, notifications, summary, version)));
    },
  };
}

/** Errors are kept first, then warnings, then edits: what the command can mend by itself matters least. */
function withinLimit(byFile: readonly RuledResult[][]): { results: RuledResult[]; omission?: Diagnostic } {
  const all = byFile.flat();
  if (all.length <= MAX_RESULTS) return { results: all };
  const rank = ({ level, fixes }: Result): number => (level === "error" ? 0 : fixes ? 2 : 1);
  const omitted = new Set([...all].sort((a, b) => rank(a) - rank(b)).slice(MAX_RESULTS));
  const cutShort = new Set(byFile.filter((results) => results.some((result) => omitted.has(result))));
  const results = byFile.flatMap((results) =>
    // Only all of a file's fixes together give a file that parses.
    cutShort.has(results)
      ? results.flatMap((result) => (omitted.has(result) ? [] : { ...result, fixes: undefined }))
      : results,
  );
  const files = cutShort.size === 1 ? "1 file" : `${cutShort.size} files`;
  const omission = {
    message: `left out ${omitted.size} of ${all.length} results, in ${files}, to stay under GitHub's limit for SARIF`,
    advice: "--format json lists them all.",
  };
  return { results, omission };
}

function logOf(
  results: readonly RuledResult[],
  notifications: Notification[],
  summary: RunSummary,
  version: string,
): Log {
  const ids = [...new Set(results.map(({ ruleId }) => ruleId))].sort();
  const rules = ids.map((id) => ({
    id,
    shortDescription: { text: summary.transforms.get(id) || (BUILT_IN_RULES.get(id) ?? `The custom transform ${id}`) },
  }));
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "edition-migrate", version, rules } },
        invocations: [
          {
            executionSuccessful: summary.outcomes.error === 0 && !summary.interrupted,
            toolExecutionNotifications: notifications,
          },
        ],
        columnKind: "utf16CodeUnits",
        results: results.map((result) => ({ ...result, ruleIndex: ids.indexOf(result.ruleId) })),
      },
    ],
  };
}

function resultsOf(report: FileReport): RuledResult[] {
  const artifactLocation = { uri: report.path.split("/").map(encodeURIComponent).join("/") };
  const at = (region: Region | undefined): Result["locations"] => [{ physicalLocation: { artifactLocation, region } }];
  const changes = independent(report.edits ?? []).map((edit): RuledResult => {
    const region = regionOf(edit);
    const message = { text: describeEdit(edit) };
    const replacements = [{ deletedRegion: region, insertedContent: { text: edit.text } }];
    const fixes = [{ description: message, artifactChanges: [{ artifactLocation, replacements }] }];
    return { ruleId: edit.transform, level: "warning", message, locations: at(region), fixes };
  });
  const problems = findingsOf(report).map(({ rule, level, lines, line, utf16Column }) => ({
    ruleId: rule,
    level,
    message: { text: lines.join("\n") },
    locations: at(line === undefined ? undefined : { startLine: line, startColumn: utf16Column }),
  }));
  return [...changes, ...problems];
}

/** Joins the edits that start at one place, so that the order in which fixes are applied does not matter. */
function independent(edits: readonly PlacedEdit[]): PlacedEdit[] {
  const joined: PlacedEdit[] = [];
  for (const edit of edits) {
    const inserted = joined.at(-1)?.start === edit.start ? joined.pop() : undefined;
    joined.push(inserted ? { ...edit, text: inserted.text + edit.text } : edit);
  }
  return joined;
}

function regionOf({ start, end, startsAt, endsAt }: PlacedEdit): Region {
  return {
    startLine: startsAt.line,
    startColumn: startsAt.utf16Column,
    endLine: endsAt.line,
    endColumn: endsAt.utf16Column,
    charOffset: start,
    charLength: end - start,
  };
}

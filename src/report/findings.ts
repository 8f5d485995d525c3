// What SARIF and annotations have in common: a file's report as a flat list of things to point at.
import type { Diagnostic, PlacedEdit } from "../engine/positions.js";
import type { FileReport } from "../engine/report.js";
import { onOneLine } from "./matches.js";
import { printable } from "./terminal.js";

const MAX_QUOTED_LENGTH = 80;

/** The names that are no transform of the registry. */
export const BUILT_IN_RULES: ReadonlyMap<string, string> = new Map([
  ["version-marker", "The file states its new edition"],
  ["spacing", "White space keeps tokens apart in the new edition"],
  ["manifest", "The manifest follows its files to the new edition"],
  ["warning", "Something needs a look"],
  ["error", "The file could not be migrated, and was left as it was"],
]);

interface Finding extends Pick<Diagnostic, "line" | "column" | "utf16Column"> {
  readonly rule: string;
  readonly level: "error" | "warning";
  /** With the advice on a line of its own. */
  readonly lines: readonly string[];
}

/** The error, the warnings, the matches of a search, and what to change in a manifest that was held back. */
export function findingsOf({ error, warnings, matches = [], heldBack }: FileReport): Finding[] {
  const byHand = heldBack && { message: `not edited, because ${heldBack.reason}`, advice: heldBack.instruction };
  return [
    ...(error ? [findingOf("error", "error", error)] : []),
    ...warnings.map((warning) =>
      findingOf(warning.transform ?? "warning", warning.isBlocker ? "error" : "warning", warning),
    ),
    ...matches.map(({ startsAt, text }) => findingOf("match", "warning", { ...startsAt, message: onOneLine(text) })),
    ...(byHand ? [findingOf("manifest", "warning", byHand)] : []),
  ];
}

/** An edit in words, such as `Replace with "#".` */
export function describeEdit({ start, end, text }: PlacedEdit): string {
  if (text === "") return "Remove this.";
  const characters = [...text.slice(0, 2 * MAX_QUOTED_LENGTH + 1)];
  const shown = characters.length > MAX_QUOTED_LENGTH ? `${characters.slice(0, MAX_QUOTED_LENGTH).join("")}…` : text;
  return `${start === end ? "Insert" : "Replace with"} "${printable(shown)}".`;
}

function findingOf(rule: string, level: Finding["level"], diagnostic: Diagnostic): Finding {
  const { line, column, utf16Column = column, message, advice } = diagnostic;
  return { rule, level, line, column, utf16Column, lines: advice ? [message, advice] : [message] };
}

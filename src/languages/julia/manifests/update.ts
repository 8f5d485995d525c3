import type { Goal, Source } from "../../../engine/definitions.js";
import { applyEdits, type Edit, insert, replace } from "../../../engine/edits.js";
import { SourceError } from "../../../engine/errors.js";
import { lineEndOf } from "../../../engine/positions.js";
import type { GovernedFile, ManifestUpdate } from "../../../engine/project.js";
import { QUOTED_NAMES } from "../escapes.js";
import { compareVersions, isOlder, OLDEST_EDITION, type Version } from "../editions.js";
import { type ProjectFile, readProjectFile, type Setting, SYNTAX_KEY } from "./project-file.js";
import { type Entry, entryAt, isUnder } from "./toml.js";

const FIRST_WITH_QUOTED_NAMES: Version = [1, 3, 0];

/** Sets `syntax.julia_version` in the spelling that the file has for it, and leaves every other byte. */
export function update(
  { text }: Source,
  files: readonly GovernedFile[],
  { to = OLDEST_EDITION }: Goal,
): ManifestUpdate {
  const project = readProjectFile(text);
  const instruction = `set ${SYNTAX_KEY} = "${to}"`;
  const warnings = compatWarnings(project, files);
  if (!isOlder(project.edition ?? OLDEST_EDITION, to)) return { edits: [], instruction, warnings };
  const edit = project.syntax ? changedValue(text, project.syntax, to) : addedKey(text, project.entries, to);
  verify(text, project, edit, to);
  return { edits: [edit], instruction, warnings };
}

function compatWarnings({ compat }: ProjectFile, files: readonly GovernedFile[]): ManifestUpdate["warnings"] {
  if (!compat || compareVersions(compat.version, FIRST_WITH_QUOTED_NAMES) >= 0) return [];
  if (!files.some(({ counts }) => counts[QUOTED_NAMES])) return [];
  const message = `compat.julia allows Julia ${compat.version.join(".")}, which cannot read the var"…" names that the code now has`;
  return [{ offset: compat.start, message, advice: "Raise compat.julia to 1.3 or later." }];
}

/** Keeps the quotes, unless the old version is spelled with escapes. */
function changedValue(text: string, old: Setting, edition: string): Edit {
  const within = text.slice(old.start, old.end).indexOf(old.string);
  const start = old.start + within;
  return within < 0 ? replace(old, `"${edition}"`) : replace({ start, end: start + old.string.length }, edition);
}

function addedKey(text: string, entries: readonly Entry[], edition: string): Edit {
  const pair = `julia_version = "${edition}"`;
  const table = entryAt(entries, ["syntax"]);
  if (table?.kind === "header") return lineAfter(text, table.end, pair);
  if (table) {
    const first = entries.find((entry) => entry !== table && isUnder(entry, table.key));
    return first ? insert(first.end, `, ${pair}`) : insert(table.start + 1, ` ${pair} `);
  }
  // A dotted key belongs to the table above it, so it must come before the first header.
  const header = entries.find(({ kind }) => kind === "header");
  const rootEnd = entries.reduce((last, { end }) => (!header || end <= header.start ? Math.max(last, end) : last), 0);
  if (rootEnd > 0) return lineAfter(text, rootEnd, `syntax.${pair}`);
  if (!header) return lineAfter(text, text.trimEnd().length, `syntax.${pair}`);
  return insert(startOfParagraph(text, header.start), `syntax.${pair}${lineEndOf(text).repeat(2)}`);
}

export function lineAfter(text: string, offset: number, line: string): Edit {
  const lineEnd = lineEndOf(text, offset);
  const end = text.indexOf("\n", offset);
  if (end >= 0) return insert(end + 1, line + lineEnd);
  return insert(text.length, text === "" ? line + lineEnd : lineEnd + line);
}

/** The start of the line at `offset`, or of the comments right above it. */
function startOfParagraph(text: string, offset: number): number {
  const above = text.slice(0, offset).split("\n").slice(0, -1);
  const kept = above.slice(0, above.findLastIndex((line) => line.trim() === "") + 1);
  return kept.reduce((length, line) => length + line.length + 1, 0);
}

/** Reads the result again: it must have the new version, and every other entry as it was. */
function verify(text: string, before: ProjectFile, edit: Edit, edition: string): void {
  const result = applyEdits(text, [edit]);
  let after: ProjectFile | undefined;
  try {
    after = readProjectFile(result);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
  }
  if (after?.syntax?.string === edition && otherEntries(result, after) === otherEntries(text, before)) return;
  throw new SourceError(
    `cannot set ${SYNTAX_KEY} here without changing other entries`,
    edit.start,
    `Set it to "${edition}" by hand.`,
  );
}

function otherEntries(text: string, { entries, syntax }: ProjectFile): string {
  const others = entries.filter(({ start }) => start !== syntax?.start);
  return JSON.stringify(
    others.map(({ key, kind, start, end }) => [key, kind === "other" ? text.slice(start, end) : kind]),
  );
}

import type { Goal, Source } from "../../../engine/definitions.js";
import { applyEdits, type Edit, insert, replace } from "../../../engine/edits.js";
import { SourceError, unlessFaulty } from "../../../engine/errors.js";
import { lineEndOf } from "../../../engine/lines.js";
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
  const firstHeader = entries.find(({ kind }) => kind === "header")?.start ?? text.length;
  const dotted = entries.find((entry) => entry.start < firstHeader && isUnder(entry, ["syntax"]));
  // TOML lets no header open a table that dotted keys have filled.
  if (dotted) return lineAfter(text, dotted.end, `syntax.${pair}`);
  // Pkg before Julia 1.6 cannot read a dotted key.
  return tableAtEnd(text, "syntax", pair);
}

export function tableAtEnd(text: string, name: string, pair: string): Edit {
  const lineEnd = lineEndOf(text, text.lastIndexOf("\n"));
  const isUnended = text !== "" && !text.endsWith("\n");
  const gap = /(?:^|\n)[ \t]*\r?\n$|^$/.test(text) ? "" : lineEnd.repeat(isUnended ? 2 : 1);
  return insert(text.length, `${gap}[${name}]${lineEnd}${pair}${isUnended ? "" : lineEnd}`);
}

export function lineAfter(text: string, offset: number, line: string): Edit {
  const lineEnd = lineEndOf(text, offset);
  const end = text.indexOf("\n", offset);
  if (end >= 0) return insert(end + 1, line + lineEnd);
  return insert(text.length, text === "" ? line + lineEnd : lineEnd + line);
}

/** Reads the result again: it must have the new version, and every other entry as it was. */
function verify(text: string, before: ProjectFile, edit: Edit, edition: string): void {
  const result = applyEdits(text, [edit]);
  const after = unlessFaulty(() => readProjectFile(result));
  if (after?.syntax?.string === edition && otherEntries(result, after) === otherEntries(text, before)) return;
  throw new SourceError(
    `cannot set ${SYNTAX_KEY} here without changing other entries`,
    edit.start,
    `Set it to "${edition}" by hand.`,
  );
}

function otherEntries(text: string, { entries, syntax }: ProjectFile): string {
  const others = entries.filter(({ start, key }) => start !== syntax?.start && key.join() !== "syntax");
  return JSON.stringify(
    others.map(({ key, kind, start, end }) => [key, kind === "other" ? text.slice(start, end) : kind]),
  );
}

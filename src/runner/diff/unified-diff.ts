import type { Edit } from "../../engine/edits.js";
import { splitLines } from "../../engine/lines.js";
import { type Decoded, encode } from "../files/encoding.js";
import { type LineChange, lineChanges } from "../../engine/line-changes.js";

const CONTEXT = 3;

const NAMED_ESCAPES: Readonly<Record<string, string>> = {
  "\x07": "a",
  "\b": "b",
  "\t": "t",
  "\n": "n",
  "\v": "v",
  "\f": "f",
  "\r": "r",
  '"': '"',
  "\\": "\\",
};

/**
 * The diff of ordered edits, in the file's own bytes. It has no `diff --git` line: with one, `git apply` would take
 * the paths as relative to the top of the repository, not to the working directory.
 */
export function unifiedDiff(path: string, { text, bom, encoding }: Decoded, edits: readonly Edit[]): Buffer {
  const whole = bom + text;
  const shifted = bom
    ? edits.map((edit) => ({ start: edit.start + bom.length, end: edit.end + bom.length, text: edit.text }))
    : edits;
  const lines = splitLines(whole);
  let diff = `--- ${label(`a/${path}`)}\n+++ ${label(`b/${path}`)}\n`;
  let growth = 0;
  for (const { start, end, changes } of hunksOf(lineChanges(whole, lines, shifted), lines.length)) {
    const grown = changes.reduce((sum, change) => sum + change.added.length - (change.end - change.start), 0);
    diff += `@@ -${range(start, end - start)} +${range(start + growth, end - start + grown)} @@\n`;
    diff += body(lines, { start, end, changes });
    growth += grown;
  }
  return encode(diff, encoding);
}

interface Hunk {
  readonly start: number;
  end: number;
  readonly changes: LineChange[];
}

function hunksOf(changes: readonly LineChange[], lineCount: number): Hunk[] {
  const hunks: Hunk[] = [];
  for (const change of changes) {
    const start = Math.max(0, change.start - CONTEXT);
    let hunk = hunks.at(-1);
    if (!hunk || start > hunk.end) hunks.push((hunk = { start, end: start, changes: [] }));
    hunk.end = Math.min(lineCount, change.end + CONTEXT);
    hunk.changes.push(change);
  }
  return hunks;
}

function body(lines: readonly string[], { start, end, changes }: Hunk): string {
  let text = "";
  // Neighbouring changes show all of their old lines first, as git does.
  let additions = "";
  let shown = start;
  for (const change of changes) {
    if (change.start > shown) {
      text += additions + marked(" ", lines.slice(shown, change.start));
      additions = "";
    }
    text += marked("-", lines.slice(change.start, change.end));
    additions += marked("+", change.added);
    shown = change.end;
  }
  return text + additions + marked(" ", lines.slice(shown, end));
}

function marked(sign: string, lines: readonly string[]): string {
  let text = "";
  for (const line of lines)
    text += line.endsWith("\n") ? sign + line : `${sign}${line}\n\\ No newline at end of file\n`;
  return text;
}

function range(start: number, length: number): string {
  return length === 1 ? `${start + 1}` : `${length === 0 ? start : start + 1},${length}`;
}

/** Quotes a name as git does. The tab tells `patch` where a name with spaces ends. */
function label(name: string): string {
  const escaped = Buffer.from(name)
    .toString("latin1")
    .replace(/[^ -~]|["\\]/g, (byte) => `\\${NAMED_ESCAPES[byte] ?? byte.charCodeAt(0).toString(8).padStart(3, "0")}`);
  return (escaped === name ? name : `"${escaped}"`) + (name.includes(" ") ? "\t" : "");
}

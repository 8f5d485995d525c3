import type { Diagnostic } from "../engine/positions.js";
import { type Palette, printable } from "./terminal.js";

const INDENT = "  ";
const TAKES_NO_CELL = /[\p{Mn}\p{Me}\p{Cf}]/u;
const TAKES_TWO_CELLS = /[\p{Emoji_Presentation}\p{Script=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/u;

/** `path:line:column: message`, then the source line with a caret, then what to do. */
export function formatDiagnostic(
  path: string,
  severity: "error" | "warning",
  { line, column, message, excerpt, advice, isBlocker }: Diagnostic,
  palette: Palette,
): string {
  const paint = severity === "error" ? palette.red : palette.yellow;
  const place = line === undefined ? printable(path) : `${printable(path)}:${line}:${column}`;
  const label = isBlocker ? "warning (blocker):" : "warning:";
  const words = severity === "error" ? paint(printable(message)) : `${paint(label)} ${printable(message)}`;
  const lines = [`${palette.bold(`${place}:`)} ${words}`];
  if (excerpt && excerpt.before + excerpt.after !== "") {
    const before = printable(excerpt.before);
    lines.push(INDENT + before + printable(excerpt.after), INDENT + blanked(before) + paint("^"));
  }
  if (advice) lines.push(INDENT + printable(advice));
  return `${lines.join("\n")}\n`;
}

/** A failure of the whole command. */
export function formatFailure(message: string, advice: string | undefined, palette: Palette): string {
  return formatDiagnostic("migrate", "error", { message, advice }, palette);
}

/** White space as wide as a text is on a terminal. */
function blanked(text: string): string {
  return text.replace(/[^\t]/gu, (character) => {
    if (TAKES_NO_CELL.test(character)) return "";
    return TAKES_TWO_CELLS.test(character) ? "  " : " ";
  });
}

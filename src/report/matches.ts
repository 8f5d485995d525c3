import type { Match } from "../engine/migration.js";
import { type Palette, printable } from "./terminal.js";

/** `path:line:column: text`. A match of several lines takes one. */
export function formatMatch(path: string, { startsAt, text }: Match, palette: Palette): string {
  const place = `${printable(path)}:${startsAt.line}:${startsAt.column}:`;
  return `${palette.bold(place)} ${printable(onOneLine(text))}\n`;
}

export function onOneLine(text: string): string {
  return text
    .split("\n")
    .map((line) => line.trim())
    .join(" ");
}

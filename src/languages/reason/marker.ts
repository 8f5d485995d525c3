import type { TransformContext } from "../../engine/definitions.js";
import { type Edit, insert, replace, type Span } from "../../engine/edits.js";
import { lineEndOf } from "../../engine/lines.js";
import { isDocComment } from "./comments.js";
import { skipAnyOf, skipSpacesBackwards, skipWhiteSpace } from "./lexer/characters.js";
import { UPGRADE_MARKER, VERSION_MARKER } from "./lexer/scanner.js";
import type { MarkerSpan, Tokens } from "./lexer/tokens.js";
import type { ReasonFile } from "./tree.js";

export function asksForUpgrade(text: string, marker: Span): boolean {
  return text.startsWith(UPGRADE_MARKER, marker.start);
}

/** The version as the marker spells it. */
export function versionOf(text: string, marker: Span): string {
  const name = asksForUpgrade(text, marker) ? UPGRADE_MARKER : VERSION_MARKER;
  return text.slice(marker.start + name.length, marker.end - 1).trim();
}

/** With any other white space in it, the 3.8 lexer takes a marker for a plain attribute. */
export function isKnownToLexer(text: string, marker: Span): boolean {
  return text.startsWith(markerFor(versionOf(text, marker)), marker.start);
}

function markerFor(edition: string): string {
  return `${VERSION_MARKER} ${edition}]`;
}

export function followsCode(tokens: Tokens, marker: MarkerSpan): boolean {
  return firstCodeToken(tokens) < marker.tokensBefore;
}

/** Makes the file's first marker say `to`, above all code. */
export function writeMarker({ text, tokens }: ReasonFile, { to }: TransformContext): Edit[] {
  const [marker, ...later] = tokens.markers;
  // A request to upgrade and a version marker become one marker, in whichever order they stand.
  const isRequest = marker !== undefined && asksForUpgrade(text, marker);
  const edits = later.flatMap((other) => (isRequest || asksForUpgrade(text, other) ? removal(text, other) : []));
  if (marker && !followsCode(tokens, marker)) {
    return text.slice(marker.start, marker.end) === markerFor(to) ? edits : [...edits, replace(marker, markerFor(to))];
  }
  if (tokens.kind(firstCodeToken(tokens)) === "end-of-file") return edits;
  const offset = placeForMarker(tokens);
  return [
    ...edits,
    insert(offset, `${markerFor(to)};${lineEndOf(text, offset)}`),
    ...(marker ? removal(text, marker) : []),
  ];
}

/** The `;` of a floating doc comment is no code. */
function firstCodeToken({ kinds }: Tokens): number {
  return kinds.findIndex((kind) => kind !== ";");
}

/** Takes the whole line if the marker has it to itself. A comment before its `;` stays. */
function removal(text: string, marker: MarkerSpan): Edit[] {
  const { start, semicolon } = marker;
  const end = semicolon === undefined ? marker.end : semicolon + 1;
  if (semicolon !== undefined && skipWhiteSpace(text, marker.end) < semicolon)
    return [replace(marker, ""), replace({ start: semicolon, end }, "")];
  const lineStart = skipSpacesBackwards(text, start);
  const nextLine = afterBlankRestOfLine(text, end);
  const hasOwnLine = nextLine !== undefined && (lineStart === 0 || text[lineStart - 1] === "\n");
  return [replace(hasOwnLine ? { start: lineStart, end: nextLine } : { start, end }, "")];
}

/** Below the shebang, floating doc comments, and comments that a blank line sets apart from what follows. */
function placeForMarker(tokens: Tokens): number {
  const { text } = tokens;
  const codeStart = firstCodeToken(tokens);
  const semicolons = Array.from({ length: codeStart }, (_, index) => ({
    start: tokens.start(index),
    end: tokens.end(index),
  }));
  const comments = tokens.comments.filter(({ start }) => start < tokens.start(codeStart));
  let place = 0;
  let documentsCode = false;
  for (const { start, end } of [...comments, ...semicolons].sort((a, b) => a.start - b.start)) {
    const written = text.slice(start, end);
    documentsCode = written !== ";" && (documentsCode || isDocComment(text, start));
    let nextLine = afterBlankRestOfLine(text, end);
    if (documentsCode || nextLine === undefined) continue;
    if (written === ";" || written.startsWith("#!")) place = nextLine;
    else while ((nextLine = afterBlankRestOfLine(text, nextLine)) !== undefined) place = nextLine;
  }
  return place;
}

/** The start of the next line, if only white space lies before it. */
function afterBlankRestOfLine(text: string, offset: number): number | undefined {
  const end = skipAnyOf(text, offset, " \t\f\r");
  return text[end] === "\n" ? end + 1 : undefined;
}

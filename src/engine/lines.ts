// The lines of a text. Only a line feed ends one.

export function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** The offset of the line feed that ends the line, or the end of the text. */
export function endOfLine(text: string, offset: number): number {
  const lineFeed = text.indexOf("\n", offset);
  return lineFeed < 0 ? text.length : lineFeed;
}

/** The offset after the line feed that ends the line, or the end of the text. */
export function startOfNextLine(text: string, offset: number): number {
  return text.indexOf("\n", offset) + 1 || text.length;
}

/** What stands before an offset on its line. */
export function lineBefore(text: string, offset: number): string {
  return text.slice(startOfLine(text, offset), offset);
}

/** Each line keeps its line end. */
export function splitLines(text: string): string[] {
  const lines: string[] = [];
  for (let start = 0; start < text.length;) {
    const end = startOfNextLine(text, start);
    lines.push(text.slice(start, end));
    start = end;
  }
  return lines;
}

/** The line end that a new line should take: that of the line at `offset`, else the file's first, else LF. */
export function lineEndOf(text: string, offset = 0): string {
  const next = text.indexOf("\n", offset);
  return text[(next < 0 ? text.indexOf("\n") : next) - 1] === "\r" ? "\r\n" : "\n";
}

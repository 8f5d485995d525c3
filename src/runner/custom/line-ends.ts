import { diffArrays } from "diff";

const endOf = (line: string): string => /\r?\n$/.exec(line)?.[0] ?? "";
const linesOf = (text: string): string[] => text.split(/(?<=\n)/);
const bare = (line: string): string => line.slice(0, line.length - endOf(line).length);

/** Gives each line of a reprinted text the end that it had. A new line takes that of the line it replaces or follows. */
export function withLineEndsOf(original: string, reprinted: string): string {
  const hasCrlf = original.includes("\r\n");
  if (!hasCrlf || !/(?<!\r)\n/.test(original)) return reprinted.replace(/\r?\n/g, hasCrlf ? "\r\n" : "\n");
  const [old, fresh] = [linesOf(original), linesOf(reprinted)];
  const ends: string[] = [];
  let passed = 0;
  let replaced: string[] = [];
  for (const { added, removed, count } of diffArrays(old.map(bare), fresh.map(bare))) {
    const own = added ? replaced : old.slice(passed, (passed += count));
    replaced = removed ? own : [];
    for (let line = 0; line < count && !removed; line++) {
      ends.push(endOf(own[line] ?? "") || (ends.at(-1) ?? endOf(old[0] ?? "")));
    }
  }
  return fresh.map((line, index) => (endOf(line) ? `${bare(line)}${ends[index]}` : line)).join("");
}

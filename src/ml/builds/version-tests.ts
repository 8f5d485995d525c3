// The `case` by which a configure script tells the compiler's versions apart, and which knows of none after 4.
import { type Edit, insert } from "../../engine/edits.js";
import { LAST_BEFORE_REMOVALS } from "../editions.js";

const CASE = /^[ \t]*case[ \t]+"?\$\{?\w*(?:ocaml|caml)\w*ver\w*\}?"?[ \t]+in\b([^]*?)\besac\b/dgim;
const BRANCH = /(?<=^|;;)(?:\s|#.*)*\(?((?:[\w.*?"[\]-]+[ \t]*\|[ \t]*)*[\w.*?"[\]-]+)[ \t]*\)/g;

/** OCaml 5 joins the branch of 4.14, where it would fall through to the one for all that is older or unknown. */
export function admitOcaml5(text: string, target: string): Edit[] {
  return [...text.matchAll(CASE)].flatMap(({ 1: body = "", indices }) => {
    const [start = 0] = indices?.[1] ?? [];
    // The branches of an inner `case` cannot be told from the outer one's.
    if (/\bcase\b.*\bin\b/.test(body)) return [];
    const branches = [...body.matchAll(BRANCH)].map(({ 0: whole, 1: patterns = "", index }) => ({
      patterns: patterns.replaceAll('"', "").split(/\s*\|\s*/),
      end: start + index + whole.lastIndexOf(patterns) + patterns.length,
    }));
    const branchOf = (version: string): (typeof branches)[number] | undefined =>
      branches.find(({ patterns }) => patterns.some((pattern) => matches(pattern, `${version}.0`)));
    const [old, fresh] = [branchOf(LAST_BEFORE_REMOVALS), branchOf(target)];
    const isUnknown = !fresh || fresh.patterns.includes("*");
    return old && old !== fresh && isUnknown ? [insert(old.end, "|5.*")] : [];
  });
}

/** Autoconf takes one pair of brackets for its own, so a template doubles them. */
function matches(pattern: string, version: string): boolean {
  const parts = pattern.replace(/\*+/g, "*").match(/\[+[^\]]*\]+|[^]/g) ?? [];
  const from = (part: number, at: number): boolean => {
    const [wanted, found] = [parts[part], version[at]];
    if (wanted === undefined) return found === undefined;
    if (wanted === "*") return from(part + 1, at) || (found !== undefined && from(part, at + 1));
    return found !== undefined && admits(wanted, found) && from(part + 1, at + 1);
  };
  return from(0, 0);
}

function admits(part: string, character: string): boolean {
  if (part.length === 1) return part === "?" || part === character;
  const ranges = [...part.matchAll(/([^[\]])(?:-([^\]]))?/g)];
  return ranges.some(([, low = "", high = low]) => low <= character && character <= high);
}

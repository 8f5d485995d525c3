import type { Span } from "../../../engine/edits.js";
import { matchEnd } from "../../../ml/scanning.js";

/** The stretch of a file in which something other than OCaml binds a name. */
export interface Binding extends Span {
  readonly name: string;
  /** "macro": cppo replaces the name. "entry": a generator's function, which other modules see too. */
  readonly kind: "macro" | "entry" | "variable";
}

/** A line for cppo, or for BuckleScript's conditional compilation. */
export interface Directive extends Span {
  /** Such as `if`, `else` or `define`. */
  readonly keyword: string;
  /** The rest of its line, without a closing `then`. For `#define`, the macro's name and parameters. */
  readonly argument: string;
  /** For `#define`, where its body ends. The body is code, and lies after `end`. */
  readonly bodyEnd?: number;
}

const SHEBANG = /#!.*\n(?:.*\n!#\n)?/y;
const LINE_DIRECTIVE = /#[ \t]*\d{1,18}[ \t]*"[^\r\n"]*"[^\r\n]*/y;

/** cppo's conditions end with their line. BuckleScript's end at `then`, and code may follow on the same line. */
const CONDITION = /#[ \t]*(if|ifn?def|elif|undef)\b((?:\\\r?\n|(?!\(\*|\bthen\b).)*)(?:then)?/y;
const ALTERNATIVE = /#[ \t]*(else|end(?:if)?)\b/y;
const WITH_STRING = /#[ \t]*(include|error|warning)[ \t]*("(?:[^"\\]|\\[^])*")/y;
const DEFINITION = /#[ \t]*(define)[ \t]+([\w']+(?:\([\w', \t]*\))?)/y;
const UNESCAPED_LINE_END = /(?<!\\\r?)\n|$/g;

export function shebangEnd(text: string): number {
  return Math.max(0, matchEnd(SHEBANG, text, 0));
}

/** The end of the `# 1 "file"` at `start`, or -1. */
export function lineDirectiveEnd(text: string, start: number): number {
  return start === 0 || text[start - 1] === "\n" ? matchEnd(LINE_DIRECTIVE, text, start) : -1;
}

/** The directive that the `#` at `start` opens, if it does. */
export function directiveAt(text: string, start: number): Directive | undefined {
  let lineStart = start;
  while (text[lineStart - 1] === " " || text[lineStart - 1] === "\t") lineStart--;
  if (lineStart > 0 && text[lineStart - 1] !== "\n") return undefined;
  for (const pattern of [CONDITION, ALTERNATIVE, WITH_STRING, DEFINITION]) {
    pattern.lastIndex = start;
    const [whole, keyword = "", argument = ""] = pattern.exec(text) ?? [];
    if (!whole) continue;
    const directive = { keyword, argument: argument.trim(), start, end: start + whole.length };
    if (pattern !== DEFINITION) return directive;
    UNESCAPED_LINE_END.lastIndex = start;
    return { ...directive, bodyEnd: UNESCAPED_LINE_END.exec(text)?.index ?? text.length };
  }
  return undefined;
}

/** The macro of a `#define`, and its parameters. */
export function macrosOf({ argument, start, bodyEnd }: Directive, textLength: number): Binding[] {
  if (bodyEnd === undefined) return [];
  const names = argument.match(/[\w']+/g) ?? [];
  return names.map((name, index) => ({ name, start, end: index === 0 ? textLength : bodyEnd, kind: "macro" }));
}

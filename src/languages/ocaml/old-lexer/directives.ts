import { matchEnd } from "../../../ml/scanning.js";

/** The stretch of a file in which something other than OCaml binds a name. */
export interface Binding {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  /** "macro": cppo replaces the name. "entry": a generator's function, which other modules see too. */
  readonly kind: "macro" | "entry" | "variable";
}

const SHEBANG = /#!.*\n(?:.*\n!#\n)?/y;
const LINE_DIRECTIVE = /#[ \t]*\d+[ \t]*"[^\r\n"]*"[^\r\n]*/y;

/** cppo's conditions end with their line. BuckleScript's end at `then`, and code may follow on the same line. */
const CONDITION =
  /#[ \t]*(?:(?:if|ifn?def|elif|undef)\b(?:\\\r?\n|(?!\(\*|\bthen\b).)*(?:then)?|(?:else|end(?:if)?)\b)/y;
const DEFINITION = /#[ \t]*define[ \t]+([\w']+)(?:\(([\w', \t]*)\))?/y;
const UNESCAPED_LINE_END = /(?<!\\\r?)\n|$/g;

export function shebangEnd(text: string): number {
  return Math.max(0, matchEnd(SHEBANG, text, 0));
}

/** The end of the directive that the `#` at `start` opens, or -1. The body of a `#define` is code, and stays. */
export function directiveEnd(text: string, start: number, bindings: Binding[]): number {
  let lineStart = start;
  while (text[lineStart - 1] === " " || text[lineStart - 1] === "\t") lineStart--;
  if (lineStart > 0 && text[lineStart - 1] !== "\n") return -1;
  const end = Math.max(
    matchEnd(CONDITION, text, start),
    start === lineStart ? matchEnd(LINE_DIRECTIVE, text, start) : -1,
  );
  return end >= 0 ? end : definitionHeadEnd(text, start, bindings);
}

function definitionHeadEnd(text: string, start: number, bindings: Binding[]): number {
  DEFINITION.lastIndex = start;
  const [head, name, parameters = ""] = DEFINITION.exec(text) ?? [];
  if (!head || !name) return -1;
  UNESCAPED_LINE_END.lastIndex = start;
  const end = UNESCAPED_LINE_END.exec(text)?.index ?? text.length;
  bindings.push({ name, start, end: text.length, kind: "macro" });
  for (const parameter of parameters.match(/[\w']+/g) ?? [])
    bindings.push({ name: parameter, start, end, kind: "macro" });
  return start + head.length;
}

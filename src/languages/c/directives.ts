// What the preprocessor's lines say.
import type { Span } from "../../engine/edits.js";
import type { Tokens } from "./lexer.js";

export interface Macro {
  readonly name: string;
  readonly parameters: readonly string[];
  /** The index of the body's first token, and of the directive's end. */
  readonly body: number;
  readonly end: number;
}

/** The text that one `#if`, `#elif` or `#else` governs. */
export interface Branch extends Span {
  /** As `#if` would write it. */
  readonly condition: string;
  /** The branch that is tried before it. */
  readonly previous: Branch | undefined;
}

export function wordOf(tokens: Tokens, directive: number): string {
  return tokens.spelling(directive + 1);
}

/** The directive that a token is part of. */
export function directiveAround(tokens: Tokens, index: number): number | undefined {
  const { directives } = tokens;
  let [low, high] = [0, directives.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (tokens.partner(directives[middle] as number) < index) low = middle + 1;
    else high = middle;
  }
  const directive = directives[low];
  return directive !== undefined && directive <= index ? directive : undefined;
}

export function macroAt(tokens: Tokens, directive: number): Macro | undefined {
  if (wordOf(tokens, directive) !== "define") return undefined;
  const open = directive + 3;
  const hasParameters = tokens.spelling(open) === "(" && tokens.start(open) === tokens.end(open - 1);
  const body = hasParameters ? tokens.partner(open) + 1 : open;
  const parameters: string[] = [];
  for (let at = open; at < body; at++) if (tokens.kind(at) === "name") parameters.push(tokens.spelling(at));
  return { name: tokens.spelling(directive + 2), parameters, body, end: tokens.partner(directive) };
}

/** Whether `#` or `##` takes a token as it is spelled. */
export function isQuoted(tokens: Tokens, index: number): boolean {
  return ["#", "##"].includes(tokens.spelling(index - 1)) || tokens.spelling(index + 1) === "##";
}

export function branchesOf(tokens: Tokens): Branch[] {
  const branches: Branch[] = [];
  const open: Omit<Branch, "end">[] = [];
  for (const directive of tokens.directives) {
    const word = wordOf(tokens, directive);
    const ended = /^(?:el|endif$)/.test(word) ? open.pop() : undefined;
    const previous = ended && { ...ended, end: tokens.start(directive) };
    if (previous) branches.push(previous);
    if (!/^(?:(?:el)?if(?:n?def)?|else)$/.test(word)) continue;
    open.push({ start: tokens.end(tokens.partner(directive)), condition: conditionAt(tokens, directive), previous });
  }
  return branches;
}

function conditionAt(tokens: Tokens, directive: number): string {
  const word = wordOf(tokens, directive);
  if (word === "else") return "1";
  const parts: string[] = [];
  for (let at = directive + 2; at < tokens.partner(directive); at++) parts.push(tokens.spelling(at));
  const written = parts.join(" ").replace(/defined \( (\w+) \)/g, "defined $1");
  return word.endsWith("def") ? `${word.endsWith("ndef") ? "!" : ""}defined ${written}` : written;
}

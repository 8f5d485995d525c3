import { RESERVED } from "../../../ml/editions.js";
import type { Binding } from "../old-lexer/directives.js";
import { Kind, type Tokens } from "../old-lexer/tokens.js";
import type { OcamlFile } from "../old-parse.js";
import { actsAsKeyword } from "./keyword-uses.js";
import { pathStart } from "./modules.js";

/**
 * What a name names, as far as its neighbours tell. A pun is a label or field and a variable at once. "preprocessor" is
 * the name of an attribute or extension. Only an annotation makes a "type": one in a declaration counts as "value".
 */
export type Role =
  | "value"
  | "type"
  | "type-variable"
  | "label"
  | "label-pun"
  | "field"
  | "field-pun"
  | "tag"
  | "method"
  | "preprocessor"
  | "grammar";

/** A word that is used as a name, raw or not. */
export interface Use {
  readonly index: number;
  readonly word: string;
  readonly role: Role;
  /** The modules written before it: `A` and `B` in `A.B.word`. */
  readonly path: readonly string[];
  /** A lexer or parser generator binds a variable of this name here. */
  readonly isGeneratorBound: boolean;
}

interface Bracket {
  readonly isRecord: boolean;
  inAnnotation: boolean;
}

const PREPROCESSOR_BRACKET = /^\[[@%]/;
const ENDS_EXPRESSION = new Set(["end", "done", "true", "false"]);
const BEFORE_FIELD = new Set(["{", ";", "with", "mutable"]);
const ROLE_AFTER: ReadonlyMap<string, Role> = new Map([
  ["`", "tag"],
  ["'", "type-variable"],
  ["#", "method"],
  ["##", "method"],
  ["##.", "method"],
  ["method", "method"],
]);

/** Every use of some words as names, in order. Where a word acts as a keyword or is a cppo macro, it is no name. */
export function usesOf({ tokens, bindings }: OcamlFile, words: readonly string[]): Use[] {
  if (!words.some((word) => tokens.holding(word).some((index) => tokens.name(index) === word))) return [];
  const uses: Use[] = [];
  const isMacro = scopeTest(bindings.filter(({ kind }) => kind === "macro"));
  const isBound = scopeTest(bindings.filter(({ kind }) => kind !== "macro"));
  let brackets: Bracket[] = [];
  let innermost: Bracket = { isRecord: false, inAnnotation: false };
  let preprocessorName = -1;

  for (let index = 0; index < tokens.length; index++) {
    const word = tokens.name(index);
    if (words.includes(word) && !actsAsKeyword(tokens, index) && !isMacro(word, tokens.start(index))) {
      const first = pathStart(tokens, index);
      const role = index === preprocessorName ? "preprocessor" : roleOf(tokens, index, first, innermost);
      const path = modulesBetween(tokens, first, index);
      // Unlike `effect` in 5.3.0, `nonrec` may name an attribute.
      if (role !== "preprocessor" || word !== "nonrec") {
        uses.push({ index, word, role, path, isGeneratorBound: isBound(word, tokens.start(index)) });
      }
    }
    const code = tokens.code(index);
    if (introducesPreprocessorName(tokens, index, code) || (code === "." && preprocessorName === index - 1)) {
      preprocessorName = index + 1;
    }
    if (tokens.kind(index) === Kind.Boundary) {
      brackets = [];
      innermost = { isRecord: false, inAnnotation: false };
    } else if (tokens.opens(index)) {
      brackets.push(innermost);
      innermost = { isRecord: code === "{" && !isIndexing(tokens, index), inAnnotation: innermost.inAnnotation };
    } else if (tokens.closes(index)) {
      innermost = brackets.pop() ?? innermost;
    } else if (code === ":" || code === ":>" || endsAnnotation(code)) {
      innermost.inAnnotation = code.startsWith(":");
    }
  }
  return uses;
}

function modulesBetween(tokens: Tokens, first: number, end: number): string[] {
  return Array.from({ length: (end - first) / 2 }, (_, step) => tokens.spelling(first + 2 * step));
}

function roleOf(tokens: Tokens, index: number, first: number, { isRecord, inAnnotation }: Bracket): Role {
  if (tokens.kind(index) === Kind.GrammarName) return "grammar";
  if (tokens.kind(index) === Kind.Label) return "label";
  const before = tokens.code(first - 1);
  const after = tokens.code(index + 1);
  if (before === "~" || before === "?") return after === ":" ? "label" : "label-pun";
  if (before === "(" && ["~", "?"].includes(tokens.code(first - 2))) return "label-pun";
  if (before === ".") return "field";
  if (isRecord && BEFORE_FIELD.has(before)) {
    if (after === "=" || after === ":") return "field";
    if (after === ";" || after === "}") return "field-pun";
  }
  return ROLE_AFTER.get(before) ?? (inAnnotation ? "type" : "value");
}

function endsAnnotation(code: string): boolean {
  return code === "=" || code === ";" || (RESERVED.has(code) && code !== "as");
}

/** `[@`, `[%` and their kin, and the `%` of `let%ext`. */
function introducesPreprocessorName(tokens: Tokens, index: number, code: string): boolean {
  if (code !== "%") return code.length > 1 && PREPROCESSOR_BRACKET.test(code);
  const before = tokens.code(index - 1);
  return before === ";" || (RESERVED.has(before) && !ENDS_EXPRESSION.has(before));
}

/** `array.{i}`, against the record `M.{ i }`. */
function isIndexing(tokens: Tokens, brace: number): boolean {
  return tokens.code(brace - 1).startsWith(".") && tokens.kind(brace - 2) !== Kind.Capitalized;
}

/** Says whether a name is bound at an offset. The offsets must ascend. */
function scopeTest(bindings: readonly Binding[]): (name: string, offset: number) => boolean {
  const waiting = bindings.toSorted((a, b) => b.start - a.start);
  const boundUntil = new Map<string, number>();
  return (name, offset) => {
    for (let next = waiting.at(-1); next && next.start <= offset; next = waiting.at(-1)) {
      boundUntil.set(next.name, Math.max(next.end, boundUntil.get(next.name) ?? 0));
      waiting.pop();
    }
    return offset < (boundUntil.get(name) ?? 0);
  };
}

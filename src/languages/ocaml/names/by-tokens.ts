// What a word names where there is no tree: in camlp4, a template or a macro's body. Only its neighbours can tell.
import { RESERVED } from "../../../ml/editions.js";
import type { Tokens } from "../lexer/tokens.js";
import type { Role } from "./roles.js";

const OPENS = /^(?:\(|\[[|<>@%]*|\{<?)$/;
const CLOSES = /^(?:\)|[|>]?\]|>?\})$/;
const BEFORE_CASE = ["|", "with", "function"];
const STARTS_PATTERN = /^(?:[\p{L}\d_"'([{`]|\\#|[#+-]$)/u;
const PATTERN_KEYWORDS = ["lazy", "true", "false", "exception"];
const STARTS_DECLARED_TYPE = /^(?:[\p{Ll}_]|\\#|['(]$|[+!-]+$)/u;
const ENDS_EXPRESSION = ["end", "done", "true", "false"];
const BEFORE_FIELD = ["{", ";", "with", "mutable"];
const ROLE_AFTER: ReadonlyMap<string, Role> = new Map([
  [".", "field"],
  ["`", "tag"],
  ["'", "type-variable"],
  ["#", "method"],
  ["##", "method"],
  ["method", "method"],
]);

const enclosing = new WeakMap<Tokens, Int32Array>();

export function roleByTokens(tokens: Tokens, index: number): Role {
  const kind = tokens.kind(index);
  if (kind === "label" || kind === "optional-label") return "label";
  if (opensHandlerCase(tokens, index) || qualifiesType(tokens, index)) return "keyword";
  if (namesExtension(tokens, index)) return "preprocessor";
  const first = index - 2 * modulesBefore(tokens, index).length;
  const [before, after] = [tokens.spelling(first - 1), tokens.spelling(index + 1)];
  if (before === "~" || before === "?") return after === ":" ? "label" : "label-pun";
  if (before === "(" && ["~", "?"].includes(tokens.spelling(first - 2))) return "label-pun";
  if (BEFORE_FIELD.includes(before) && isInRecord(tokens, index)) {
    if (after === "=" || after === ":") return "field";
    if (after === ";" || after === "}") return "field-pun";
  }
  return ROLE_AFTER.get(before) ?? "value";
}

/** `A` and `B` in `A.B.word`. */
export function modulesBefore(tokens: Tokens, index: number): string[] {
  const modules: string[] = [];
  for (let at = index - 2; tokens.spelling(at + 1) === "." && tokens.kind(at) === "capitalized"; at -= 2)
    modules.push(tokens.spelling(at));
  return modules.reverse();
}

/** A case starts with `effect` and a pattern, and has a comma or an arrow before the next bar. */
function opensHandlerCase(tokens: Tokens, index: number): boolean {
  if (tokens.spelling(index) !== "effect" || !STARTS_PATTERN.test(tokens.spelling(index + 1))) return false;
  if (["as", "[@"].includes(tokens.spelling(index + 1)) || tokens.kind(index + 1) === "when") return false;
  if (!BEFORE_CASE.includes(tokens.spelling(index - (tokens.spelling(index - 1) === "(" ? 2 : 1)))) return false;
  const bracket = bracketAround(tokens, index);
  for (let at = index + 1; at < tokens.length && bracketAround(tokens, at) >= bracket; at++) {
    if (bracketAround(tokens, at) !== bracket) continue;
    const spelling = tokens.spelling(at);
    if (spelling === "," || spelling === "->" || spelling === "when") return true;
    if (spelling === "|" || spelling === "=" || isKeyword(spelling, PATTERN_KEYWORDS)) return false;
  }
  return false;
}

/** `type nonrec t`, against the type named in `type nonrec = int` and `(type nonrec a)`. */
function qualifiesType(tokens: Tokens, index: number): boolean {
  const next = tokens.spelling(index + 1);
  const followsType = tokens.spelling(index - 1, index).match(/^type\s+nonrec$/) && tokens.spelling(index - 2) !== "(";
  return Boolean(followsType) && STARTS_DECLARED_TYPE.test(next) && !RESERVED.has(next);
}

/** After `[@`, `[%` and their kin, or the `%` of `let%name`. */
function namesExtension(tokens: Tokens, index: number): boolean {
  let at = index - 1;
  while (tokens.spelling(at) === ".") at -= 2;
  if (tokens.spelling(at) !== "%") return /^\[[@%]/.test(tokens.spelling(at));
  return tokens.spelling(at - 1) === ";" || isKeyword(tokens.spelling(at - 1), ENDS_EXPRESSION);
}

function isKeyword(spelling: string, exceptions: readonly string[]): boolean {
  return RESERVED.has(spelling) && !exceptions.includes(spelling);
}

/** Against `array.{i}` and a generator's action. */
function isInRecord(tokens: Tokens, index: number): boolean {
  const brace = bracketAround(tokens, index);
  const isIndexing = tokens.spelling(brace - 1).startsWith(".") && tokens.kind(brace - 2) !== "capitalized";
  return tokens.kind(brace) === "{" && !isIndexing;
}

/** The innermost bracket that is open at a token, or -1. */
function bracketAround(tokens: Tokens, index: number): number {
  let brackets = enclosing.get(tokens);
  if (!brackets) {
    enclosing.set(tokens, (brackets = new Int32Array(tokens.length)));
    for (let at = 0, open = -1; at < tokens.length; at++) {
      const spelling = tokens.spelling(at);
      if (tokens.kind(at) === "boundary") open = -1;
      else if (CLOSES.test(spelling)) open = brackets[open] ?? -1;
      brackets[at] = open;
      if (tokens.kind(at) !== "boundary" && OPENS.test(spelling)) open = at;
    }
  }
  return brackets[index] ?? -1;
}

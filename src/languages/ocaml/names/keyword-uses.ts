import { RESERVED } from "../../../ml/editions.js";
import { Kind, type Tokens } from "../old-lexer/tokens.js";

const BEFORE_CASE = new Set(["|", "with", "function"]);
const GROUPS_PATTERN = new Set(["(", "[", "[|"]);
const AFTER_CASE_PATTERN = new Set(["->", "when", "|", "as", "[@"]);
const PATTERN_STARTS = new Set(["(", "[", "[|", "{", "[%", "`", "#", "-", "+", "lazy", "true", "false"]);
const PATTERN_KEYWORDS = new Set(["lazy", "true", "false", "as", "exception"]);
/** What may follow the name of a declared type. "" is the end of the code. */
const AFTER_TYPE_NAME = new Set([
  "",
  ..."= := += . ;; ] [@@ [@@@ [%% and constraint end".split(" "),
  ..."class exception external include let module open type val".split(" "),
]);

/** Whether a word does its job as a keyword here. A word that is only proposed as a keyword has no job yet. */
export function actsAsKeyword(tokens: Tokens, index: number): boolean {
  const word = tokens.code(index);
  return word === "effect" ? opensHandlerCase(tokens, index) : word === "nonrec" && qualifiesType(tokens, index);
}

/**
 * A case starts with `effect` and a pattern. No variable can, since a pattern applies nothing. The type `effect t` can
 * follow a bar too, in a polymorphic variant, but then no arrow or comma comes before the next bar or bracket.
 */
function opensHandlerCase(tokens: Tokens, index: number): boolean {
  let before = index - 1;
  while (GROUPS_PATTERN.has(tokens.code(before))) before--;
  if (!BEFORE_CASE.has(tokens.code(before)) || !startsPattern(tokens, index + 1)) return false;
  if (before < index - 1) {
    const after = tokens.code(tokens.partner(before + 1) + 1);
    if (!AFTER_CASE_PATTERN.has(after)) return false;
  }
  for (let at = index + 1; at < tokens.length; at = tokens.partner(at) + 1) {
    const code = tokens.code(at);
    if (code === "," || code === "->" || code === "when") return true;
    if (code === "|" || tokens.closes(at) || tokens.kind(at) === Kind.Boundary) return false;
    if (RESERVED.has(code) && !PATTERN_KEYWORDS.has(code)) return false;
  }
  return false;
}

function startsPattern(tokens: Tokens, index: number): boolean {
  const kind = tokens.kind(index);
  return (
    kind === Kind.Capitalized ||
    kind === Kind.Literal ||
    isName(tokens, index) ||
    PATTERN_STARTS.has(tokens.code(index))
  );
}

/** `type nonrec t`, against the type named in `type nonrec = int`, `(type nonrec a)` and `type nonrec a. …`. */
function qualifiesType(tokens: Tokens, index: number): boolean {
  if (AFTER_TYPE_NAME.has(tokens.code(index + 1))) return false;
  let before = index - 1;
  while (tokens.code(before) === "]" && tokens.code(tokens.partner(before)) === "[@")
    before = tokens.partner(before) - 1;
  let extension = before;
  while (tokens.code(extension - 1) === ".") extension -= 2;
  if (tokens.code(extension - 1) === "%") before = extension - 2;
  if (tokens.code(before) !== "type" || tokens.code(before - 1) === "(") return false;
  let after = index + 1;
  while (isName(tokens, after)) after++;
  return tokens.code(after) !== ".";
}

/** A lowercase name or `_`, and no keyword of every edition. */
function isName(tokens: Tokens, index: number): boolean {
  return tokens.kind(index) === Kind.Word && !RESERVED.has(tokens.code(index));
}

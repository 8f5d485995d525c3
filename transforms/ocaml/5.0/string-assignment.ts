import { defineTransform } from "../../../src/engine/definitions.js";
import { type Edit, insert, replace } from "../../../src/engine/edits.js";
import { RESERVED } from "../../../src/ml/editions.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import { Kind, type Tokens } from "../../../src/languages/ocaml/old-lexer/tokens.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import { endsOperand, startsItem } from "../../../src/languages/ocaml/stdlib/phrases.js";
import { BYTES_CAVEAT } from "../../../src/languages/ocaml/stdlib/removed.js";
import { type Finding, rewriting } from "../../../src/languages/ocaml/stdlib/rewrites.js";
import type { Scope } from "../../../src/languages/ocaml/stdlib/scope.js";
import { scopesOf } from "../../../src/languages/ocaml/stdlib/scopes.js";
import { nameOf } from "../../../src/languages/ocaml/stdlib/spelling.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";

const AFTER_VALUE = new Set("; | in and then else with do done end [@@ [@@@ [%%".split(" "));
const BEFORE_ASSIGNMENT = new Set("; ;; -> = in then else do begin try initializer".split(" "));
const INFIX_KEYWORDS = new Set("mod land lor lxor lsl lsr asr".split(" "));

/** `s.[i] <- c` stood for `String.set`, and went with it. https://github.com/ocaml/ocaml/pull/11345 */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "string-assignment",
  summary: "s.[i] <- c becomes Bytes.set s i c",
  ...rewriting((file, context) => {
    const { tokens } = file;
    const arrows = Array.from({ length: tokens.length }, (_, index) => index).filter((at) => assignsString(tokens, at));
    if (arrows.length === 0) return [];
    const scopeAt = scopesOf(file, context);
    return arrows.map((arrow) => findingOn(tokens, arrow, scopeAt(arrow)));
  }),
});

function assignsString(tokens: Tokens, arrow: number): boolean {
  if (tokens.code(arrow) !== "<-") return false;
  const bracket = tokens.partner(arrow - 1);
  return tokens.code(bracket) === "[" && tokens.code(bracket - 1) === ".";
}

function findingOn(tokens: Tokens, arrow: number, scope: Scope): Finding {
  const bracket = tokens.partner(arrow - 1);
  const first = operandStart(tokens, bracket - 2);
  const last = valueEnd(tokens, arrow + 1);
  const { standard, doubt } = scope.resolve(["String"]);
  const bytes = doubt === undefined ? nameOf(standard?.replace("String", "Bytes") ?? "", scope) : undefined;
  const follows = tokens.code(first - 1);
  const isPlain = BEFORE_ASSIGNMENT.has(follows) || tokens.opens(first - 1) || isEdge(tokens, first - 1);
  if (!bytes || !standard?.startsWith("String") || !isPlain || last === undefined) {
    const advice = doubt ? `Call the set function that is meant: ${doubt}.` : "Write it as Bytes.set s i c.";
    return { index: first, message: "OCaml 5 has no s.[i] <- c", advice };
  }
  const isSpaced = tokens.end(arrow) < tokens.start(arrow + 1);
  const blank = tokens.text.slice(tokens.end(arrow - 1), tokens.start(arrow));
  const arrowStart = /^[ \t]*$/.test(blank) ? tokens.end(arrow - 1) : tokens.start(arrow);
  const [open, close] = operandStart(tokens, arrow - 2) === bracket + 1 ? ["", ""] : ["(", ")"];
  const edits: Edit[] = [
    insert(
      tokens.start(first),
      `${/[\w']/.test(tokens.text.charAt(tokens.start(first) - 1)) ? " " : ""}${bytes.path}.set `,
    ),
    replace({ start: tokens.start(bracket - 1), end: tokens.end(bracket - 1) }, " "),
    replace({ start: tokens.start(bracket), end: tokens.end(bracket) }, open),
    replace({ start: tokens.start(arrow - 1), end: tokens.end(arrow - 1) }, close),
    replace({ start: arrowStart, end: tokens.end(arrow) }, isSpaced ? "" : " "),
  ];
  if (operandStart(tokens, last) !== arrow + 1) {
    edits.push(insert(tokens.start(arrow + 1), "("), insert(tokens.end(last), ")"));
  }
  return { index: first, edits, since: bytes.since ?? "4.02", caveat: BYTES_CAVEAT };
}

function isEdge(tokens: Tokens, index: number): boolean {
  return tokens.kind(index) === Kind.None || tokens.kind(index) === Kind.Boundary;
}

/** The first token of what ends at `last` and could be an argument as it stands, such as `!a.b.(i)`. */
function operandStart(tokens: Tokens, last: number): number {
  let first = Math.min(last, tokens.partner(last));
  while ([".", "#"].includes(tokens.code(first - 1))) first = Math.min(first - 2, tokens.partner(first - 2));
  return tokens.code(first - 1) === "!" ? first - 1 : first;
}

/** The last token of the assigned value. It takes a parser to find the end of one with a keyword in it. */
function valueEnd(tokens: Tokens, first: number): number | undefined {
  for (let at = first; ; at = Math.max(at, tokens.partner(at)) + 1) {
    const code = tokens.code(at);
    if (AFTER_VALUE.has(code) || tokens.closes(at) || isEdge(tokens, at) || startsItem(tokens, at)) {
      return at > first && endsOperand(tokens, at - 1) ? at - 1 : undefined;
    }
    if ((RESERVED.has(code) && !INFIX_KEYWORDS.has(code)) || [",", ":", ":=", "<-", ":>"].includes(code)) return;
  }
}

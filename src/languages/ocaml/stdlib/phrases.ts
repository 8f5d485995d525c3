// What the tokens around a place tell of the phrase that it stands in.
import { RESERVED } from "../../../ml/editions.js";
import { Kind, type Tokens } from "../old-lexer/tokens.js";
import { pathStart } from "./modules.js";

const set = (words: string): ReadonlySet<string> => new Set(words.split(" "));

const ITEM_KEYWORDS = set(";; module open include type exception val external class method initializer inherit");
const WITHIN_ITEM = set("let ( with and : module | function");
const BEFORE_ITEM = set(";; struct sig end done true false ..");
const BEFORE_PATTERN = set("let and rec fun function | with as for val external method type class mutable");
const WITHIN_PATTERN = set(", ; :: . .. : ~ ? ` ' # lazy exception module true false");

/** Whether a token starts an item of a structure, signature or object, and so ends the one before it. */
export function startsItem(tokens: Tokens, index: number): boolean {
  const code = tokens.code(index);
  const before = tokens.code(index - 1);
  if (code === "let")
    return endsOperand(tokens, index - 1) ? !followsExtension(tokens, index) : BEFORE_ITEM.has(before);
  if (tokens.kind(index) === Kind.Boundary) return true;
  return ITEM_KEYWORDS.has(code) && !WITHIN_ITEM.has(before) && !followsExtension(tokens, index);
}

/** As `open` does in `let%ext open`, and `let` in `[%ext let`. */
function followsExtension(tokens: Tokens, index: number): boolean {
  return ["%", "[%"].includes(tokens.code(index - 2)) && tokens.kind(index - 1) === Kind.Word;
}

export function endsOperand(tokens: Tokens, index: number): boolean {
  const kind = tokens.kind(index);
  if (kind === Kind.Word) return !RESERVED.has(tokens.code(index));
  return kind === Kind.Capitalized || kind === Kind.Literal || tokens.closes(index);
}

/** Whether a name may be bound where it stands, and not used. In doubt it may. */
export function mayBind(tokens: Tokens, index: number): boolean {
  for (let at = index - 1; at >= 0; at = (tokens.closes(at) ? tokens.partner(at) : at) - 1) {
    const code = tokens.code(at);
    if (BEFORE_PATTERN.has(code) || /^(?:let|and)[^\w']/.test(code)) return true;
    const isField = code === "=" && ["{", ";"].includes(tokens.code(pathStart(tokens, at - 1) - 1));
    const goesOn = endsOperand(tokens, at) || tokens.opens(at) || tokens.kind(at) === Kind.Label;
    if (!goesOn && !isField && !WITHIN_PATTERN.has(code)) return false;
  }
  return false;
}

/** Whether the path at a token, if no name follows it, is a module and not a constructor. */
export function isModuleExpression(tokens: Tokens, first: number): boolean {
  let at = first - 1;
  while (tokens.kind(at) === Kind.Capitalized || ["(", ")", "."].includes(tokens.code(at))) at--;
  const code = tokens.code(at);
  const before = tokens.code(at - 1);
  if (code === "module") return before === "(" && !mayBind(tokens, first);
  if (code === "=" || code === ":=") return bindsModule(tokens, at);
  return code === "open" || code === "include" || ["open !", "type of"].includes(`${before} ${code}`);
}

function bindsModule(tokens: Tokens, equals: number): boolean {
  let at = equals - 1;
  while (tokens.kind(at) === Kind.Capitalized || [")", ".", ":"].includes(tokens.code(at))) {
    at = Math.min(at, tokens.partner(at)) - 1;
  }
  return tokens.code(at) === "module";
}

/** Whether a token is an operator that stands alone in parentheses. */
export function isSection(tokens: Tokens, index: number): boolean {
  return tokens.code(index - 1) === "(" && tokens.code(index + 1) === ")";
}

export function definesOperator(tokens: Tokens, index: number): boolean {
  return isSection(tokens, index) && tokens.code(index - 2) !== "." && mayBind(tokens, index);
}

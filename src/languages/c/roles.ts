// What a name does where it stands. C cannot be parsed without its headers, so this reads only declarations.
import type { Span } from "../../engine/edits.js";
import { directiveAround, isQuoted, macroAt, wordOf } from "./directives.js";
import type { Tokens } from "./lexer.js";

export type Role =
  /** A member that is selected, a label, a macro's parameter, or a word that the preprocessor only tests. */
  | { readonly kind: "inert" }
  | { readonly kind: "use" }
  /** A variable, a parameter or a member, which hides the name in some tokens. */
  | { readonly kind: "local"; readonly scope: Span; readonly isMember: boolean }
  /** For the whole file and those that include it. Others can link to one that is exported. */
  | { readonly kind: "definition"; readonly isExported: boolean }
  /** A prototype or an `extern`: the definition is elsewhere. */
  | { readonly kind: "declaration" };

const INERT: Role = { kind: "inert" };
const USE: Role = { kind: "use" };
const PRIVATE: Role = { kind: "definition", isExported: false };

const BEFORE_EXPRESSION = new Set("return else case do sizeof throw new delete".split(" "));
const TAGS = new Set(["struct", "union", "enum", "class"]);
/** The runtime's macros that declare their arguments. */
const DECLARING_MACRO = /^CAMLlocal[1-5N]$/;

export function roleOf(tokens: Tokens, index: number): Role {
  const [before, after] = [tokens.spelling(index - 1), tokens.spelling(index + 1)];
  const directive = directiveAround(tokens, index);
  if (directive !== undefined) {
    const macro = macroAt(tokens, directive);
    if (macro && index === directive + 2) return PRIVATE;
    if (!macro || macro.parameters.includes(tokens.spelling(index)) || isQuoted(tokens, index)) return INERT;
  }
  if ([".", "->", "goto"].includes(before)) return INERT;
  if (before === "::") return isTypeWord(tokens, index - 2) || tokens.spelling(index - 2) === ">" ? INERT : USE;
  if (after === "::" || (after === ":" && [";", "{", "}"].includes(before))) return INERT;
  if (TAGS.has(before)) return after === "{" ? PRIVATE : USE;

  const holder = tokens.holder(index);
  const isListed = ["(", "{", ","].includes(before);
  if (isListed && headOf(tokens, holder).includes("enum")) return PRIVATE;
  if (isListed && DECLARING_MACRO.test(tokens.spelling(holder - 1)))
    return localIn(tokens, tokens.holder(holder), index);
  const isPointer = before === "*" && holder === index - 2 && ["(", "["].includes(tokens.spelling(index + 2));
  return (isPointer ? declared(tokens, holder, false) : declared(tokens, index, after === "(")) ?? USE;
}

/** How many arguments a name is called with, if it is. */
export function arityAt(tokens: Tokens, index: number): number | undefined {
  const open = index + 1;
  if (tokens.spelling(open) !== "(") return undefined;
  const close = tokens.partner(open);
  return close === open + 1 ? 0 : positionIn(tokens, open, close) + 1;
}

/** Which of a bracket's items a token is in, from 0. */
export function positionIn(tokens: Tokens, open: number, index: number): number {
  let commas = 0;
  for (let at = open + 1; at < index; at = tokens.partner(at) + 1) if (tokens.spelling(at) === ",") commas++;
  return commas;
}

/** Whether a token is in a method that is defined outside its class, and so sees that class's members. */
export function isInMethod(tokens: Tokens, index: number): boolean {
  let body = tokens.holder(index);
  while (body >= 0 && !isFileLevel(tokens, tokens.holder(body))) body = tokens.holder(body);
  return / :: (?:~ )?\w+ \(/.test(headOf(tokens, body).join(" "));
}

/** The role of the declarator that starts at a token, if a type leads up to it. */
function declared(tokens: Tokens, start: number, isFunction: boolean): Role | undefined {
  const holder = tokens.holder(start);
  const type = typeBefore(tokens, start);
  if (!type) return undefined;
  if (type.includes("extern") && tokens.spelling(tokens.partner(start + 1) + 1) !== "{") return { kind: "declaration" };
  if (isFileLevel(tokens, holder)) {
    if (type.includes("typedef")) return PRIVATE;
    const isExported = !type.includes("static");
    return isFunction && isExported && !hasBody(tokens, start + 1)
      ? { kind: "declaration" }
      : { kind: "definition", isExported };
  }
  if (isRecord(tokens, holder)) return localIn(tokens, holder, holder);
  if (isFunction) return undefined;
  if (tokens.spelling(holder) !== "(") return localIn(tokens, holder, start);
  // Among statements, `f(a * b)` multiplies.
  const outer = tokens.holder(holder);
  const body = bodyAfter(tokens, holder);
  const isSignature = isFileLevel(tokens, outer) || isRecord(tokens, outer) || tokens.spelling(holder - 1) === "for";
  if (!isSignature && ["*", "&"].includes(tokens.spelling(start - 1)) && tokens.spelling(holder - 1) !== "]")
    return undefined;
  return { kind: "local", scope: { start, end: tokens.partner(body ?? holder) }, isMember: false };
}

function localIn(tokens: Tokens, holder: number, start: number): Role {
  const end = tokens.partner(holder) > holder ? tokens.partner(holder) : tokens.length;
  return { kind: "local", scope: { start, end }, isMember: isRecord(tokens, holder) };
}

/** The words of the type that a declarator belongs to, be it the first of its declaration or a later one. */
function typeBefore(tokens: Tokens, start: number): string[] | undefined {
  const holder = tokens.holder(start);
  let last = start - 1;
  while (["*", "&"].includes(tokens.spelling(last))) last--;
  const first = statementStart(tokens, start);
  const words = spellings(tokens, first, start);
  if (tokens.spelling(last) === ",") {
    const isDeclaration = isTypeWord(tokens, first) && (isTypeWord(tokens, first + 1) || words[1] === "*");
    return tokens.spelling(holder) !== "(" && isDeclaration ? words : undefined;
  }
  if (tokens.spelling(last) === "}") return words.some((word) => TAGS.has(word)) ? words : undefined;
  if (last < first || (!isTypeWord(tokens, last) && tokens.spelling(last) !== ">")) return undefined;
  // No expression holds two words in a row.
  if (last === start - 1 && tokens.kind(last) === "name") return words;
  const own = words.slice(tokens.spelling(holder) === "(" ? words.lastIndexOf(",") + 1 : 0);
  const isType = own.every((word) => /^(?:[A-Za-z_]\w*|::|[*&<>,]|"C")$/.test(word) && !BEFORE_EXPRESSION.has(word));
  return isType && own.includes("<") === own.includes(">") ? words : undefined;
}

/** No declaration is longer, and a table's thousands of items are not searched for each of them. */
const MAX_DECLARATION = 200;

function statementStart(tokens: Tokens, index: number): number {
  const holder = tokens.holder(index);
  const macro = tokens.kind(holder) === "directive" ? macroAt(tokens, holder) : undefined;
  const limit = macro?.body ?? holder + 1;
  let first = index;
  for (let steps = 0; first > limit && steps < MAX_DECLARATION; steps++) {
    const word = tokens.spelling(first - 1);
    if (word === ";" || tokens.kind(first - 1) === "directive-end") break;
    const opener = [")", "]", "}"].includes(word) ? tokens.holder(first - 1) : first - 1;
    const isOfType = TAGS.has(tokens.spelling(opener - 1)) || TAGS.has(tokens.spelling(opener - 2));
    if (opener < limit || (word === "}" && !isOfType && tokens.spelling(opener - 1) !== "=")) break;
    first = opener;
  }
  return first;
}

/** Of a group, only its opener. */
function spellings(tokens: Tokens, first: number, end: number): string[] {
  const words: string[] = [];
  for (let at = first; at < end; at = tokens.partner(at) + 1) words.push(tokens.spelling(at));
  return words;
}

function isTypeWord(tokens: Tokens, index: number): boolean {
  return tokens.kind(index) === "name" && !BEFORE_EXPRESSION.has(tokens.spelling(index));
}

/** What leads up to an opening brace. */
function headOf(tokens: Tokens, holder: number): string[] {
  if (holder < 0 || tokens.spelling(holder) !== "{") return [];
  const words = spellings(tokens, statementStart(tokens, holder), holder);
  // A function may return a tagged type, and a variable may have one.
  return words.includes("(") || words.includes("=") ? words.filter((word) => !TAGS.has(word)) : words;
}

function isRecord(tokens: Tokens, holder: number): boolean {
  return headOf(tokens, holder).some((word) => TAGS.has(word));
}

function isFileLevel(tokens: Tokens, holder: number): boolean {
  const head = headOf(tokens, holder);
  return holder < 0 || head.includes("namespace") || head.at(-1) === '"C"';
}

function hasBody(tokens: Tokens, parameters: number): boolean {
  // The old style declares its parameters between the two.
  const next = tokens.partner(parameters) + 1;
  const isOldStyle = tokens.spelling(parameters + 2) === "," || next === parameters + 3;
  return (
    bodyAfter(tokens, parameters) !== undefined ||
    (isOldStyle && isTypeWord(tokens, next) && tokens.spelling(next + 1) !== ";" && tokens.spelling(next + 1) !== "(")
  );
}

function bodyAfter(tokens: Tokens, parameters: number): number | undefined {
  for (let at = tokens.partner(parameters) + 1; at < tokens.length; at = tokens.partner(at) + 1) {
    if (tokens.kind(at) === "directive" && wordOf(tokens, at) === "define") return undefined;
    if (tokens.spelling(at) === "{") return at;
    if ([";", ")", "}"].includes(tokens.spelling(at))) return undefined;
  }
  return undefined;
}

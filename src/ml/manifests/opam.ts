import { type Edit, insert, type Span } from "../../engine/edits.js";
import { SourceError } from "../../engine/errors.js";
import { MAX_NESTING, tooDeep } from "../../engine/limits.js";
import { matchEnd, stringEnd } from "../scanning.js";
import { type Constraint, type Dependency, type Depends, isRelation, negated } from "./constraints.js";

/** A token, or a pair of brackets with what they hold, whose text is the opening one. */
export interface Item extends Span {
  readonly text: string;
  readonly items: readonly Item[];
}

const TRIVIA = /\s+|#[^\n]*/y;
const TOKEN = /[<>!]=|[\w+-]+|[^]/y;
/** Of an operand's items, with `r` for a relation, `s` for a string and `w` for any part of a variable. */
const FILTER_SHAPE = /^(?:(?:s|w+)?r)?(?:s|w+)$/;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** The `depends` of an opam file. Throws a `SourceError`. */
export function opamDepends(text: string, library = "ocaml"): Depends[] {
  const items = parseItems(text);
  return items.flatMap((name, index) => {
    const [colon, value, next] = items.slice(index + 1, index + 4);
    if (name.text !== "depends" || colon?.text !== ":" || !value) return [];
    const entries = value.text === "[" ? value.items : [value, ...(next?.text === "{" ? [next] : [])];
    return [{ offset: name.start, entries: dependenciesOn(library, entries, false) }];
  });
}

function dependenciesOn(library: string, entries: readonly Item[], inChoice: boolean): Dependency[] {
  return entries.flatMap((entry, index) => {
    if (entry.text !== "(" && entry.text !== `"${library}"`) return [];
    const next = entries[index + 1];
    const braces = next?.text === "{" ? next : undefined;
    const neighbours = [entries[index - 1], entries[index + (braces ? 2 : 1)]];
    const isAlternative = inChoice || neighbours.some((item) => item?.text === "|");
    if (entry.text !== "(") return [dependency(entry, braces, isAlternative)];
    return dependenciesOn(library, entry.items, isAlternative || entry.items.some((item) => item.text === "|"));
  });
}

function dependency(name: Item, braces: Item | undefined, isAlternative: boolean): Dependency {
  const constraint = braces && braces.items.length > 0 ? constraintOf(braces.items) : undefined;
  function require(version: string): Edit[] {
    const bound = `>= "${version}"`;
    if (!braces) return [insert(name.end, ` {${bound}}`)];
    if (!constraint) return [insert(braces.start + 1, bound)];
    if (!braces.items.some((item) => item.text === "|")) return [insert(constraint.start, `${bound} & `)];
    return [insert(constraint.start, `${bound} & (`), insert(constraint.end, ")")];
  }
  const wrapper = braces ? [braces.start, braces.end - 1].map((start) => ({ start, end: start + 1 })) : [];
  return { name, constraint, wrapper, isAlternative, require };
}

/** Bounds that stand side by side must all hold. */
function constraintOf(items: readonly Item[]): Constraint {
  const isList = items.length > 2 && items.every(({ text }, at) => (at % 2 ? text[0] === '"' : isRelation(text)));
  if (!isList) return junctionOf(items, "or");
  const bounds = items.flatMap((_, at) => (at % 2 ? [] : operandOf(items.slice(at, at + 2))));
  return { kind: "and", ...spanOf(items), items: bounds, separators: [], wrapper: [] };
}

/** `&` binds tighter than `|`. */
function junctionOf(items: readonly Item[], kind: "or" | "and"): Constraint {
  const separators = items.filter(({ text }) => text === (kind === "or" ? "|" : "&"));
  const operands: Item[][] = [[]];
  for (const item of items) {
    if (item === separators[operands.length - 1]) operands.push([]);
    else operands.at(-1)?.push(item);
  }
  const lacking = separators[Math.max(0, operands.findIndex((operand) => operand.length === 0) - 1)];
  if (lacking && operands.some((operand) => operand.length === 0)) {
    throw new SourceError(`this ${lacking.text} lacks an operand`, lacking.start);
  }
  const parts = operands.map((operand) => (kind === "or" ? junctionOf(operand, "and") : operandOf(operand)));
  const [only] = parts;
  return only && parts.length === 1 ? only : { kind, ...spanOf(items), items: parts, separators, wrapper: [] };
}

function operandOf(items: readonly Item[]): Constraint {
  const span = spanOf(items);
  const [first, second] = items;
  const shape = items.map(({ text }) => (isRelation(text) ? "r" : text[0] === '"' ? "s" : text === "(" ? "g" : "w"));
  const start = items.findIndex(({ text }) => text !== "!");
  if (start > 0) {
    const operand = operandOf(items.slice(start));
    return { ...(start % 2 === 1 ? negated(operand) : operand), ...span };
  }
  if (first?.text === "(" && !second && first.items.length > 0) return { ...junctionOf(first.items, "or"), ...span };
  if (first && isRelation(first.text) && items.length === 2 && second?.text.match(/^"v?\d/)) {
    const version = { start: second.start + 1, end: second.end - 1, text: second.text.slice(1, -1) };
    return { kind: "comparison", ...span, operator: first, relation: first.text, version };
  }
  if (first?.text !== "?" && !FILTER_SHAPE.test(shape.join(""))) {
    throw new SourceError("this is neither one bound nor one filter", span.start);
  }
  return { kind: "filter", ...span, name: spellingOf(items) };
}

function spellingOf(items: readonly Item[]): string {
  return items.map(({ text, items: inner }) => text + spellingOf(inner)).join(" ");
}

function spanOf(items: readonly Item[]): Span {
  return { start: items[0]?.start ?? 0, end: items.at(-1)?.end ?? 0 };
}

export function parseItems(text: string): Item[] {
  const outer: { start: number; text: string; siblings: Item[] }[] = [];
  let items: Item[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = text.startsWith("(*", start) ? commentEnd(text, start) : matchEnd(TRIVIA, text, start);
    if (end >= 0) continue;
    end = text[start] === '"' ? quotedEnd(text, start) : matchEnd(TOKEN, text, start);
    const token = text.slice(start, end);
    if (Object.hasOwn(CLOSERS, token)) {
      if (outer.push({ start, text: token, siblings: items }) > MAX_NESTING) throw tooDeep(start);
      items = [];
    } else if (Object.values(CLOSERS).includes(token)) {
      const group = outer.pop();
      if (!group || CLOSERS[group.text] !== token) throw new SourceError(`this ${token} closes nothing`, start);
      group.siblings.push({ start: group.start, end, text: group.text, items });
      items = group.siblings;
    } else {
      items.push({ start, end, text: token, items: [] });
    }
  }
  const unclosed = outer.at(-1);
  if (unclosed) throw new SourceError(`this ${unclosed.text} is never closed`, unclosed.start);
  return items;
}

function quotedEnd(text: string, start: number): number {
  if (!text.startsWith('"""', start)) return stringEnd(text, start);
  for (let at = start + 3; at < text.length; at += text[at] === "\\" ? 2 : 1) {
    if (text.startsWith('"""', at)) return at + 3;
  }
  throw new SourceError("this string is never closed", start);
}

/** They nest as OCaml's do, but a quote in them is only text. */
function commentEnd(text: string, start: number): number {
  const delimiters = /\(\*|\*\)/g;
  delimiters.lastIndex = start;
  for (let depth = 0, found; (found = delimiters.exec(text));) {
    depth += found[0] === "(*" ? 1 : -1;
    if (depth === 0) return delimiters.lastIndex;
  }
  throw new SourceError("this comment is never closed", start);
}

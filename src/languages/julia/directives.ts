import type { Span } from "../../engine/edits.js";
import { editionOf, isOlder, versionOf } from "./editions.js";
import { Gap } from "./lexer/tokens.js";
import { ancestorFinder, argumentsOf, calledName, callsOf, type Node, type Tree } from "./nodes.js";

export const DIRECTIVE = "set_syntax_version";

/** A call of `@set_syntax_version v"…"`, or of `set_syntax_version(@__MODULE__, v"…")`. */
export interface Directive {
  readonly call: Node;
  /** The module that it stands in. */
  readonly module: Node | undefined;
  /** Nothing if the version or the module is computed. */
  readonly sets?: { readonly edition: string; readonly digits: Span };
  /** It is a statement of its file or module, and no part of a condition, function or quotation. */
  readonly alwaysRuns: boolean;
}

/** The offset from which a directive holds. */
export interface Switch {
  readonly offset: number;
  readonly edition: string;
}

export function directivesOf(file: Tree): Directive[] {
  const calls = [...callsOf(file, DIRECTIVE), ...callsOf(file, `@${DIRECTIVE}`)].sort((a, b) => a.start - b.start);
  if (calls.length === 0) return [];
  const moduleAround = ancestorFinder(file, "Module");
  return calls.map((call) => {
    const [first, second] = argumentsOf(call);
    const version = call.kind === "MacroCall" ? first : calledName(first) === "@__MODULE__" ? second : undefined;
    const module = moduleAround(call);
    let around = call.parent;
    while (around?.kind === "Block" || around?.kind === "Begin") around = around.parent;
    return { call, module, sets: version && versionIn(version), alwaysRuns: around === module };
  });
}

function versionIn(literal: Node): Directive["sets"] {
  if (literal.kind !== "StringMacro" || literal.first.text !== "v" || literal.last.kind !== "string") return undefined;
  const digits = { start: literal.last.start + 1, end: literal.end - 1 };
  const version = versionOf(literal.file.text.slice(digits.start, digits.end));
  return version && { edition: editionOf(version), digits };
}

/** A directive that may not run can only lower the edition, since old code is the safer guess. */
export function switchesOf(file: Tree, opening: string): Switch[] {
  const switches: Switch[] = [];
  const { roots, tokens } = file;
  // Julia parses a whole line, with any block on it, before it runs any of it.
  const lines = roots.filter(({ first }) => tokens.gap(first.index) >= Gap.Line).map(({ start }) => start);
  let line = 0;
  for (const { call, module, sets, alwaysRuns } of directivesOf(file)) {
    if (module || !sets) continue;
    if (!alwaysRuns && !isOlder(sets.edition, switches.at(-1)?.edition ?? opening)) continue;
    while ((lines[line] ?? Infinity) < call.end) line++;
    switches.push({ offset: lines[line] ?? (roots.at(-1) ?? call).end, edition: sets.edition });
  }
  return switches;
}

// The conditions of cppo, and of optcomp and BuckleScript, which spell them alike.
import { MAX_NESTING } from "../../../engine/limits.js";

/** Major, minor and patch. */
export type Version = readonly number[];

export type Condition =
  | { readonly kind: "constant"; readonly value: boolean }
  /** Something that only the build knows, such as `defined DEBUG`. */
  | { readonly kind: "flag"; readonly name: string }
  /** Compares the compiler's version, from its part `from` on, with `bound`. */
  | { readonly kind: "version"; readonly from: number; readonly operator: string; readonly bound: Version }
  | { readonly kind: "not"; readonly operand: Condition }
  | { readonly kind: "&&" | "||"; readonly operands: readonly Condition[] };

/** One way to build a file. */
export interface Build {
  readonly version: Version;
  readonly flags: Map<string, boolean>;
}

const COMPARISON = /^(\w+) ?(?:=~ ?")?(<=|>=|<>|!=|==?|<|>) ?[("]?([\d,. ]+)[)"]?$/;
const VERSION_NAME = /^_*O?CAML_?(?:VERSION|VER|V)?_?(MAJOR|MINOR|PATCH(?:LEVEL)?)?(?:_VERSION)?_*$/i;
const PARTS = ["MAJOR", "MINOR", "PATCH"];
const CONSTANTS: Readonly<Record<string, boolean>> = { true: true, 1: true, false: false, 0: false };

export function conditionOf(spelling: string, depth = 0): Condition {
  const text = spelling.replace(/\\\r?\n|\s+/g, " ").trim();
  if (depth > MAX_NESTING) return { kind: "flag", name: text };
  for (const kind of ["||", "&&"] as const) {
    const parts = splitOutsideParentheses(text, kind);
    if (parts.length > 1) return { kind, operands: parts.map((part) => conditionOf(part, depth + 1)) };
  }
  const negated = /^(?:not\b|!)(.*)/.exec(text)?.[1];
  if (negated !== undefined) return { kind: "not", operand: conditionOf(negated, depth + 1) };
  const grouped = /^\((.*)\)$/.exec(text)?.[1];
  if (grouped !== undefined) return conditionOf(grouped, depth + 1);
  if (Object.hasOwn(CONSTANTS, text)) return { kind: "constant", value: CONSTANTS[text] === true };
  return versionTest(text) ?? { kind: "flag", name: text.replace(/^defined ?\((.*)\)$/, "defined $1") };
}

function splitOutsideParentheses(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let at = 0, depth = 0; at < text.length; at++) {
    if (text[at] === "(") depth++;
    else if (text[at] === ")") depth--;
    else if (depth === 0 && text.startsWith(separator, at)) {
      parts.push(text.slice(start, at));
      start = ++at + 1;
    }
  }
  return [...parts, text.slice(start)];
}

function versionTest(text: string): Condition | undefined {
  const [, name = "", operator = "", literal = ""] = COMPARISON.exec(text) ?? [];
  const named = VERSION_NAME.exec(name);
  const numbers = literal.match(/\d+/g)?.map(Number);
  if (!named || !numbers) return undefined;
  const from = PARTS.indexOf(named[1]?.slice(0, 5).toUpperCase() ?? "");
  if (from >= 0) return { kind: "version", from, operator, bound: numbers };
  return { kind: "version", from: 0, operator, bound: numbers.length > 1 ? numbers : unpacked(numbers[0] ?? 0) };
}

/** Builds write 4.03 as 403 or 40300. */
function unpacked(number: number): Version {
  return number < 100 ? [number] : [...unpacked(Math.floor(number / 100)), number % 100];
}

/** Nothing if it hangs on a flag that the build has not settled. */
export function holds(condition: Condition, build: Build): boolean | undefined {
  switch (condition.kind) {
    case "constant":
      return condition.value;
    case "flag":
      return build.flags.get(condition.name);
    case "version": {
      const { from, operator, bound } = condition;
      const order = bound.map((part, index) => (build.version[from + index] ?? 0) - part).find(Boolean) ?? 0;
      if (operator === "!=") return order !== 0;
      return operator.includes(order < 0 ? "<" : order > 0 ? ">" : "=");
    }
    case "not": {
      const value = holds(condition.operand, build);
      return value === undefined ? undefined : !value;
    }
    default: {
      const decisive = condition.kind === "||";
      const values = condition.operands.map((operand) => holds(operand, build));
      return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive;
    }
  }
}

/** Settles open flags so that a condition has a value, if any can. */
export function assume(condition: Condition, value: boolean, build: Build): void {
  if (holds(condition, build) !== undefined) return;
  if (condition.kind === "flag") build.flags.set(condition.name, value);
  else if (condition.kind === "not") assume(condition.operand, !value, build);
  else if ("operands" in condition) for (const operand of condition.operands) assume(operand, value, build);
}

/** The versions on each side of every bound that a condition names. */
export function versionsAround(condition: Condition): Version[] {
  if (condition.kind === "not") return versionsAround(condition.operand);
  if ("operands" in condition) return condition.operands.flatMap(versionsAround);
  if (condition.kind !== "version") return [];
  const { from, bound } = condition;
  const stems =
    [
      [[]],
      [[5], [4]],
      [
        [5, 0],
        [4, 0],
      ],
    ][from] ?? [];
  return stems.flatMap((stem) =>
    [1, 0, -1].map((step) => [...stem, ...bound.slice(0, -1), (bound.at(-1) ?? 0) + step]),
  );
}

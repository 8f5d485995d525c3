import type { TransformContext } from "../../../../src/engine/definitions.js";
import { isTerm, type MakeTerm, type Normalise, type Term, verifyNormalForms } from "../../../../src/syntax/terms.js";
import type { ReasonFile } from "../../../../src/languages/reason/tree.js";

/** Targets of `->` that are functions as they stand. Into any application, it puts the value as the first argument. */
export const PLAIN_FUNCTIONS: ReadonlySet<string> = new Set(["Name", "Field", "Function", "CaseFunction"]);

/** Checks that every pipe still hands the same value to the same function, in the same place. */
export function verifyPipes(before: ReasonFile, after: ReasonFile, context: TransformContext): void {
  verifyNormalForms(before, after, meaningOfPipes, context);
}

/** A pipe's normal form is "Last" where its value is the last argument, and "First" otherwise. */
const meaningOfPipes: Normalise = (kind, parts, make) => {
  const [left, middle, right] = parts;
  const operator = kind === "Binary" && isTerm(middle) ? middle.parts.join("") : undefined;
  if (isTerm(left) && isTerm(right)) {
    if (operator === "|>") return make("Last", [left, right]);
    if (operator === "|." || kind === "PipeFirst") return pipeFirst(left, right, make);
  }
  if (kind === "Call" && isTerm(left) && isTerm(middle)) return call(left, middle, make);
  if (kind !== "Arguments") return make(kind, parts);
  const given = parts.slice(1, -1).filter((part) => part !== ",");
  return make(kind, given.length > 0 ? given : [make("Constant", ["(", ")"])]);
};

/** `a |. f(b)` is `(a |. f)(b)`. */
function pipeFirst(value: Term, target: Term, make: MakeTerm): Term {
  const argumentLists: Term[] = [];
  let callee = target;
  for (; callee.kind === "Call"; callee = callee.parts[0] as Term) argumentLists.push(callee.parts[1] as Term);
  const pipe = make(PLAIN_FUNCTIONS.has(callee.kind) ? "Last" : "First", [value, callee]);
  return argumentLists.reduceRight((inner, given) => call(inner, given, make), pipe);
}

/** Arguments after a pipe join its target, until a `_` has placed the value. */
function call(callee: Term, given: Term, make: MakeTerm): Term {
  const [value, target] = callee.parts;
  const isOpenPipe =
    callee.kind === "First" || (callee.kind === "Last" && isTerm(target) && PLAIN_FUNCTIONS.has(target.kind));
  if (!isOpenPipe || !isTerm(value) || !isTerm(target)) return make("Call", [callee, given]);
  const placeholder = given.parts.findIndex((part) => isTerm(part, "Placeholder"));
  if (placeholder !== given.parts.length - 1) return make("First", [value, make("Call", [target, given])]);
  return make("Last", [value, make("Call", [target, make("Arguments", given.parts.slice(0, -1))])]);
}

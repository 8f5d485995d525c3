import { defineTransform } from "../../../src/engine/definitions.js";
import { chanceOf, guardsOf } from "../../../src/languages/julia/guards.js";
import { Gap, type Tokens } from "../../../src/languages/julia/lexer/tokens.js";
import {
  ancestorFinder,
  argumentsOf,
  calledName,
  callsOf,
  grouped,
  ungrouped,
} from "../../../src/languages/julia/nodes.js";
import { headTestIn, ownerOf, valueOf } from "../../../src/languages/julia/reflection.js";
import { isInBase } from "../../../src/languages/julia/scopes/base-names.js";
import type { JuliaFile, JuliaNode } from "../../../src/languages/julia/tree.js";

const CHANGE = "a module that is parsed as 1.14 has its syntax version as a new first argument";

/**
 * Warns of code that depends on the three arguments of a `module` expression.
 * https://github.com/JuliaLang/julia/pull/60018
 */
export default defineTransform<JuliaFile>({
  name: "module-expressions",
  summary: "warns of code that builds a module expression, reads one from the front, or hands one to a macro",
  optional: true,
  edits(file, context) {
    if (!hasModuleAsData(file.tokens) || file.fault) return [];
    const knowsBothForms = awareness(file);
    const warn = (nodes: readonly JuliaNode[], message: string, advice: string): void => {
      for (const node of nodes) {
        if (file.isOld(node.start) && !knowsBothForms(node)) context.warn(node.start, `${message}: ${CHANGE}`, advice);
      }
    };
    warn(
      readsFromFront(file),
      "this counts a module's arguments from the front",
      "Count from the last: the name is args[end-1], and the body args[end].",
    );
    const built = callsOf(file, "Expr").filter((call) => argumentsOf(call)[0]?.text === ":module");
    warn(
      built.some(({ children }) => children.length === 6)
        ? []
        : built.filter((call) => argumentsOf(call)[1]?.kind !== "Splat"),
      "this module expression has no syntax version",
      "To match or compare it, allow for four arguments. To evaluate it, quote the module instead, so that it gets a version.",
    );
    warn(
      file.nodes("Module").flatMap((module) => foreignMacroOver(module) ?? []),
      "this macro may not expect a module with four arguments",
      "Check that the macro's package supports Julia 1.14, or define the module outside the macro.",
    );
    return [];
  },
});

/** A module that starts its line outside all quoting is only a module. */
function hasModuleAsData(tokens: Tokens): boolean {
  const isData = (index: number): boolean =>
    tokens.gap(index) < Gap.Line || ["(", ","].includes(tokens.kind(index - 1));
  return [...tokens.spelled("module"), ...tokens.spelled("baremodule")].some(isData);
}

/** The first such read under each test for a module, and those of a quoted module. */
function readsFromFront(file: JuliaFile): JuliaNode[] {
  const nodes = file.table.idsOf("Index", "Call", "Binary", "Assignment").map((id) => file.node(id));
  const tests = nodes.filter((node) => headTestIn(node)?.heads.includes(":module"));
  const tested = new Set(tests.map((test) => headTestIn(test)?.subject.text));
  const quotesModule = file.nodes("Quote").some(isQuotedModule);
  // `isexpr(ex, :module, 3)` counts by itself.
  const reads = new Map(tests.filter(({ children }) => children[3]?.text === "3").map((test) => [test, test]));
  for (const node of nodes) {
    const list = listReadBy(node);
    const subject = list && ownerOf(list, "args");
    if (!subject) continue;
    const isQuoted = quotesModule && isQuotedModule(valueOf(subject));
    const cause = isQuoted ? node : tested.has(subject.text) && testForModule(subject, node);
    if (cause && node.start < (reads.get(cause)?.start ?? Infinity)) reads.set(cause, node);
  }
  return [...reads.values()];
}

/** The `a` of `a[2]`, `a[2:end]`, `first(a)`, `length(a) == 3` and `x, y = a`. */
function listReadBy(node: JuliaNode): JuliaNode | undefined {
  const [first, second, third] = node.children;
  if (node.kind === "Index")
    return /^(?!(?:1|begin)\s*:\s*end)(?:\d|begin\b)/.test(second?.text ?? "") ? first : undefined;
  if (node.kind === "Assignment") return first?.kind === "Tuple" && !first.child("Splat") ? third : undefined;
  const name = calledName(node);
  return name === "first" || name === "popfirst!" || comparedLength(node) === "3" ? second : undefined;
}

const comparedLength = (call: JuliaNode): string | undefined =>
  calledName(call) === "length" && call.parent?.kind === "Binary" ? call.parent.children[2]?.text : undefined;

function isQuotedModule(node: JuliaNode): boolean {
  return node.kind === "Quote" && ungrouped(node.children[0] ?? node).kind === "Module";
}

/** The condition that lets a place run because the subject is a module, unless another rules that out. */
function testForModule(subject: JuliaNode, place: JuliaNode): JuliaNode | undefined {
  const given = (head: string) => (part: JuliaNode) => {
    const test = headTestIn(part);
    return test?.subject.text === subject.text ? test.heads.includes(head) !== test.isNegated : undefined;
  };
  for (const guard of guardsOf(place)) {
    const chance = chanceOf(guard, given(":module"));
    if (chance === 0) return undefined;
    if (chance > chanceOf(guard, given("any other"))) return guard.condition;
  }
  return undefined;
}

/** A function that looks at a version, or for a fourth argument, has been adapted. */
function awareness(file: JuliaFile): (node: JuliaNode) => boolean {
  const functionAround = ancestorFinder(file, "Function", "Macro");
  const signs = [
    ...file.tokens.spelled("VersionNumber").flatMap((index) => file.nodeAt(index) ?? []),
    ...file.nodes("StringMacro").filter(({ text, parent }) => text.startsWith('v"1.14') && parent?.kind === "Binary"),
    ...callsOf(file, "length").filter((call) => comparedLength(call) === "4" && call.text.includes("args")),
  ];
  const aware = new Set(signs.map(functionAround));
  return (node) => node.kind !== "MacroCall" && aware.has(functionAround(node));
}

/** Julia's own macros move with it. */
function foreignMacroOver(module: JuliaNode): JuliaNode | undefined {
  const call = grouped(module).parent;
  if (call?.kind !== "MacroCall") return undefined;
  const name = calledName(call) ?? "";
  const isStandard = isInBase(name) || /^@(?:test(?:_\w+)?|everywhere)$/.test(name);
  return isStandard && call.file.resolve(call.children[0] as JuliaNode)?.kind !== "project" ? undefined : call;
}

// Whether a node is an instance of a pattern. Spacing, comments, parentheses and the spelling of names and calls do not
// count.
import type { SyntaxNode } from "../syntax/tree.js";
import { type Pattern, ungrouped } from "./pattern.js";
import type { Argument, Call, Name, RuleSyntax } from "./syntax.js";

/** The hole that takes the arguments which a curried call has beyond the pattern's. */
export const SURPLUS = "$$$SURPLUS_";

/** With several `$$$` holes there are many ways to divide the arguments. Real code needs a few dozen. */
const MAX_STEPS = 100_000;

/** What a hole stands for. One that is not `$$$` has one argument, which need not be in a call. */
export type Filling = readonly Argument[];

export interface Match {
  readonly node: SyntaxNode;
  readonly fillings: ReadonlyMap<string, Filling>;
  /** The nodes that the pattern's names took. */
  readonly names: ReadonlyMap<SyntaxNode, Name>;
  /** The calls that the pattern's calls took, the outermost first. */
  readonly calls: readonly Call[];
  /** Why it may be no match after all. */
  readonly doubt?: string;
}

/** The rest of the match, which may send the search back. */
type Then = (state: Match) => Match | undefined;

export function matchAt(pattern: Pattern, node: SyntaxNode, takesSurplus = false): Match | undefined {
  const start: Match = { node, fillings: new Map(), names: new Map(), calls: [] };
  const matcher = new Matcher(pattern, takesSurplus ? node : undefined);
  const match = matcher.node(pattern.root, { whole: node, value: node }, start, (state) => state);
  return (
    match ?? (matcher.steps > MAX_STEPS ? { ...start, doubt: "its arguments divide in too many ways" } : undefined)
  );
}

class Matcher {
  steps = 0;
  readonly #syntax: RuleSyntax;
  readonly #repeats: boolean;

  constructor(
    private readonly pattern: Pattern,
    private readonly overApplied: SyntaxNode | undefined,
  ) {
    this.#syntax = pattern.syntax;
    const names = [...pattern.holes.values()].map(({ name }) => name);
    this.#repeats = new Set(names).size < names.length;
  }

  node(wanted: SyntaxNode, given: Argument, state: Match, then: Then): Match | undefined {
    if (!given.value || ++this.steps > MAX_STEPS) return undefined;
    const syntax = this.#syntax;
    const [model, node] = [ungrouped(syntax, wanted), ungrouped(syntax, given.value)];
    const hole = this.pattern.holeAt(model);
    if (hole) return this.#fill(hole.name, [given], state, then);
    const name = this.pattern.names.get(model);
    if (name) return this.#name(name, node, state, then);
    const call = syntax.callOf(model);
    // A pattern such as `$X |> $F` is about a spelling, and would otherwise match every call.
    if (call && !this.pattern.holeAt(ungrouped(syntax, call.callee))) return this.#call(call, node, state, then);
    if (model.kind !== node.kind) return undefined;
    const [models, parts] = [partsOf(syntax, model), partsOf(syntax, node)];
    if (models.length !== parts.length) return undefined;
    const from = (index: number, state: Match): Match | undefined => {
      const [model, part] = [models[index], parts[index]];
      if (model === undefined) return then(state);
      if (typeof model === "string" || typeof part !== "object")
        return model === part ? from(index + 1, state) : undefined;
      return this.node(model, { whole: part, value: part }, state, (next) => from(index + 1, next));
    };
    const held = syntax.names.heldBy?.(model);
    return held ? this.#name(held, node, state, (next) => from(0, next)) : from(0, state);
  }

  #fill(name: string, filling: Filling, state: Match, then: Then): Match | undefined {
    const earlier = state.fillings.get(name);
    if (!earlier) return then({ ...state, fillings: new Map(state.fillings).set(name, filling) });
    const nodeOf = ({ value, whole }: Argument): SyntaxNode => (name.startsWith("$$$") ? whole : (value ?? whole));
    const isSame = (argument: Argument, index: number): boolean =>
      areEqual(this.#syntax, nodeOf(argument), nodeOf(filling[index] as Argument));
    return earlier.length === filling.length && earlier.every(isSame) ? then(state) : undefined;
  }

  #name(name: Name, node: SyntaxNode, state: Match, then: Then): Match | undefined {
    const verdict = this.#syntax.names.judge(node, name);
    if (verdict === false) return undefined;
    const doubt = state.doubt ?? (verdict === true ? undefined : verdict);
    return then({ ...state, names: new Map(state.names).set(node, name), doubt });
  }

  #call(model: Call, node: SyntaxNode, state: Match, then: Then): Match | undefined {
    const syntax = this.#syntax;
    const call = syntax.callOf(node) ?? (syntax.applied ? { callee: node, arguments: [] } : undefined);
    if (!call) return undefined;
    // Only the outermost call's manner can be carried over to the rewrite.
    if (call.manner !== model.manner && (model.manner !== undefined || node !== state.node)) return undefined;
    const labelled = model.arguments.filter(({ label, whole }) => label && !this.pattern.holeAt(whole)?.isMany);
    const taken = labelled.map(({ label }) => call.arguments.find((argument) => argument.label === label));
    const rest = call.arguments.filter((argument) => !taken.includes(argument));
    const from = (index: number, state: Match): Match | undefined => {
      const [wanted, given] = [labelled[index], taken[index]];
      if (wanted) return given && this.#argument(wanted, given, state, (next) => from(index + 1, next));
      const positional = model.arguments.filter((argument) => !labelled.includes(argument));
      return this.#positional(positional, rest, node === this.overApplied, state, then);
    };
    const entered = { ...state, calls: [...state.calls, call] };
    return this.node(model.callee, { whole: call.callee, value: call.callee }, entered, (next) => from(0, next));
  }

  /** A pattern's own splat is matched as it is spelled. */
  #argument(wanted: Argument, given: Argument, state: Match, then: Then): Match | undefined {
    if (wanted.value) return this.node(wanted.value, given, state, then);
    return this.node(wanted.whole, { ...given, value: given.whole }, state, then);
  }

  /** The labelled arguments that the pattern does not name go to its last `$$$`. */
  #positional(
    models: readonly Argument[],
    given: readonly Argument[],
    takesSurplus: boolean,
    start: Match,
    then: Then,
  ): Match | undefined {
    const many = models.map(({ whole }) => this.pattern.holeAt(whole)).map((hole) => (hole?.isMany ? hole.name : ""));
    const lastMany = many.findLastIndex((name) => name !== "");
    const isLoose = ({ label, isApart }: Argument): boolean => label !== undefined || isApart === true;
    const listed = given.filter((argument) => !isLoose(argument));
    if (lastMany < 0 && listed.length < given.length) return undefined;
    const failed = new Set<number>();

    const from = (index: number, at: number, state: Match): Match | undefined => {
      const [model, name] = [models[index], many[index]];
      if (!model) {
        if (at === listed.length) return then(state);
        return takesSurplus ? this.#fill(SURPLUS, listed.slice(at), state, then) : undefined;
      }
      const next = listed[at];
      if (!name) return next && this.#argument(model, next, state, (after) => from(index + 1, at + 1, after));
      // What follows can only depend on the holes so far if one of them comes again.
      const key = index * (listed.length + 1) + at;
      if (failed.has(key)) return undefined;
      const shortest = index === lastMany ? Math.max(at, listed.length - (models.length - index - 1)) : at;
      const longest = model.isApart ? at : listed.length;
      for (let end = shortest; end <= longest && ++this.steps <= MAX_STEPS; end++) {
        const run = new Set(listed.slice(at, end));
        const filling = given.filter((argument) => run.has(argument) || (index === lastMany && isLoose(argument)));
        const match = this.#fill(name, filling, state, (after) => from(index + 1, end, after));
        if (match) return match;
      }
      if (!this.#repeats) failed.add(key);
      return undefined;
    };
    return from(0, 0, start);
  }
}

/** A node's shape, its children, and the spellings of its own tokens. */
function partsOf(syntax: RuleSyntax, node: SyntaxNode): (SyntaxNode | string)[] {
  const { file } = node;
  const parts: (SyntaxNode | string)[] = [syntax.shapeOf?.(node) ?? ""];
  let index = node.first.index;
  for (const child of [...node.children, undefined]) {
    for (const end = child?.first.index ?? node.last.index + 1; index < end; index++) {
      if (!syntax.isOptional(file, index)) parts.push(file.tokens.spelling(index));
    }
    if (!child) break;
    parts.push(child);
    index = child.last.index + 1;
  }
  return parts;
}

function areEqual(syntax: RuleSyntax, left: SyntaxNode, right: SyntaxNode): boolean {
  const pending: [SyntaxNode | string, SyntaxNode | string | undefined][] = [[left, right]];
  for (const [a, b] of pending) {
    if (typeof a === "string" || typeof b !== "object") {
      if (a !== b) return false;
      continue;
    }
    const [parts = [], others = []] = [a, b].map((node) => partsOf(syntax, ungrouped(syntax, node)));
    if (parts.length !== others.length) return false;
    for (const [index, part] of parts.entries()) pending.push([part, others[index]]);
  }
  return true;
}

// Fits a rule's rewrite to one match, so that the program keeps its meaning. Each step gives another pattern.
import { type Edit, insert, replace } from "../engine/edits.js";
import type { SyntaxNode } from "../syntax/tree.js";
import { type Filling, type Match, SURPLUS } from "./match.js";
import { contains, type Pattern, ungrouped } from "./pattern.js";
import type { Argument } from "./syntax.js";

/** Why a match cannot be rewritten. It completes "was left as it is: …". */
export class Obstacle extends Error {}

/** A pattern with no `$$$`, what goes in its holes, and the node whose place it takes. */
export interface Tailored {
  readonly template: Pattern;
  readonly fillings: ReadonlyMap<string, Argument>;
  readonly node: SyntaxNode;
  /** The end of the node, which stays after the template. */
  readonly trailer?: SyntaxNode;
}

/** Throws an `Obstacle`. */
export function tailor(match: Match, model: Pattern, rewrite: Pattern): Tailored {
  const callee = newCallee(match, model, rewrite);
  if (callee) return { template: spelled(callee.template, match), fillings: new Map(), node: callee.node };
  checkScopes(match, model, rewrite);
  let template = hygienic(spelled(rewrite, match), match, model);
  const manner = match.calls[0]?.manner;
  if (manner !== undefined && manner !== model.syntax.callOf(model.root)?.manner) {
    const edits = model.syntax.inManner?.(template, model);
    if (!edits) throw new Obstacle(`the rewrite cannot be ${manner}`);
    template = template.edited(edits);
  }
  if (match.fillings.has(SURPLUS)) template = template.edited(model.syntax.applied?.(template.root, SURPLUS) ?? []);
  template = evaluatedOnce(template, match, model);
  checkPlaces(match, model, template);
  return stillTrailing(stillPiped(spreadOut(template, match), match, model));
}

function checkPlaces({ fillings }: Match, model: Pattern, template: Pattern): void {
  for (const [place, { name }] of template.holes) {
    const [from = model.root] = placesOf(model, name);
    for (const { whole } of fillings.get(name) ?? []) {
      const reason = model.syntax.displacement?.(whole, from, place);
      if (reason) throw new Obstacle(reason);
    }
  }
}

/** A block stays after the call if it is still the first argument. */
function stillTrailing(tailored: Tailored): Tailored {
  const { template, fillings, node } = tailored;
  const { syntax, root } = template;
  const first = syntax.callOf(root)?.arguments[0];
  const name = first && template.holeAt(first.whole)?.name;
  const block = name === undefined ? undefined : fillings.get(name);
  if (!first || !name || !block?.trails || block.whole.end !== node.end) return tailored;
  const isPlainCall = root.kind === node.kind && root.last.kind === ")" && !first.isApart;
  if (!isPlainCall || placesOf(template, name).length > 1) return tailored;
  return { ...tailored, template: template.edited(syntax.spread(first.whole, [])), trailer: block.whole };
}

/** A pipe stays if what it brings is still the last argument. */
function stillPiped(tailored: Tailored, { calls: [old] }: Match, model: Pattern): Tailored {
  const { template, fillings } = tailored;
  const { syntax } = template;
  const call = syntax.callOf(template.root);
  const last = call?.arguments.at(-1)?.whole;
  const name = last && template.holeAt(last)?.name;
  if (!old?.unpiped || !call || !last || !name || call.isOperator || call.unpiped || call.arguments.length < 2)
    return tailored;
  const isSubject = fillings.get(name)?.whole === old.arguments.at(-1)?.whole && placesOf(template, name).length === 1;
  if (!isSubject || !syntax.callOf(model.root) || !syntax.isReplaceable(old.unpiped)) return tailored;
  return { template: template.edited(syntax.spread(last, [])), fillings, node: old.unpiped };
}

/** Where only the function changes, the call keeps its spelling. A curried function may bring its first arguments. */
function newCallee(
  match: Match,
  model: Pattern,
  rewrite: Pattern,
): { template: Pattern; node: SyntaxNode } | undefined {
  const [call] = match.calls;
  const [old, fresh] = [model, rewrite].map((pattern) => {
    const own = pattern.syntax.callOf(pattern.root);
    const hasHole = ({ whole }: Argument): boolean => [...pattern.holes.keys()].some((hole) => contains(whole, hole));
    const isCurried =
      pattern === rewrite &&
      pattern.syntax.applied &&
      pattern.root.kind === "Call" &&
      own?.callee.parent === pattern.root;
    const brought = isCurried ? own.arguments.slice(0, Math.max(0, own.arguments.findIndex(hasHole))) : [];
    const holes = own?.arguments
      .slice(brought.length)
      .map(({ label, value }) => [label, value && pattern.holeAt(value)?.name]);
    if (!own || own.isOperator || !pattern.names.has(own.callee) || holes?.some(([, name]) => !name)) return undefined;
    const callee = { start: own.callee.start, end: (brought.at(-1)?.whole ?? own.callee).end };
    return { callee, shape: JSON.stringify([own.manner, holes]) };
  });
  if (!call || call.isOperator || !fresh || old?.shape !== fresh.shape) return undefined;
  const node = ungrouped(model.syntax, call.callee);
  if (!model.syntax.isReplaceable(node)) return undefined;
  const rest = [
    { start: rewrite.start, end: fresh.callee.start },
    { start: fresh.callee.end, end: rewrite.end },
  ];
  return { template: rewrite.edited(rest.map((span) => replace(span, ""))), node };
}

function spelled(rewrite: Pattern, { node: site, names }: Match): Pattern {
  const edits = [...rewrite.names.keys()].flatMap((node): Edit[] => {
    const text = rewrite.syntax.names.spell(node, site, names);
    if (text === undefined) throw new Obstacle(`the rewrite uses ${node.text}, which may mean something else here`);
    return text === node.text ? [] : [replace(node, text)];
  });
  return rewrite.edited(edits);
}

/** Whether the text in some holes may use a name. */
function spells(fillings: Iterable<Filling>, word: string): boolean {
  return [...fillings].flat().some(({ whole }) => {
    const { file, first, last } = whole;
    if (!whole.text.includes(word)) return false;
    for (let index = first.index; index <= last.index; index++) if (file.tokens.spelling(index) === word) return true;
    return false;
  });
}

/** A hole's text must not leave the scope of what the match binds or opens, nor enter a module that the rewrite opens. */
function checkScopes(match: Match, model: Pattern, rewrite: Pattern): void {
  const { names } = model.syntax;
  const kept = names.variablesOf(rewrite.file);
  const placed = [...rewrite.holes.values()].map(({ name }) => match.fillings.get(name) ?? []);
  for (const variable of names.variablesOf(model.file).keys()) {
    if (!kept.has(variable) && spells(placed, variable)) throw new Obstacle(`the rewrite does not bind ${variable}`);
  }
  for (const [node, { name }] of rewrite.holes) {
    const before = names.opensAround?.(placesOf(model, name)[0] as SyntaxNode) ?? [];
    const after = names.opensAround?.(node) ?? [];
    const module = [...before, ...after].find((each) => !before.includes(each) || !after.includes(each));
    const isLiteral = ({ value }: Argument): boolean => value?.kind === "Constant";
    if (module && !match.fillings.get(name)?.every(isLiteral)) {
      throw new Obstacle(`${module} is open around ${name} on one side of the rule only`);
    }
  }
}

function freshName(stem: string, match: Match, template: Pattern, taken: Set<string>): string {
  const words = new Set(template.text.match(/\w+/g));
  for (let number = 1; ; number++) {
    const name = number === 1 ? stem : `${stem}${number}`;
    if (taken.has(name) || words.has(name) || spells(match.fillings.values(), name)) continue;
    taken.add(name);
    return name;
  }
}

/** Renames the rewrite's own variables where a hole's text has their names. One that the match binds too is meant to reach it. */
function hygienic(template: Pattern, match: Match, model: Pattern): Pattern {
  const { names } = template.syntax;
  const shared = names.variablesOf(model.file);
  const holes = new Set([...template.holes.keys()].map(({ text }) => text));
  const taken = new Set<string>();
  const edits = [...names.variablesOf(template.file)].flatMap(([variable, places]) => {
    if (shared.has(variable) || holes.has(variable) || !spells(match.fillings.values(), variable)) return [];
    if (places.length === 0) throw new Obstacle(`the rewrite's own ${variable} would hide another`);
    const name = freshName(variable, match, template, taken);
    return places.map((place) => replace(place, name));
  });
  return template.edited(edits);
}

function placesOf(pattern: Pattern, name: string): SyntaxNode[] {
  return [...pattern.holes].flatMap(([node, hole]) => (hole.name === name ? [node] : []));
}

function isEager({ syntax, root }: Pattern, place: SyntaxNode): boolean {
  for (let node = place; node !== root && node.parent; node = node.parent) if (syntax.isDeferred(node)) return false;
  return true;
}

/** Binds first each argument with effects that the rewrite would repeat, drop, delay or move. */
function evaluatedOnce(template: Pattern, match: Match, model: Pattern): Pattern {
  const { syntax } = template;
  const hasEffects = ({ value, whole }: Argument): boolean => !syntax.isValue(ungrouped(syntax, value ?? whole));
  const startOf = (name: string): number => match.fillings.get(name)?.[0]?.whole.start ?? 0;
  const eager: string[] = [];
  for (const [name, filling] of match.fillings) {
    if (!filling.some(hasEffects)) continue;
    const [before, after] = [placesOf(model, name), placesOf(template, name)];
    const isDelayed = !before.every((place) => isEager(model, place));
    if (before.length <= 1 && !isDelayed) eager.push(name);
    else if (
      isDelayed
        ? !before.some((place) => isEager(model, place)) && after.some((place) => isEager(template, place))
        : after.length !== before.length
    ) {
      throw new Obstacle(`the rewrite would change how often ${name} is evaluated`);
    }
  }
  eager.sort((a, b) => startOf(a) - startOf(b));
  const places = eager.map((name) => placesOf(template, name));
  const isKept = ([place, second]: SyntaxNode[]): boolean => place !== undefined && !second && isEager(template, place);
  const isInOrder = ([place]: SyntaxNode[], index: number): boolean =>
    (places[index - 1]?.[0]?.start ?? 0) <= (place?.start ?? 0);
  const unkept = eager.filter((_, index) => !isKept(places[index] ?? []));
  const bound = syntax.isOrdered && (unkept.length > 0 || !places.every(isInOrder)) ? eager : unkept;
  if (bound.length === 0) return template;

  const taken = new Set<string>();
  const edits: Edit[] = [];
  const values = bound.map((hole) => {
    if (hole.startsWith("$$$")) throw new Obstacle(`the rewrite would repeat, drop or move the effects of ${hole}`);
    const uses = placesOf(template, hole);
    const name = uses.length > 0 ? freshName("arg", match, template, taken) : undefined;
    edits.push(...uses.map((use) => replace(use, name ?? "")));
    return { name, text: hole };
  });
  const [before, after] = syntax.bind(values);
  return template.edited([insert(template.start, before), ...edits, insert(template.end, after)]);
}

/** Gives each argument of a `$$$` a hole of its own, which takes it with its label. */
function spreadOut(pattern: Pattern, { fillings: given, node }: Match): Tailored {
  const fillings = new Map<string, Argument>();
  for (const [name, [argument]] of given) if (argument && !name.startsWith("$$$")) fillings.set(name, argument);
  let template = pattern;
  for (;;) {
    const [place, hole] = [...template.holes].find(([, { isMany }]) => isMany) ?? [];
    if (!place || !hole) return { template, fillings, node };
    const texts = (given.get(hole.name) ?? []).map((argument, index) => {
      const { whole, label, value, isApart } = argument;
      const text = `${hole.name.slice(2).replace("$_", "$X_")}__${index}`;
      fillings.set(text, value && label === undefined ? argument : { whole, value: whole, detach: [] });
      return { text, isApart };
    });
    template = template.edited(template.syntax.spread(place, texts));
  }
}

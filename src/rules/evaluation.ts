// Has a rewrite evaluate each argument as the match did: as often, and where it counts, in the same order.
import { type Edit, insert, replace } from "../engine/edits.js";
import type { SyntaxNode } from "../syntax/tree.js";
import { freshName } from "./fresh-names.js";
import type { Match } from "./match.js";
import { Obstacle } from "./obstacle.js";
import { type Pattern, ungrouped } from "./pattern.js";
import { type Argument, labelOf } from "./syntax.js";

/** One argument of a match. */
interface Part {
  /** Its hole in the rewrite. Each argument of a `$$$` has one of its own. */
  readonly hole: string;
  /** Its hole in the rule. */
  readonly origin: string;
  readonly argument: Argument;
}

/** The result has no `$$$`. Throws an `Obstacle`. */
export function evaluatedOnce(
  rewrite: Pattern,
  match: Match,
  model: Pattern,
): { template: Pattern; fillings: Map<string, Argument> } {
  const parts = [...match.fillings].flatMap(([origin, filling]) =>
    filling.map((argument, index): Part => {
      const hole = origin.startsWith("$$$") ? `${origin.slice(2).replace("$_", "$X_")}__${index}` : origin;
      return { hole, origin, argument };
    }),
  );
  const spread = spreadOut(rewrite, parts);
  const bound = toBind(parts, model, spread);
  const template = bound.length > 0 ? withBindings(spread, bound, match) : spread;
  const fillings = new Map<string, Argument>();
  for (const part of parts) {
    const { hole, origin, argument } = part;
    const { whole } = argument;
    const bringsLabel = hasLabel(part) && !bound.includes(part);
    fillings.set(hole, bringsLabel || !argument.value ? { whole, value: whole, detach: [] } : argument);
    for (const place of template.placesOf(hole)) {
      const reason = model.syntax.displacement?.(whole, model.placesOf(origin)[0] ?? model.root, place);
      if (reason) throw new Obstacle(reason);
    }
  }
  return { template, fillings };
}

/** The hole of an argument from a `$$$` stands for its label too. */
const hasLabel = ({ hole, origin, argument }: Part): boolean => hole !== origin && argument.label !== undefined;

function spreadOut(rewrite: Pattern, parts: readonly Part[]): Pattern {
  let template = rewrite;
  for (;;) {
    const [place, many] = [...template.holes].find(([, { isMany }]) => isMany) ?? [];
    if (!place || !many) return template;
    const own = parts.filter(({ origin }) => origin === many.name);
    const given = own.some(({ argument }) => argument.label) ? labelsBeside(template, place) : [];
    const repeated = own.find(({ argument }) => given.includes(labelOf(argument)));
    if (repeated) throw new Obstacle(`the rewrite would give ${repeated.argument.label} twice`);
    const texts = own.map(({ hole, argument: { isApart } }) => ({ text: hole, isApart }));
    template = template.edited(template.syntax.spread(place, texts));
  }
}

/** Those of the other arguments of the call that holds a hole. */
function labelsBeside({ syntax, nodes }: Pattern, place: SyntaxNode): (string | undefined)[] {
  const lists = nodes.map((node) => syntax.callOf(node)?.arguments ?? []);
  const own = lists.filter((list) => list.some(({ whole }) => whole === place)).flat();
  return own.flatMap((argument) => labelOf(argument) ?? []);
}

function isEager({ syntax, root }: Pattern, place: SyntaxNode): boolean {
  for (let node = place; node !== root && node.parent; node = node.parent) if (syntax.isDeferred(node)) return false;
  return true;
}

/** The arguments with effects that the rewrite would repeat, drop, delay or move, in source order. */
function toBind(parts: readonly Part[], model: Pattern, template: Pattern): Part[] {
  const { syntax } = template;
  const eager = parts.filter(({ hole, origin, argument: { value, whole } }) => {
    if (syntax.isValue(ungrouped(syntax, value ?? whole))) return false;
    const [before, after] = [model.placesOf(origin), template.placesOf(hole)];
    const eagerBefore = before.filter((place) => isEager(model, place)).length;
    if (before.length <= 1 && eagerBefore === before.length) return true;
    const isChanged =
      eagerBefore === before.length
        ? after.length !== before.length
        : eagerBefore === 0 && after.some((place) => isEager(template, place));
    if (isChanged) throw new Obstacle(`the rewrite would change how often ${origin} is evaluated`);
    return false;
  });
  eager.sort((a, b) => a.argument.whole.start - b.argument.whole.start);
  const places = eager.map(({ hole }) => template.placesOf(hole));
  const isKept = ([place, second]: SyntaxNode[]): boolean => place !== undefined && !second && isEager(template, place);
  const isInOrder = ([place]: SyntaxNode[], index: number): boolean =>
    (places[index - 1]?.[0]?.start ?? 0) <= (place?.start ?? 0);
  const unkept = eager.filter((_, index) => !isKept(places[index] ?? []));
  return syntax.isOrdered && (unkept.length > 0 || !places.every(isInOrder)) ? eager : unkept;
}

function withBindings(template: Pattern, bound: readonly Part[], match: Match): Pattern {
  const chosen = new Set<string>();
  const edits: Edit[] = [];
  const values = bound.map((part) => {
    const { whole, value } = part.argument;
    if (!value || (hasLabel(part) && value === whole)) {
      throw new Obstacle(`the rewrite would repeat, drop or move the effects of ${part.origin}`);
    }
    const uses = template.placesOf(part.hole);
    const name = uses.length > 0 ? freshName("arg", match, template, chosen) : undefined;
    const label = hasLabel(part) ? whole.file.text.slice(whole.start, value.start) : "";
    edits.push(...uses.map((use) => replace(use, `${label}${name}`)));
    return { name, text: part.hole };
  });
  const [before, after] = template.syntax.bind(values);
  return template.edited([insert(template.start, before), ...edits, insert(template.end, after)]);
}

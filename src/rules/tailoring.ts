// Fits a rule's rewrite to one match, so that the program keeps its meaning. Each step gives another pattern.
import { type Edit, replace } from "../engine/edits.js";
import type { SyntaxNode } from "../syntax/tree.js";
import { evaluatedOnce } from "./evaluation.js";
import { freshName, spells } from "./fresh-names.js";
import { inPlace } from "./in-place.js";
import { type Match, SURPLUS } from "./match.js";
import { Obstacle } from "./obstacle.js";
import type { Pattern } from "./pattern.js";
import { checkOpens, checkVariables } from "./scoping.js";
import type { Argument } from "./syntax.js";

/** A pattern with no `$$$`, what goes in its holes, and the node whose place it takes. */
export interface Tailored {
  readonly template: Pattern;
  readonly fillings: ReadonlyMap<string, Argument>;
  readonly node: SyntaxNode;
  /** The end of the node, which stays after the template. */
  readonly trailer?: SyntaxNode;
  /** What else changes in the match, outside that node. */
  readonly edits?: readonly Edit[];
}

/** Throws an `Obstacle`. */
export function tailor(match: Match, model: Pattern, rewrite: Pattern): Tailored {
  const callee = inPlace(match, model, rewrite);
  if (callee) return { ...callee, template: spelled(callee.template, match), fillings: new Map() };
  checkVariables(match, model, rewrite);
  checkOpens(match, model, rewrite);
  let template = hygienic(spelled(rewrite, match), match, model);
  const manner = match.calls[0]?.manner;
  if (manner !== undefined && manner !== model.syntax.callOf(model.root)?.manner) {
    const edits = model.syntax.inManner?.(template, model);
    if (!edits) throw new Obstacle(`the rewrite cannot be ${manner}`);
    template = template.edited(edits);
  }
  if (match.fillings.has(SURPLUS)) template = template.edited(model.syntax.applied?.(template.root, SURPLUS) ?? []);
  const tailored = { ...evaluatedOnce(withoutSecondParentheses(template, match), match, model), node: match.node };
  const objection = model.syntax.objection?.(match.node, model, rewrite, tailored.template.root);
  if (objection) throw new Obstacle(objection);
  return stillTrailing(stillPiped(tailored, match, model));
}

function withoutSecondParentheses(template: Pattern, { node: { parent } }: Match): Pattern {
  const { syntax, root } = template;
  const isDoubled = parent?.first.text === "(" && syntax.grouped(parent) && syntax.grouped(root);
  return isDoubled ? template.edited([replace(root.first, ""), replace(root.last, "")]) : template;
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
  if (!isPlainCall || template.placesOf(name).length > 1) return tailored;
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
  const isSubject = fillings.get(name)?.whole === old.arguments.at(-1)?.whole && template.placesOf(name).length === 1;
  const own = syntax.callOf(model.root);
  if (!isSubject || !own || own.unpiped || !syntax.isReplaceable(old.unpiped)) return tailored;
  return { template: template.edited(syntax.spread(last, [])), fillings, node: old.unpiped };
}

function spelled(rewrite: Pattern, { node: site, names }: Match): Pattern {
  const edits = [...rewrite.names.keys()].flatMap((node): Edit[] => {
    const text = rewrite.syntax.names.spell(node, site, names);
    if (text === undefined)
      throw new Obstacle(`the rewrite uses ${node.text}, which may be out of scope or hidden here`);
    return text === node.text ? [] : [replace(node, text)];
  });
  return rewrite.edited(edits);
}

/**
 * Renames the rewrite's own variables where a hole's text has their names. One that the match binds too is meant to
 * reach it.
 */
function hygienic(template: Pattern, match: Match, model: Pattern): Pattern {
  const { names } = template.syntax;
  const shared = names.variablesOf(model.file);
  const holes = new Set([...template.holes.keys()].map(({ text }) => text));
  const taken = new Set<string>();
  const { tokens } = match.node.file;
  const edits = [...names.variablesOf(template.file)].flatMap(([variable, places]) => {
    if (shared.has(variable) || holes.has(variable)) return [];
    // One that the rewrite assigns and never reads is meant for the code around it.
    const isTaken = (name: string): boolean =>
      places.length > 1 &&
      names.reachesOut?.(template.file, variable) === true &&
      tokens.holding(name).some((at) => tokens.spelling(at) === name);
    if (!spells(match.fillings.values(), variable) && !isTaken(variable)) return [];
    if (places.length === 0) throw new Obstacle(`the rewrite's own ${variable} would hide another`);
    const name = freshName(variable, match, template, taken, isTaken);
    return places.map((place) => replace(place, name));
  });
  return template.edited(edits);
}

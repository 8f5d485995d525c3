// A hole's text must see the same variables and open modules in the rewrite as in the match. Each check throws an
// `Obstacle`.
import type { SyntaxNode } from "../syntax/tree.js";
import { spells } from "./fresh-names.js";
import type { Match } from "./match.js";
import { Obstacle } from "./obstacle.js";
import type { Pattern } from "./pattern.js";
import type { Argument } from "./syntax.js";

/** A variable may itself be a hole, as in `fun $X -> $BODY`. It then stands for every name in that hole. */
export function checkVariables({ fillings }: Match, model: Pattern, rewrite: Pattern): void {
  const { names } = model.syntax;
  const holeNamed = (variable: string): string | undefined =>
    [...model.holes].find(([node]) => node.text === variable)?.[1].name;
  const ownHoles = [...names.variablesOf(rewrite.file).keys()].filter(holeNamed);
  for (const variable of new Set([...names.variablesOf(model.file).keys(), ...ownHoles])) {
    const binder = holeNamed(variable);
    const words = binder
      ? (fillings.get(binder)?.[0]?.whole.text.match(/[\p{L}_][\p{L}\p{N}_'!]*/gu) ?? [])
      : [variable];
    const binding = names.variablesOf(rewrite.file).get(variable) ?? [];
    for (const [place, { name }] of rewrite.holes) {
      if (name === binder && binding.some(({ start }) => start === place.start)) continue;
      const wasBound = model.placesOf(name).some((each) => names.isBoundAt(variable, each));
      if (wasBound === names.isBoundAt(variable, place)) continue;
      const word = words.find((each) => each !== "_" && spells([fillings.get(name) ?? []], each));
      if (word) throw new Obstacle(wasBound ? `the rewrite does not bind ${word}` : `the rewrite would hide ${word}`);
    }
    for (const [node, { written }] of rewrite.names) {
      const [word = ""] = written;
      if (words.includes(word) && names.isBoundAt(variable, node)) throw new Obstacle(`the rewrite would hide ${word}`);
    }
  }
}

export function checkOpens(match: Match, model: Pattern, rewrite: Pattern): void {
  const { names } = model.syntax;
  for (const [node, { name }] of rewrite.holes) {
    const before = names.opensAround?.(model.placesOf(name)[0] as SyntaxNode) ?? [];
    const after = names.opensAround?.(node) ?? [];
    const module = [...before, ...after].find((each) => !before.includes(each) || !after.includes(each));
    const isLiteral = ({ value }: Argument): boolean => value?.kind === "Constant";
    if (module && !match.fillings.get(name)?.every(isLiteral)) {
      throw new Obstacle(`${module} is open around ${name} on one side of the rule only`);
    }
  }
}

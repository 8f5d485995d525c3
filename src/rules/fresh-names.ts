// Names for a rewrite's variables that capture nothing in its holes.
import type { Filling, Match } from "./match.js";
import type { Pattern } from "./pattern.js";

/** Whether the text in some holes may use a name. A macro may read one out of a literal, as in Julia's `echo $name`. */
export function spells(fillings: Iterable<Filling>, word: string): boolean {
  return [...fillings].flat().some(({ whole }) => {
    const { file, first, last } = whole;
    if (!whole.text.includes(word)) return false;
    for (let index = first.index; index <= last.index; index++) {
      const spelling = file.tokens.spelling(index);
      if (spelling === word || (spelling.includes("$") && spelling.split(/[^\p{L}\p{N}_]/u).includes(word)))
        return true;
    }
    return false;
  });
}

/** Adds the name to `chosen`. */
export function freshName(
  stem: string,
  match: Match,
  template: Pattern,
  chosen: Set<string>,
  isTaken: (name: string) => boolean = () => false,
): string {
  const words = new Set(template.text.match(/\w+/g));
  for (let number = 1; ; number++) {
    const name = number === 1 ? stem : `${stem}${number}`;
    if (chosen.has(name) || words.has(name) || spells(match.fillings.values(), name) || isTaken(name)) continue;
    chosen.add(name);
    return name;
  }
}

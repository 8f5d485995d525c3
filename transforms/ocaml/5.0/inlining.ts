// A removed value that an expression stands in for: `Filename.temp_dir_name`, `Format.bprintf`.
import type { NodeKind } from "../../../src/languages/ocaml/node-kinds.js";
import type { MlFile } from "../../../src/ml/file.js";
import { isTerm, type Part } from "../../../src/syntax/terms.js";
import { type Inlined, lastNameOf, REMOVED, STDLIB } from "./removed.js";
import { surePath } from "./verdicts.js";

/** The expression, with `Stdlib` before each module that is hidden at an offset. Nothing if that is hidden too. */
export function inlinedAt(
  file: MlFile,
  offset: number,
  { expression, since, caveat }: Inlined,
): { text: string; since?: string; caveat?: string } | undefined {
  const [module] = /[A-Z]\w*/.exec(expression) ?? [];
  const isStandard = (names: string[]): boolean => surePath(file.scopes.resolveAt(offset, "module", names)) === module;
  if (module === undefined || isStandard([module])) return { text: `(${expression})`, since, caveat };
  if (!isStandard([STDLIB.path, module])) return undefined;
  return { text: `(${expression.replaceAll(`${module}.`, `${STDLIB.path}.${module}.`)})`, since: STDLIB.since, caveat };
}

const isNoise = (word: string): boolean => /^[A-Z(.)]/.test(word);

const INLINED = [...REMOVED].flatMap(([path, removal]) => {
  const words = ("inlined" in removal && removal.inlined?.expression.match(/\w+|->|\S/g)) || [];
  return words.length > 0 ? [{ old: lastNameOf(path), words: words.filter((word) => !isNoise(word)).join("") }] : [];
});

/** The removed name that a node's parts are the expression of. */
export function inlinedName(kind: NodeKind, parts: readonly Part[]): string | undefined {
  if (kind !== "Function" && kind !== "Call" && kind !== "Let") return undefined;
  let spelled = "";
  const pending = parts.toReversed();
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (isTerm(part)) pending.push(...part.parts.toReversed());
    else if (!isNoise(part)) spelled += part;
    if (!INLINED.some(({ words }) => words.startsWith(spelled))) return undefined;
  }
  return INLINED.find(({ words }) => words === spelled)?.old;
}

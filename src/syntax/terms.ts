// Compares programs across a rewrite that changes the tree, by bringing both to a normal form.
import type { TransformContext } from "../engine/definitions.js";
import { firstDifferentComment } from "./compare.js";
import type { SyntaxFile } from "./tree.js";

/** A node as its own tokens and the terms inside it. Equal terms are one object. */
export interface Term {
  readonly id: number;
  readonly kind: string;
  readonly parts: readonly Part[];
}

export type Part = Term | string;
export type MakeTerm = (kind: string, parts: readonly Part[]) => Term;

/** Gives a node's normal form from its parts, which are in normal form already. */
export type Normalise<Kind extends string = string> = (kind: Kind, parts: readonly Part[], make: MakeTerm) => Term;

/** The kind of a normal form that its parent leaves out. */
export const NOTHING = "Nothing";

export function isTerm(part: Part | undefined, kind?: string): part is Term {
  return typeof part === "object" && (kind === undefined || part.kind === kind);
}

/** Refuses the file unless both versions have one normal form and the same comments. Parentheses only group. */
export function verifyNormalForms<Kind extends string>(
  before: SyntaxFile<Kind>,
  after: SyntaxFile<Kind>,
  normalise: Normalise<Kind>,
  { refuse }: Pick<TransformContext, "refuse">,
): void {
  const make = termMaker();
  const old = termsOf(before, normalise, make);
  const fresh = termsOf(after, normalise, make);
  let offset = firstDifferentComment(before, after);
  if (old.at(-1) !== fresh.at(-1)) {
    const kept = new Set(fresh);
    offset = before.roots.find(({ id }) => !kept.has(old[id] as Term))?.start ?? 0;
  }
  if (offset !== undefined) {
    refuse(
      offset,
      "the rewritten code would not mean the same here",
      "The file was left as it was. Rewrite this place by hand.",
    );
  }
}

function termMaker(): MakeTerm {
  const known = new Map<string, Term>();
  return (kind, parts) => {
    let key = kind;
    for (const part of parts) key += isTerm(part) ? `,${part.id}` : `;${part.length}:${part}`;
    let term = known.get(key);
    if (!term) known.set(key, (term = { id: known.size, kind, parts }));
    return term;
  };
}

/** The term of each node by its id, and last that of the whole file. */
function termsOf<Kind extends string>(
  { table, tokens }: SyntaxFile<Kind>,
  normalise: Normalise<Kind>,
  make: MakeTerm,
): Term[] {
  const orphans: { first: number; last: number; term: Term }[] = [];

  function partsOf(first: number, last: number): Part[] {
    const parts: Part[] = [];
    for (let index = last; index >= first; index--) {
      const child = orphans.at(-1)?.last === index ? orphans.pop() : undefined;
      if (child?.term.kind !== NOTHING) parts.push(child?.term ?? tokens.spelling(index));
      index = child?.first ?? index;
    }
    return parts.reverse();
  }

  const terms = table.kinds.map((kind, id) => {
    const first = table.first(id);
    const last = table.last(id);
    const parts = partsOf(first, last);
    const inner = parts[1];
    const term = kind === "Parentheses" && parts.length === 3 && isTerm(inner) ? inner : normalise(kind, parts, make);
    orphans.push({ first, last, term });
    return term;
  });
  return [...terms, make("File", partsOf(0, tokens.kinds.length - 1))];
}

import { type Edit, insert } from "../../engine/edits.js";
import { type Constraint, type Dependency, type Depends, isRelation, negated } from "./constraints.js";
import type { Removal } from "./removals.js";
import { contentOf, headOf, parseSexps, type Sexp } from "./sexp.js";

/** The `depends` of each package in a dune-project. Throws a `SourceError`. */
export function duneProjectDepends(text: string, library = "ocaml"): Depends[] {
  return parseSexps(text)
    .filter((stanza) => headOf(stanza) === "package")
    .flatMap((stanza) => stanza.items.filter((field) => headOf(field) === "depends"))
    .map(({ start, items }) => ({
      offset: start,
      entries: items.slice(1).flatMap((entry) => dependencyOn(library, entry)),
    }));
}

function dependencyOn(library: string, entry: Sexp): Dependency[] {
  const [name = entry, written] = entry.items;
  if (name.atom !== library) return [];
  function require(version: string): Edit[] {
    const bound = `(>= ${version})`;
    if (name === entry) return [insert(entry.start, "("), insert(entry.end, ` ${bound})`)];
    if (!written) return [insert(name.end, ` ${bound}`)];
    const [head] = written.items;
    if (head?.atom === "and") return [insert(head.end, ` ${bound}`)];
    return [insert(written.start, `(and ${bound} `), insert(written.end, ")")];
  }
  return [{ name, constraint: written && constraintOf(written), wrapper: parenthesesOf(entry), require }];
}

function constraintOf(sexp: Sexp): Constraint {
  const { start, end } = sexp;
  const [head, ...operands] = sexp.items;
  const [version] = operands;
  const filter = { kind: "filter", start, end, name: spellingOf(sexp) } as const;
  if (!head?.atom || !version) return filter;
  if (head.atom === "not") return { ...negated(constraintOf(version)), start, end };
  if (head.atom === "and" || head.atom === "or") {
    const items = operands.map(constraintOf);
    return { kind: head.atom, start, end, items, separators: [], wrapper: [head, ...parenthesesOf(sexp)] };
  }
  const relation = head.atom === "<>" ? "!=" : head.atom;
  if (!isRelation(relation) || operands.length > 1 || !version.atom?.match(/^v?\d/)) return filter;
  const bound = { ...contentOf(version), text: version.atom };
  return { kind: "comparison", start, end, operator: contentOf(head), relation, version: bound };
}

function spellingOf({ atom, items }: Sexp): string {
  return atom ?? `(${items.map(spellingOf).join(" ")})`;
}

function parenthesesOf({ start, end }: Sexp): Removal[] {
  return [
    { start, end: start + 1, leads: true },
    { start: end - 1, end },
  ];
}

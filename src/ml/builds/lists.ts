// The lists of libraries in `_tags`, `META` and `_oasis`.
import type { Span } from "../../engine/edits.js";

/** What follows the colon in each line of a `_tags` file. */
export function tagLists(text: string): (Span & { readonly pattern: string })[] {
  const line = /^([ \t]*[^\s#](?:<[^>\n]*>|"[^"\n]*"|[^:\n<"])*):((?:\\\r?\n|[^\r\n#])*)/dgm;
  return [...text.matchAll(line)].map(({ 1: pattern = "", 2: tags = "", indices }) => {
    const [start = 0] = indices?.[2] ?? [];
    return { pattern: pattern.trim(), start, end: start + tags.trimEnd().length };
  });
}

/** A package of a `META` file, or one nested in it. */
export interface MetaPackage {
  /** Inside the quotes of each `requires`. */
  readonly requires: (Span & { readonly hasPredicates: boolean })[];
  /** Where its first `archive` starts. */
  archive?: number;
}

/** The outermost comes first. */
export function metaPackages(text: string): MetaPackage[] {
  const packages: MetaPackage[] = [{ requires: [] }];
  const open = [...packages];
  const entry = /#.*|\bpackage\s*"[^"]*"\s*\(|\)|([\w.]+)\s*(\([^)]*\))?\s*\+?=\s*"((?:[^"\\]|\\[^])*)"/g;
  for (const { 0: whole, 1: name, 2: predicates, 3: value = "", index } of text.matchAll(entry)) {
    const current = open.at(-1);
    const end = index + whole.length - 1;
    if (name === "requires") current?.requires.push({ start: end - value.length, end, hasPredicates: !!predicates });
    else if (name === "archive" && current && value !== "") current.archive ??= index;
    else if (whole === ")") open.pop();
    else if (name === undefined && !whole.startsWith("#")) {
      const nested = { requires: [] };
      packages.push(nested);
      open.push(nested);
    }
  }
  return packages;
}

export interface OasisField extends Span {
  /** In lower case. */
  readonly name: string;
  readonly indent: string;
}

/** The fields of each section of an `_oasis` file. The first holds those of the whole package. */
export function oasisSections(text: string): OasisField[][] {
  const sections: OasisField[][] = [[]];
  const entry = /^(?:[A-Za-z]+[ \t]+[^\s:][^:\n]*$|([ \t]*)(\w+)[ \t]*\+?:(.*(?:\r?\n\1[ \t]+[^\s#].*)*))/gm;
  for (const { 0: whole, 1: indent = "", 2: name, 3: value = "", index } of text.matchAll(entry)) {
    const start = index + whole.length - value.length;
    if (name === undefined) sections.push([]);
    else
      sections
        .at(indent ? -1 : 0)
        ?.push({ name: name.toLowerCase(), indent, start, end: start + value.trimEnd().length });
  }
  return sections;
}

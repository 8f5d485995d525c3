import type { Source } from "../../engine/definitions.js";
import { type Edit, insert } from "../../engine/edits.js";
import { lineBefore, lineEndOf } from "../../engine/lines.js";
import { type Item, parseItems } from "../manifests/opam.js";

/** After `ocaml`, as in dune-project, so that a generated file stays as dune would write it. Throws a `SourceError`. */
export function addToOpam({ path, text }: Source, library: string, isForTests: boolean): Edit[] {
  const items = parseItems(text);
  const entry = `"${library}"${isForTests ? " {with-test}" : ""}`;
  const at = items.findIndex((item, index) => item.text === "depends" && items[index + 1]?.text === ":");
  const [value, next] = at < 0 ? [] : items.slice(at + 2);
  const lineEnd = lineEndOf(text, value?.start);
  if (!value) {
    // An empty file only names a package for dune, and a template takes its dependencies from dune-project.
    if (items.length === 0 || path.endsWith(".template")) return [];
    return [insert(text.length, `${text.endsWith("\n") ? "" : lineEnd}depends: [${entry}]${lineEnd}`)];
  }
  const isIt = (item: Item): boolean => item.text === `"${library}"` || item.items.some(isIt);
  if (isIt(value)) return [];
  if (value.text !== "[")
    return [insert(value.start, "["), insert((next?.text === "{" ? next : value).end, ` ${entry}]`)];
  const entries = value.items;
  const hasOperators = entries.some((item) => item.text === "|" || item.text === "&");
  const ocaml = hasOperators ? -1 : entries.findIndex((item) => item.text === '"ocaml"');
  const first = entries[ocaml] ?? entries.findLast((item) => item.text !== "{");
  if (!first) return [insert(value.start + 1, entry)];
  const braces = entries[entries.indexOf(first) + 1];
  const { end } = braces?.text === "{" ? braces : first;
  const lead = lineBefore(text, first.start);
  const rest = /^[ \t]*(?:#[^\r\n]*)?(?=\r?\n)/.exec(text.slice(end))?.[0] ?? "";
  return [lead.trim() === "" ? insert(end + rest.length, lineEnd + lead + entry) : insert(end, ` ${entry}`)];
}

// Gives `_tags`, `META` and `_oasis` a library.
import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import type { Span } from "../../engine/edits.js";
import { lineBefore, lineEndOf } from "../../engine/lines.js";
import { type Addition, addition, type Library } from "./library.js";
import { metaPackages, oasisSections, tagLists } from "./lists.js";

const holds = (text: string, { start, end }: Span, { name }: Library): boolean => text.slice(start, end).includes(name);

/** For every file, since a program must link the library wherever its user lies. */
export function addToTags({ path: file, text }: Source, library: Library): Addition[] {
  const lists = tagLists(text);
  if (lists.some((list) => list.pattern === "true" && holds(text, list, library))) return [];
  // Older plugins, such as those that oasis wrote, have tags of their own for findlib's packages.
  const hasOwnTags = !text.includes("package(") && (/\bpkg_\w/.test(text) || text.includes("OASIS_START"));
  const tag = hasOwnTags ? `pkg_${library.name}` : `package(${library.name})`;
  const generatedEnd = text.indexOf("# OASIS_STOP");
  const general = lists.find(({ pattern, start, end }) => pattern === "true" && start > generatedEnd && end > start);
  if (general) return [addition(file, general.end, `, ${tag}`)];
  const lineEnd = lineEndOf(text);
  return [addition(file, text.length, `${/[^\n]$/.test(text) ? lineEnd : ""}true: ${tag}${lineEnd}`)];
}

export function addToMeta({ path: file, text }: Source, library: Library): Addition[] {
  const packages = metaPackages(text).filter(({ archive }) => archive !== undefined);
  return packages.flatMap(({ requires, archive = 0 }) => {
    if (requires.some((list) => holds(text, list, library))) return [];
    const list = requires.find(({ hasPredicates }) => !hasPredicates);
    if (!list) {
      const [indent = ""] = /[ \t]*$/.exec(lineBefore(text, archive)) ?? [];
      return [addition(file, archive, `requires = "${library.name}"${lineEndOf(text, archive)}${indent}`)];
    }
    const value = text.slice(list.start, list.end);
    const separator = value.trim() === "" ? "" : (/, ?/.exec(value)?.[0] ?? " ");
    return [addition(file, list.end, separator + library.name)];
  });
}

/** To the sections whose `Path` holds a source file. */
export function addToOasis({ path: file, text }: Source, library: Library, source: string): Addition[] {
  const [general = [], ...sections] = oasisSections(text);
  return sections.flatMap((fields) => {
    const home = fields.find(({ name }) => name === "path");
    if (!home) return [];
    const folder = path.resolve(path.dirname(file), text.slice(home.start, home.end).trim());
    const lists = [...fields, ...general].filter(({ name }) => name === "builddepends");
    if (!source.startsWith(folder + path.sep) || lists.some((list) => holds(text, list, library))) return [];
    const own = lists.find(({ indent }) => indent === home.indent);
    if (!own)
      return [addition(file, home.end, `${lineEndOf(text, home.end)}${home.indent}BuildDepends: ${library.name}`)];
    return [addition(file, own.end, `${own.end > own.start ? "," : ""} ${library.name}`)];
  });
}

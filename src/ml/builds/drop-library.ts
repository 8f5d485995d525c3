// Takes a library out of a build description.
import type { Source } from "../../engine/definitions.js";
import { type Edit, replace, type Span } from "../../engine/edits.js";
import { startOfLine, startOfNextLine } from "../../engine/lines.js";
import { stanzasWrittenIn } from "../manifests/dune-script.js";
import { removals } from "../manifests/removals.js";
import { headOf, type Sexp } from "../manifests/sexp.js";
import { namesLibrary } from "./add-to-dune.js";
import type { Kind } from "./descriptions.js";
import { metaPackages, oasisSections, tagLists } from "./lists.js";
import { parseMakefile } from "./makefile.js";
import { namesIn, unquoted, type Word } from "./words.js";

export interface Drop {
  readonly name: string;
  /** A package that came with it, and that takes its place in a list of packages. */
  readonly heir?: string;
}

const LIST_FLAG = /^-(?:package|pkg|lib)s?$/;
const LIST_VARIABLE = /PACK|PKG|REQUIRE|LIB|DEP/i;

/** Throws a `SourceError` for a dune file that cannot be read. */
export function dropLibrary(source: Source, kind: Kind, drop: Drop): Edit[] {
  const { text } = source;
  if (!text.includes(drop.name)) return [];
  switch (kind) {
    case "dune":
      return dropFromDune(text, stanzasWrittenIn(text), drop);
    case "tags":
      return dropFromTags(text, drop);
    case "meta":
      return metaPackages(text).flatMap(({ requires }) => requires.flatMap((list) => dropFromList(text, list, drop)));
    case "oasis":
      return oasisSections(text)
        .flat()
        .filter(({ name }) => name === "builddepends")
        .flatMap((list) => dropFromList(text, list, drop, linesOf(text, list)));
    case "make":
      return dropFromMake(source, drop);
    case "configure":
    case "jbuild":
      return [];
  }
}

/** `whole` goes if nothing else is in the list. */
export function dropFromList(text: string, list: Span, { name, heir }: Drop, whole?: Span): Edit[] {
  const names = namesIn(text, list);
  const found = names.find((each) => each.text === name);
  if (!found) return [];
  if (heir && !names.some((each) => each.text === heir)) return [replace(found, heir)];
  return [replace(names.length === 1 && whole ? whole : withSeparator(text, found, list), "")];
}

/** An item with what divides it from its neighbour, within its list. */
function withSeparator(text: string, { start, end }: Span, list: Span): Span {
  const before = text.slice(list.start, start);
  const [lead = ""] = /(?:[\s,]|\\\r?\n)*$/.exec(before) ?? [];
  if (lead.length < before.length) return { start: start - lead.length, end };
  const [trail = ""] = /^(?:[\s,]|\\\r?\n)*/.exec(text.slice(end, list.end)) ?? [];
  return trail ? { start, end: end + trail.length } : { start: list.start, end };
}

function linesOf(text: string, { start, end }: Span): Span {
  return { start: startOfLine(text, start), end: startOfNextLine(text, end) };
}

/** A line that names the heir needs it no second time. */
function dropIn(line: string, { name, heir }: Drop): Drop {
  return { name, heir: heir && line.split(/pkg_|[\s,"'()]/).includes(heir) ? undefined : heir };
}

function dropFromTags(text: string, general: Drop): Edit[] {
  return tagLists(text).flatMap((list) => {
    const drop = dropIn(text.slice(list.start, list.end), general);
    const tags = [...text.slice(list.start, list.end).matchAll(/([\w.+-]+)(?:\(([^)]*)\))?/g)];
    return tags.flatMap(({ 0: whole, 1: name, 2: packages = "", index }) => {
      const tag = { start: list.start + index, end: list.start + index + whole.length };
      const alone = tags.length === 1 ? linesOf(text, list) : withSeparator(text, tag, list);
      if (name === `pkg_${drop.name}` && drop.heir) return [replace(tag, `pkg_${drop.heir}`)];
      if (name === `use_${drop.name}` || name === `pkg_${drop.name}`) return [replace(alone, "")];
      const inside = { start: tag.end - 1 - packages.length, end: tag.end - 1 };
      return name === "package" ? dropFromList(text, inside, drop, alone) : [];
    });
  });
}

function dropFromMake(source: Source, general: Drop): Edit[] {
  const { text } = source;
  const { assignments, recipes, rules } = parseMakefile(source);
  const archive = new RegExp(
    String.raw`^(?:\S*/)?${general.name}(?:\.cm(?:a|xa|xs)|\.?(?:cm)?(?:\$[({]\w+[)}]|@\w+@)a?)$`,
  );
  const inLine = (words: readonly Word[], variable?: string): Edit[] =>
    words.flatMap((word, index) => {
      if (!word.text.includes(general.name)) return [];
      const drop = dropIn(words.map((each) => each.text).join(" "), general);
      const previous = words[index - 1];
      if (archive.test(word.text)) return [replace(withSpace(text, word), "")];
      if (previous && LIST_FLAG.test(previous.text)) {
        const kept = previous.text.startsWith("-lib") ? { name: drop.name } : drop;
        return dropFromList(text, unquoted(word), kept, withSpace(text, previous, word));
      }
      if (variable === undefined || !LIST_VARIABLE.test(variable)) return [];
      // A flag must not lose its argument. Findlib's stdlib is an empty package.
      const isArgument =
        words.length === 1 && new RegExp(String.raw`-(?:package|pkgs?)\s+\$[({]${variable}\b`).test(text);
      const isAlone = namesIn(text, word).length === 1;
      const heir = (/LIB/.test(variable) ? undefined : drop.heir) ?? (isArgument && isAlone ? "stdlib" : undefined);
      return dropFromList(text, unquoted(word), { name: drop.name, heir }, withSpace(text, word));
    });
  return [
    ...assignments.flatMap(({ name, words }) => inLine(words, name)),
    ...[...recipes.map(({ words }) => words), ...rules].flatMap((words) => inLine(words)),
  ];
}

/** Takes out `-cclib -lname`. */
export function dropCLibraries(source: Source, names: readonly string[]): Edit[] {
  const { assignments, recipes } = parseMakefile(source);
  return [...assignments, ...recipes].flatMap(({ words }) =>
    words.flatMap((word, index) => {
      const previous = words[index - 1];
      const isIt = previous?.text === "-cclib" && names.some((name) => unquoted(word).text === `-l${name}`);
      return isIt ? [replace(withSpace(source.text, previous, word), "")] : [];
    }),
  );
}

/** With the white space before it, and a line break that a backslash continues. */
function withSpace(text: string, first: Word, last: Word = first): Span {
  const [lead = ""] = /(?:\s*\\\r?\n)?[ \t]*$/.exec(text.slice(Math.max(0, first.start - 200), first.start)) ?? [];
  return { start: first.start - lead.length, end: last.end };
}

function dropFromDune(text: string, stanzas: readonly Sexp[], { name, heir }: Drop): Edit[] {
  return stanzas.flatMap((stanza) => {
    if (headOf(stanza) === "subdir") return dropFromDune(text, stanza.items, { name, heir });
    const libraries = stanza.items.find((item) => headOf(item) === "libraries");
    const [, ...items] = libraries?.items ?? [];
    const found = items.filter((item) => namesLibrary(item, name));
    if (!libraries || found.length === 0) return [];
    if (heir && !items.some(({ atom }) => atom === heir))
      return found.map((item) => replace(item.items[1] ?? item, heir));
    const isBare = found.length === items.length && !text.slice(libraries.start, libraries.end).includes(";");
    return removals(text, isBare ? [libraries] : found);
  });
}

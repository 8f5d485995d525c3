// Gives a dune stanza, and the package that it belongs to, a library.
import type { Source } from "../../engine/definitions.js";
import { type Edit, insert } from "../../engine/edits.js";
import { lineBefore, lineEndOf } from "../../engine/lines.js";
import { field, headOf, parseSexps, type Sexp } from "../manifests/sexp.js";

/** With `isPassedOn`, the stanza's users get the library too, though dune hides what they do not name. */
export function addToStanza(text: string, stanza: Sexp, library: string, isPassedOn: boolean): Edit[] {
  const entry = isPassedOn && headOf(stanza) === "library" ? `(re_export ${library})` : library;
  const libraries = stanza.items.find((item) => headOf(item) === "libraries");
  if (!libraries) return [append(text, stanza, `(libraries ${entry})`)];
  return libraries.items.some((item) => namesLibrary(item, library)) ? [] : [append(text, libraries, entry)];
}

export function namesLibrary(item: Sexp, library: string): boolean {
  return item.atom === library || (headOf(item) === "re_export" && item.items.some(({ atom }) => atom === library));
}

export function isTest(stanza: Sexp): boolean {
  return /^tests?$/.test(headOf(stanza) ?? "");
}

/** Nothing for a private stanza, which may serve any package. */
export function packageOf(stanza: Sexp): string | undefined {
  const { items } = stanza;
  const [name] = field(items, "package") ?? (headOf(stanza) === "library" ? field(items, "public_name") : []) ?? [];
  return name?.atom?.split(".")[0];
}

/** What a package is asked to depend on. Nothing, if it is not concerned. */
export type Demand = (name: string | undefined) => "always" | "with-test" | undefined;

export function addToDuneProject({ text }: Source, library: string, demand: Demand): Edit[] {
  const stanzas = parseSexps(text);
  return stanzas
    .filter((stanza) => headOf(stanza) === "package")
    .flatMap((stanza) => {
      const when = demand(field(stanza.items, "name")?.[0]?.atom);
      if (!when) return [];
      const entry = when === "always" ? library : `(${library} :with-test)`;
      const depends = stanza.items.find((item) => headOf(item) === "depends");
      if (!depends) return field(stanzas, "generate_opam_files") ? [append(text, stanza, `(depends ${entry})`)] : [];
      const nameOf = (item: Sexp): string | undefined => item.atom ?? headOf(item);
      if (depends.items.some((item) => nameOf(item) === library)) return [];
      return [
        append(
          text,
          depends,
          entry,
          depends.items.find((item) => nameOf(item) === "ocaml"),
        ),
      ];
    });
}

/** On a line of its own, if the item before it has one. */
function append(text: string, list: Sexp, item: string, previous: Sexp | undefined = list.items.at(-1)): Edit {
  const { start, end } = previous ?? list;
  const lead = lineBefore(text, start);
  return insert(end, `${lead.trim() === "" ? lineEndOf(text, end) + lead : " "}${item}`);
}

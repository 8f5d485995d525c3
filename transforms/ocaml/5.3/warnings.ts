import type { OcamlContext } from "../../../src/languages/ocaml/context.js";
import type { Renaming } from "../../../src/languages/ocaml/fact.js";
import { declarationsIn } from "../../../src/languages/ocaml/names/uses.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import type { Escape } from "./escapes.js";
import { entryMeantBy, Origins } from "./origins.js";
import { writersOf } from "./wire-formats.js";

type Warning = readonly [message: string, advice: string];

/** Tells of each place where a suffix changes a name that something outside the run may depend on. */
export function warnOfRenames(
  file: OcamlFile,
  escapes: readonly Escape[],
  renaming: Renaming,
  context: OcamlContext,
): void {
  const origins = new Origins(escapes, renaming);
  const told = new Set<string>();

  /** Of the uses that no module is written at, a file's first of each kind is told. */
  function outsideWarning(escape: Escape): Warning | undefined {
    const { word, role, path, suffixed } = escape;
    const subject = `${role.replace("-pun", "")} ${word}`;
    const module = origins.outsideModuleOf(escape, suffixed)?.join(".");
    if (module === undefined && !origins.isUndeclaredMember(escape)) return undefined;
    const source = module
      ? `seems to come from ${module}, which is outside this run`
      : `the ${subject} is declared outside this run`;
    if (path.length === 0 && (told.has(source) || (!module && told.has(subject)))) return undefined;
    told.add(source).add(subject);
    return [`${word} becomes ${suffixed}, but ${source}`, "Check what that module calls it now."];
  }

  for (const escape of escapes.filter(({ start }) => file.isReadBy(context.to, start))) {
    const { word, raw, role, form, start } = escape;
    if (role === "preprocessor" && !escape.isRaw) {
      context.block(
        start,
        `${word} names an attribute or extension, which belongs to a preprocessor, so it was not renamed`,
        `It is read as a keyword. Write ${raw}, which needs OCaml 5.2, or use another name that the preprocessor knows.`,
      );
    } else if (form === "suffix") {
      const warning = wireFormatWarning(escape) ?? outsideWarning(escape) ?? exportWarning(file, escape);
      if (warning) context.warn(start, ...warning);
    }
  }
  for (const [word, path] of renaming.reasonFiles) {
    if (!escapes.some((escape) => escape.word === word && escape.form === "suffix")) continue;
    context.notice(
      `${path} is Reason and keeps the name ${word}. Rename it there too where it means OCaml code that took a suffix.`,
    );
  }
}

/** With raw identifiers, only a generator's entry point is renamed, and only the uses that surely mean it follow. */
export function warnOfEntries(
  file: OcamlFile,
  escapes: readonly Escape[],
  renaming: Renaming,
  context: OcamlContext,
): void {
  for (const escape of escapes.filter(({ form, start }) => form === "raw" && file.isReadBy(context.to, start))) {
    const { start, suffixed } = escape;
    const entry = entryMeantBy(escape, suffixed, renaming)?.entry;
    if (entry)
      context.warn(start, `${entry} is now ${suffixed}, and this may mean it`, `If so, write ${suffixed} here.`);
  }
  for (const { name } of file.bindings.filter(({ kind }) => kind === "entry")) {
    const first = escapes.find(({ word, role }) => word === name && (role === "grammar" || role === "symbol"));
    if (!first) continue;
    const message = `the entry point ${name} becomes ${first.suffixed}, since a grammar cannot hold a raw identifier`;
    context.warn(first.start, message, "Rename its uses in code outside this run.");
  }
}

function wireFormatWarning(escape: Escape): Warning | undefined {
  const { word, suffixed } = escape;
  const writers = [...new Set(writersOf(escape))];
  if (writers.length === 0) return undefined;
  return [
    `${word} becomes ${suffixed}, also in the data of [@@deriving ${writers.join(", ")}]`,
    `Keep the wire format with the deriver's attribute, such as [@key "${word}"] or [@name "${word}"].`,
  ];
}

function exportWarning({ path }: OcamlFile, escape: Escape): Warning | undefined {
  const { word, suffixed } = escape;
  if (!path.endsWith(".mli") || declarationsIn(escape).length === 0) return undefined;
  return [`this interface now exports ${word} as ${suffixed}`, "Code outside this run must follow."];
}

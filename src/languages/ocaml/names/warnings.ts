import type { TransformContext } from "../../../engine/definitions.js";
import { Kind, type Tokens } from "../old-lexer/tokens.js";
import type { OcamlFile } from "../old-parse.js";
import type { Renaming } from "../fact.js";
import type { Escape } from "./escapes.js";
import { type Setting, settingsOf } from "./settings.js";

type Warning = readonly [message: string, advice: string];

/** Derivers that put no name into data. Any other may. */
const KEEPS_NAMES_IN_CODE = new Set(
  "eq ord equal compare hash enum enumerate fields variants make create map iter fold lens qcheck quickcheck".split(
    " ",
  ),
);

/** Tells of each place where a suffix changes a name that something outside the run may depend on. */
export function warnOfRenames(
  file: OcamlFile,
  escapes: readonly Escape[],
  renaming: Renaming,
  context: TransformContext,
): void {
  const settings = settingsOf(file, escapes);
  const known = new Set(renaming.modules);
  const seen = new Set<string>();
  for (const escape of escapes) {
    const setting = settings.get(escape.index);
    if (!setting) continue;
    const module = moduleOf(escape, setting, !seen.has(escape.word));
    seen.add(escape.word);
    const isOutside = module.length > 0 && !known.has(module.at(-1) ?? "");
    const warning =
      escape.form === "kept"
        ? preprocessorWarning(escape)
        : (wireFormatWarning(file.tokens, escape, setting) ??
          (isOutside ? outsideWarning(escape, module) : exportWarning(file, escape, setting)));
    if (warning) context.warn(file.tokens.nameSpan(escape.index).start, ...warning);
  }
  for (const [word, path] of renaming.reasonFiles.filter(([word]) => seen.has(word))) {
    context.notice(
      `${path} is Reason and keeps the name ${word}. Rename it there too where it means OCaml code that took a suffix.`,
    );
  }
}

/** With raw identifiers, only a generator's entry point is renamed, and only its qualified uses can follow it. */
export function warnOfEntries(
  file: OcamlFile,
  escapes: readonly Escape[],
  { entries }: Renaming,
  context: TransformContext,
): void {
  const { tokens, bindings } = file;
  const settings = settingsOf(file, escapes);
  for (const { index, word, role, form, suffixed, path } of escapes) {
    const { scope = [], opened = [] } = settings.get(index) ?? {};
    const entry = [...scope, ...opened].map((module) => `${module}.${word}`).find((name) => entries.includes(name));
    if (entry && form === "raw" && role === "value" && path.length === 0) {
      context.warn(
        tokens.start(index),
        `${entry} is now ${suffixed}, and this may mean it`,
        `If so, write ${suffixed} here.`,
      );
    }
  }
  for (const { name } of bindings.filter(({ kind }) => kind === "entry")) {
    const first = escapes.find(({ word, role }) => word === name && role === "grammar");
    if (!first) continue;
    const message = `the entry point ${name} becomes ${first.suffixed}, since a grammar cannot hold a raw identifier`;
    context.warn(tokens.start(first.index), message, "Rename its uses in code outside this run.");
  }
}

/** The module that a name is reached through, as far as the text shows. An `open` only explains a file's first use. */
function moduleOf(
  { role, path }: Escape,
  { isBinding, callee, scope, opened }: Setting,
  isFirst: boolean,
): readonly string[] {
  if (path.length > 0 || role === "type-variable" || role === "grammar") return path;
  if (role.startsWith("label") && callee.length > 0) return callee;
  if (role.startsWith("field") && scope.length > 0) return scope;
  if (!isFirst || (isBinding && !role.startsWith("field"))) return [];
  return scope.length > 0 || isBinding ? scope : opened;
}

function preprocessorWarning({ word, raw }: Escape): Warning {
  return [
    `${word} names an attribute or extension, which belongs to a preprocessor, so it was not renamed`,
    `Write ${raw}, which needs OCaml 5.2, or use another name that the preprocessor knows.`,
  ];
}

function outsideWarning({ word, suffixed }: Escape, module: readonly string[]): Warning {
  return [
    `${word} becomes ${suffixed}, but seems to come from ${module.join(".")}, which is outside this run`,
    "Check what that module calls it now.",
  ];
}

function wireFormatWarning(
  tokens: Tokens,
  { index, word, role, suffixed }: Escape,
  { derivers }: Setting,
): Warning | undefined {
  const isMember =
    role === "tag" || (tokens.code(index + 1) === ":" && ["{", ";", "<", "mutable"].includes(tokens.code(index - 1)));
  const writers = derivers.filter((deriver) => !KEEPS_NAMES_IN_CODE.has(deriver));
  if (!isMember || writers.length === 0 || statesWireName(tokens, index)) return undefined;
  return [
    `${word} becomes ${suffixed}, also in the data of [@@deriving ${writers.join(", ")}]`,
    `Keep the wire format with the deriver's attribute, such as [@key "${word}"] or [@name "${word}"].`,
  ];
}

function statesWireName(tokens: Tokens, member: number): boolean {
  for (let at = member + 1; at < tokens.length && !tokens.closes(at); at = tokens.partner(at) + 1) {
    const code = tokens.code(at);
    if (code === "[@" && ["key", "name"].includes(tokens.code(at + 1)) && tokens.kind(at + 2) === Kind.Literal)
      return true;
    // A field's attributes may follow its semicolon.
    if (code === "|" || (code === ";" && tokens.code(at + 1) !== "[@")) break;
  }
  return false;
}

/** A mere reference to a type declares nothing. */
function exportWarning({ path, tokens }: OcamlFile, escape: Escape, { isBinding }: Setting): Warning | undefined {
  const { index, word, role, suffixed } = escape;
  const declares =
    role === "tag" ||
    role === "label" ||
    tokens.code(index + 1) === ":" ||
    (isBinding && role !== "type" && role !== "type-variable");
  if (!path.endsWith(".mli") || !declares) return undefined;
  return [`this interface now exports ${word} as ${suffixed}`, "Code outside this run must follow."];
}

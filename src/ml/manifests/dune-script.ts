// A dune file in OCaml syntax. Most print one quoted string, with a few fields spliced in.
import { unlessFaulty } from "../../engine/errors.js";
import { headOf, isDuneScript, parseSexps, type Sexp } from "./sexp.js";

const QUOTED = /(?<=\{([a-z_]*)\|)[^]*?(?=\|\1\})/g;

/**
 * A file's stanzas, or those that a script spells out, at their places in it. Throws a `SourceError` unless each
 * `libraries` field is written whole within its stanza, so that an edit to one is safe.
 */
export function stanzasWrittenIn(text: string): Sexp[] {
  return (isDuneScript(text) && quotedStanzas(text)) || parseSexps(text);
}

function quotedStanzas(text: string): Sexp[] | undefined {
  let printed = "";
  for (const { 0: quoted, index } of text.matchAll(QUOTED)) printed = printed.padEnd(index) + quoted;
  const stanzas = unlessFaulty(() => parseSexps(printed)) ?? [];
  const whole = stanzas
    .flatMap(({ items }) => items.filter((item) => headOf(item) === "libraries"))
    .filter(({ start, end }) => printed.slice(start, end) === text.slice(start, end));
  return stanzas.length > 0 && whole.length === text.split(/\(\s*libraries\b/).length - 1 ? stanzas : undefined;
}

import path from "node:path";
import type { Renaming } from "../../../src/languages/ocaml/fact.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";

/** How the files beside a grammar ask for Menhir. */
const ASKS_FOR_MENHIR: Readonly<Record<string, RegExp>> = {
  dune: /^[^;]*\(\s*menhir\b/m,
  _tags: /^[^#]*[^-]\buse_menhir\b/m,
};

/**
 * Says whether a symbol of a parser's grammar becomes a name in OCaml. A start symbol does, as a function. ocamlyacc
 * makes a type variable of each symbol that has no `%type`, where Menhir puts a prefix before it.
 */
export function symbolTest(file: OcamlFile, { entries }: Renaming): (word: string) => boolean {
  const { grammar, bindings } = file.everyToken;
  let isMenhir: boolean | undefined;
  return (word) => {
    if (bindings.some(({ kind, name }) => kind === "entry" && name === word)) return true;
    // Menhir joins several files into one grammar, and another of them may hold the %start.
    if (!grammar.private.has(word)) return entries.some((entry) => entry.endsWith(`.${word}`));
    return !grammar.typed.has(word) && !(isMenhir ??= grammar.needsMenhir || isBuiltByMenhir(file));
  };
}

function isBuiltByMenhir({ path: file, surroundings: { neighbours } }: OcamlFile): boolean {
  return Object.entries(ASKS_FOR_MENHIR).some(([name, request]) => {
    const text = neighbours?.read(path.join(path.dirname(neighbours.absolute(file)), name))?.text ?? "";
    return request.test(text) && !text.includes("ocamlyacc");
  });
}

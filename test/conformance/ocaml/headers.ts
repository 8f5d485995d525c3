// The names in a compiler's C headers.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { branchesOf, macroAt } from "../../../src/languages/c/directives.js";
import { tokenize } from "../../../src/languages/c/lexer.js";

/** Those that are installed. */
const HEADER = /^runtime\/caml\/\w+\.(?:h|h\.in|tbl)$|^otherlibs\/.*\/(?:unixsupport|socketaddr|threads)\.h$/;

/** The tokens of each header, by its path in the compiler's source. */
export function headersOf(source) {
  const paths = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((path) => HEADER.test(path));
  return new Map(paths.map((path) => [path, tokenize(readFileSync(join(source, path), "latin1"))]));
}

export function namesIn(tokens): string[] {
  return tokens.kinds.flatMap((kind, index) => (kind === "name" ? tokens.spelling(index) : []));
}

/** Each macro, with the last token of its body. */
export function macrosIn(tokens): Map<string, string> {
  const macros = tokens.directives.flatMap((directive) => macroAt(tokens, directive) ?? []);
  return new Map(macros.map(({ name, end }) => [name, tokens.spelling(end - 1)]));
}

/** The macros and `caml_` names that a stub sees without asking for the runtime's internals. */
export function publicNamesIn(tokens): string[] {
  const hidden = branchesOf(tokens).filter(({ condition }) => /^defined (?:CAML_INTERNALS|DEBUG)\b/.test(condition));
  const isPublic = (index) =>
    !hidden.some(({ start, end }) => start <= tokens.start(index) && tokens.start(index) < end);
  const isNamed = (index) => tokens.spelling(index - 1) === "define" || tokens.spelling(index).startsWith("caml_");
  return tokens.kinds.flatMap((_, index) => (isNamed(index) && isPublic(index) ? tokens.spelling(index) : []));
}

/** Those that the runtime and the Unix library define for others to link to, declared in a header or not. */
export function functionsOf(source): Set<string> {
  const code = ["runtime", "otherlibs/unix"].flatMap((folder) =>
    readdirSync(join(source, folder))
      .filter((name) => name.endsWith(".c"))
      .map((name) => readFileSync(join(source, folder, name), "latin1")),
  );
  return new Set([...code.join("").matchAll(/^(?!static)(?:\w+ )+(caml_\w+) ?\(/gm)].map(([, name]) => name));
}

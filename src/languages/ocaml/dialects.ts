// Tells a file that a preprocessor turns into OCaml from one that is OCaml with a mistake in it.
import path from "node:path";
import type { Span } from "../../engine/edits.js";
import { hasExtension } from "../../engine/extensions.js";
import { TEMPLATE_EXTENSIONS } from "../../ml/files.js";
import type { Surroundings } from "../../engine/surroundings.js";
import type { OcamlProject } from "../../ml/manifests/project.js";
import type { Tokens } from "./lexer/tokens.js";

/** Each is searched for in the code, without its comments and strings. */
const SIGNS: readonly RegExp[] = [
  // camlp4 and camlp5: quotations, stream parsers, macros, grammars and the revised syntax
  /<:[\w.]+<|\bparser(?:\s+\w+)?\s*(?:\|\s*)?\[[\s:<]|\[<\s*(?:'|>\])|>\]\s*(?:->|;|in\b)/,
  /\b(?:IFN?DEF|DEFINE|INCLUDE|G?EXTEND|DELETE_RULE|TYPE_CONV_PATH)\b|^(?:TEST|BENCH)(?:_[A-Z]+)?\b/m,
  /^[ \t]*value\s+(?:rec\s+)?[a-z_(][^\n=:]*[=:]|^[ \t]*#(?:load|camlp4[or])\b/m,
  /\bopen\s+[A-Z][\w.]*(?:;(?!;)|,|\s+with\b)|[\w=]\s*\[\s*[A-Z]\w*\s+of\b|\btype\s+\w+\s*=\s*(?:[\w.]+\s*==|\[\s*[A-Z]\w*\s*\|)/,
  // Their best known extensions
  /\b(?:try|for|while|match|raise|assert)_lwt\b|\blwt\s+[^\n=]+=|\bjsnew\b|\bperform\b[^;]{0,200}<--|\{(?:shared|client|server)\{/,
  /\bwith\s+(?:sexp(?:_of)?|of_sexp|bin_io|compare|fields|variants|typerep|json|rpc|orm|xml)\b(?!\s*(?:=|->))|(?<!@)\bderiving\s*\(|\bc(?:struct|enum)\s+\w+\s*\{|\bbitmatch\b|\bBITSTRING\b|\bRE(?:_PCRE)?\s+["[(a-z]/,
  // MetaOCaml
  /\.<[^]{0,2000}?>\./,
  // Batteries' tests of the compiler's version
  /^##V[<>=]/m,
  // Templates of autoconf, topkg, make, Mustache, Jinja and ERB
  /@[A-Za-z_]\w*@|%%\w+%%|[$%]\{\w|\$\([A-Z_]+\)|\{\{|\{%\s|<%/,
  // cppo's directives that take several lines, and BuckleScript's within a line
  /^[ \t]*#[ \t]*(?:ext|def|scope)\b|\S[ \t]*#(?:if|else|end)\b/m,
];

const PREPROCESSOR = /\bcamlp[45]|\(\*pp\s/;

const CAMLP4 = /\bcamlp[45]/;

/** How a build file asks for a preprocessor that has a syntax of its own. */
const BUILD_FILES: readonly { name: string; request: RegExp; isInherited?: boolean }[] = [
  { name: "dune", request: /\bcamlp[45]|\(action\s+\(run\s+(?![^\s)]*cppo)[^()]*%\{input-file\}/ },
  { name: "Makefile", request: CAMLP4 },
  { name: "_tags", request: CAMLP4, isInherited: true },
];

export function isDialect(file: string, tokens: Tokens, surroundings: Surroundings<OcamlProject>): boolean {
  if (hasExtension(file, TEMPLATE_EXTENSIONS)) return true;
  const { text, comments, bindings, directives } = tokens;
  const macros = new Set(bindings.flatMap(({ kind, name }) => (kind === "macro" ? [name] : [])));
  if (tokens.kinds.some((_, index) => macros.has(tokens.spelling(index)))) return true;
  if (directives.some(({ keyword }) => keyword === "include")) return true;
  if (comments[0] && PREPROCESSOR.test(text.slice(comments[0].start, comments[0].end))) return true;
  const code = codeOf(tokens);
  return SIGNS.some((sign) => sign.test(code)) || isPreprocessed(file, surroundings);
}

function codeOf(tokens: Tokens): string {
  const { text } = tokens;
  const strings = tokens.kinds.flatMap((kind, index): Span[] =>
    kind === "string" || kind.startsWith("quoted-") ? [{ start: tokens.start(index), end: tokens.end(index) }] : [],
  );
  const hidden = [...tokens.comments, ...strings].sort((a, b) => a.start - b.start);
  const starts = [0, ...hidden.map(({ end }) => end)];
  return starts.map((start, index) => text.slice(start, hidden[index]?.start)).join(" ");
}

function isPreprocessed(file: string, { neighbours, project }: Surroundings<OcamlProject>): boolean {
  if (!neighbours) return false;
  const own = path.dirname(neighbours.absolute(file));
  for (let folder = own; ; folder = path.dirname(folder)) {
    const asks = BUILD_FILES.some(
      ({ name, request, isInherited }) =>
        (isInherited || folder === own) && request.test(neighbours.read(path.join(folder, name))?.text ?? ""),
    );
    if (asks || folder.length <= (project?.root ?? own).length) return asks;
  }
}

import type { Source } from "../../../engine/definitions.js";
import type { Shadow } from "../../../ml/manifests/project.js";
import type { Tokens } from "../old-lexer/tokens.js";
import { declaredModules, pathAt } from "./modules.js";
import { moduleNameOf } from "../../../ml/files.js";
import { parseUntilFault } from "../old-parse.js";
import { definesOperator } from "./phrases.js";
import { STANDARD_MODULES } from "./removed.js";

/** Libraries that are opened for their own `String`, `Array` and so on. */
const OTHER_STANDARD_LIBRARIES = new Set(
  `Astring Async Base Batteries BatteriesExceptionless Batteries_uni Belt Containers ContainersLabels Core Core_kernel
  ExtArray ExtLib ExtString Extlib Js Stdcompat Stdune Tablecloth`.split(/\s+/),
);

const OPERATORS = ["&", "or", "&&", "||"];
const MAY_SHADOW = new RegExp(
  String.raw`\binclude\s+[A-Z]|\b(?:module|rec|and)\s+(?:${[...STANDARD_MODULES].join("|")})\b|\(\s*(?:&&?|or|\|\|)\s*\)`,
);

/** Nothing for most files. */
export function shadowsIn(source: Source): Shadow[] {
  const module = moduleNameOf(source.path);
  const content = MAY_SHADOW.test(source.text) ? contentOf(parseUntilFault(source).file.tokens) : undefined;
  const { defines = [], includes = [] } = content ?? {};
  return STANDARD_MODULES.has(module) || defines.length + includes.length > 0 ? [{ module, defines, includes }] : [];
}

export function contentOf(tokens: Tokens): Omit<Shadow, "module"> {
  const modules = declaredModules(tokens).map(({ name }) => name);
  const defines = new Set(modules.filter((name) => STANDARD_MODULES.has(name)));
  const includes = new Set<string>();
  for (let index = 0; index < tokens.length; index++) {
    const code = tokens.code(index);
    if (OPERATORS.includes(code) && definesOperator(tokens, index)) defines.add(code);
    if (code === "include") for (const name of pathAt(tokens, index + 1)) includes.add(name);
  }
  return { defines: [...defines], includes: [...includes] };
}

/** Whether opening any of some modules may hide a standard module or operator. */
export function mayHide(modules: readonly string[], name: string, shadows: readonly Shadow[]): boolean {
  const reached = new Set(modules);
  for (const module of reached) {
    const isLibrary = OTHER_STANDARD_LIBRARIES.has(module) || (module === "StdLabels" && !modules.includes(module));
    if (isLibrary && STANDARD_MODULES.has(name) && name !== "Stdlib") return true;
    for (const { defines, includes } of shadows.filter((shadow) => shadow.module === module)) {
      if (defines.includes(name)) return true;
      for (const included of includes) reached.add(included);
    }
  }
  return false;
}

import type { OcamlContext } from "../../../src/languages/ocaml/context.js";
import type { Renaming } from "../../../src/languages/ocaml/fact.js";
import { RAW_PREFIX } from "../../../src/languages/ocaml/lexer/tokens.js";
import { type Use, usesOf } from "../../../src/languages/ocaml/names/uses.js";
import { usesSuffix } from "../../../src/languages/ocaml/survey.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import { keywordsOf } from "../../../src/ml/editions.js";
import { moduleNameOf } from "../../../src/ml/files.js";
import { symbolTest } from "./grammar-symbols.js";
import { entryMeantBy } from "./origins.js";

/** How one use of a keyword as a name is written in the target. */
export interface Escape extends Use {
  /** "split": a pun whose variable takes the suffix, while its label, field or symbol does not. */
  readonly form: "raw" | "suffix" | "split" | "kept";
  readonly raw: string;
  readonly suffixed: string;
}

export function escapesOf(file: OcamlFile, renaming: Renaming, { to, options }: OcamlContext): Escape[] {
  const names = new Map(renaming.names);
  const suffixedOf = (word: string): string => names.get(word) ?? `${word}_`;
  const allSuffixed = usesSuffix(to, options);
  const reachesOcaml = symbolTest(file, renaming);

  function formOf(use: Use): Escape["form"] {
    const { role, word } = use;
    if (role === "symbol") return reachesOcaml(word) ? "suffix" : "kept";
    if (role === "symbol-pun") return reachesOcaml(word) ? "suffix" : "split";
    if (allSuffixed) return role === "preprocessor" ? "kept" : "suffix";
    return formAmongRaw(file, use, suffixedOf(word), renaming);
  }

  return usesOf(file, keywordsOf(to)).map((use) => ({
    ...use,
    form: formOf(use),
    raw: RAW_PREFIX + use.word,
    suffixed: suffixedOf(use.word),
  }));
}

/** Generators read no raw identifiers, so what they bind takes the suffix, and so does each reference to it. */
function formAmongRaw(file: OcamlFile, use: Use, suffixed: string, renaming: Renaming): Escape["form"] {
  const { word, role, path, node, isGeneratorBound } = use;
  if (role === "grammar") return "suffix";
  const meansEntry = entryMeantBy(use, suffixed, renaming)?.isCertain;
  if (role === "label-pun" || role === "field-pun") return isGeneratorBound || meansEntry ? "split" : "raw";
  if (role !== "value") return "raw";
  const isEntryOf = (module: string): boolean => renaming.entries.includes(`${module}.${word}`);
  if (path.length > 0) return meansEntry || path.some(isEntryOf) ? "suffix" : "raw";
  const isExported = file.path.endsWith(".mli") && node?.parent?.kind === "ValueDescription" && !node.parent.parent;
  return isGeneratorBound || meansEntry || (isExported && isEntryOf(moduleNameOf(file.path))) ? "suffix" : "raw";
}

import type { OcamlContext } from "../context.js";
import { keywordsOf } from "../../../ml/editions.js";
import { RAW_PREFIX } from "../old-lexer/tokens.js";
import { moduleNameOf } from "../../../ml/files.js";
import type { OcamlFile } from "../old-parse.js";
import type { Renaming } from "../fact.js";
import { renamingFor, usesSuffix } from "../survey.js";
import { type Use, usesOf } from "./uses.js";

/** How one use of a keyword as a name is written in the target. */
export interface Escape extends Use {
  /** "split": a pun whose label or field stays raw while its variable takes the suffix. */
  readonly form: "raw" | "suffix" | "split" | "kept";
  readonly raw: string;
  readonly suffixed: string;
}

export function escapesOf(file: OcamlFile, context: OcamlContext): { escapes: Escape[]; renaming: Renaming } {
  const { to, options } = context;
  const renaming = renamingFor(file, context);
  const names = new Map(renaming.names);
  const allSuffixed = usesSuffix(to, options);
  const escapes = usesOf(file, keywordsOf(to)).map((use): Escape => {
    const suffixForm = use.role === "preprocessor" ? "kept" : "suffix";
    const form = allSuffixed ? suffixForm : formAmongRaw(file, use, renaming);
    return { ...use, form, raw: RAW_PREFIX + use.word, suffixed: names.get(use.word) ?? `${use.word}_` };
  });
  return { escapes, renaming };
}

/** Generators read no raw identifiers, so what they bind takes the suffix, and so does each reference to it. */
function formAmongRaw({ path: file, tokens }: OcamlFile, use: Use, { entries }: Renaming): Escape["form"] {
  const { index, word, role, path, isGeneratorBound } = use;
  if (role === "grammar") return "suffix";
  if (role === "label-pun" || role === "field-pun") return isGeneratorBound ? "split" : "raw";
  if (role !== "value") return "raw";
  const isEntryOf = (module: string): boolean => entries.includes(`${module}.${word}`);
  const declaresEntry = file.endsWith(".mli") && tokens.code(index - 1) === "val" && isEntryOf(moduleNameOf(file));
  return (path.length > 0 ? path.some(isEntryOf) : isGeneratorBound || declaresEntry) ? "suffix" : "raw";
}

import path from "node:path";
import type { Goal, Source } from "../../engine/definitions.js";
import { applyEdits } from "../../engine/edits.js";
import { SourceError } from "../../engine/errors.js";
import type { GovernedFile, ManifestUpdate } from "../../engine/project.js";
import {
  compareVersions,
  hasKeywordsOf,
  keywordEdition,
  NEWEST_KEYWORDS,
  RAW_IDENTIFIERS_SINCE,
  versionOf,
} from "../editions.js";
import { NEEDS_COUNT, RAW_COUNT } from "./counts.js";
import { allFlagsIn, pinsAmong } from "./dune.js";
import { isPackageManifest, updateBounds } from "./packages.js";
import { type Removal, removals } from "./removals.js";
import { parseSexps } from "./sexp.js";

/** A manifest that we cannot follow stays as it is, with a warning: the code has migrated all the same. */
export function update(manifest: Source, files: readonly GovernedFile[], { to = "" }: Goal): ManifestUpdate {
  const holdsFlags = !isPackageManifest(path.basename(manifest.path));
  const oldest = oldestCompilerFor(files);
  try {
    return holdsFlags ? dropPins(manifest.text, to) : updateBounds(manifest, versionOf(to), oldest);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const lowerBound = oldest ? `, and nothing before ${oldest}` : "";
    const advice = holdsFlags
      ? "Drop any -keywords flag from it by hand."
      : `Check by hand that it admits OCaml ${versionOf(to)}${lowerBound}.`;
    const warning = { offset: error.offset, message: `the manifest was left as it was: ${error.message}`, advice };
    return { edits: [], instruction: advice, warnings: [warning] };
  }
}

/** The oldest compiler that has all that was written into some files. */
function oldestCompilerFor(files: readonly GovernedFile[]): string | undefined {
  const counted = new Set(files.flatMap(({ counts }) => Object.keys(counts)));
  if (counted.has(RAW_COUNT)) return RAW_IDENTIFIERS_SINCE;
  const needs = [...counted].filter((name) => name.startsWith(NEEDS_COUNT));
  return needs
    .map((name) => name.slice(NEEDS_COUNT.length))
    .sort(compareVersions)
    .at(-1);
}

function dropPins(text: string, target: string): ManifestUpdate {
  const edits = removals(text, needlessPins(text, target));
  const [left] = needlessPins(applyEdits(text, edits), target);
  if (left) throw new SourceError("a -keywords flag would remain", edits[0]?.start ?? 0);
  return { edits, instruction: "drop the -keywords flag" };
}

/** Without its pin the compiler reserves all the words that it knows, and no longer those that the pin added. */
function needlessPins(text: string, target: string): Removal[] {
  if (!hasKeywordsOf(target, NEWEST_KEYWORDS)) return [];
  return allFlagsIn(parseSexps(text))
    .flatMap(pinsAmong)
    .filter(({ value }) => {
      const edition = keywordEdition(value);
      if (edition === undefined || !hasKeywordsOf(target, edition)) return false;
      const enforcesTarget = hasKeywordsOf(edition, target) && !hasKeywordsOf(NEWEST_KEYWORDS, edition);
      return !enforcesTarget;
    })
    .flatMap(({ spans }) => spans);
}

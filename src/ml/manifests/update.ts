import path from "node:path";
import type { Goal, Source } from "../../engine/definitions.js";
import { applyEdits } from "../../engine/edits.js";
import { SourceError } from "../../engine/errors.js";
import type { GovernedFile, ManifestUpdate, Workspace } from "../../engine/project.js";
import { BIGARRAY_IN_STDLIB } from "../builds/bigarray.js";
import { Descriptions } from "../builds/descriptions.js";
import { changesToBuild, changeToPackage } from "../builds/follow.js";
import { obstaclesIn } from "../builds/obstacles.js";
import {
  compareVersions,
  hasKeywordsOf,
  isBefore,
  keywordEdition,
  NEWEST_KEYWORDS,
  RAW_IDENTIFIERS_SINCE,
  REMOVALS_IN,
  versionOf,
} from "../editions.js";
import { NEEDS_COUNT, RAW_COUNT, STREAMS_COUNT } from "./counts.js";
import { allFlagsIn, pinsAmong } from "./dune.js";
import { stanzasWrittenIn } from "./dune-script.js";
import { dependsIn, isPackageManifest, reviseBounds } from "./packages.js";
import type { OcamlProject } from "./project.js";
import { type Removal, removals } from "./removals.js";
import { type Change, Revision } from "./revision.js";
import { parseSexps } from "./sexp.js";

type Files = readonly GovernedFile<OcamlProject>[];

/** A manifest that we cannot follow stays as it is, with a warning: the code has migrated all the same. */
export function update(manifest: Source, files: Files, goal: Goal, workspace: Workspace): ManifestUpdate {
  return isPackageManifest(path.basename(manifest.path))
    ? updatePackage(manifest, files, goal, workspace)
    : updateBuild(manifest, files, goal, workspace);
}

/** Once a name is replaced, or bigarray dropped, nothing shows any more why the lower bound must rise. */
export function owed(manifest: string, file: GovernedFile<OcamlProject>, goal: Goal): string[] {
  return isPackageManifest(path.basename(manifest)) ? needsOf(file, goal) : [];
}

function updatePackage(manifest: Source, files: Files, goal: Goal, workspace: Workspace): ManifestUpdate {
  const version = versionOf(goal.to ?? "");
  const newest = files.some(({ isBlocked }) => isBlocked) ? undefined : version;
  const oldest = oldestCompilerFor(files, goal);
  const revision = new Revision(manifest);
  try {
    const warnings = reviseBounds(revision, { newest, oldest });
    revision.make(changeToPackage(workspace, files));
    dependsIn(revision.source);
    return { ...revision.update, warnings };
  } catch (error) {
    const lowerBound = oldest ? `, and nothing before ${oldest}` : "";
    const streams = files.some(({ counts }) => STREAMS_COUNT in counts) ? " It must depend on camlp-streams." : "";
    return leftAlone(error, `Check by hand that it admits OCaml ${version}${lowerBound}.${streams}`);
  }
}

function updateBuild(manifest: Source, files: Files, { to = "" }: Goal, workspace: Workspace): ManifestUpdate {
  const revision = new Revision(manifest);
  const root = files[0]?.project?.root;
  const kind = Descriptions.kindIn(workspace, root, manifest.path);
  const isDune = kind === "dune";
  const isDue = !isBefore(to, REMOVALS_IN) && !files.every(({ project }) => project?.javascriptCompiler);
  try {
    const changes = isDue ? changesToBuild(workspace, files, kind, versionOf(to)) : [];
    const isEssential = changes.filter((change) => revision.make(change)).length > 0;
    const unpins = isDune && manifest.text.includes("keywords") && revision.make(droppingPins(to));
    if (isDune && isEssential) stanzasWrittenIn(revision.draft.text);
    return {
      ...revision.update,
      isEssential: isEssential && !unpins,
      warnings: isDue ? obstaclesIn(manifest, kind, workspace, root) : [],
    };
  } catch (error) {
    const words = { keywords: "any -keywords flag", bigarray: "the library bigarray" };
    const left = Object.entries(words).flatMap(([word, what]) => (manifest.text.includes(word) ? what : []));
    return leftAlone(error, `Drop ${left.join(" and ")} from it by hand.`);
  }
}

function leftAlone(error: unknown, advice: string): ManifestUpdate {
  if (!(error instanceof SourceError)) throw error;
  const warning = { offset: error.offset, message: `the manifest was left as it was: ${error.message}`, advice };
  return { edits: [], instruction: advice, warnings: [warning] };
}

/** The oldest compiler that has all that was written into some files. */
function oldestCompilerFor(files: Files, goal: Goal): string | undefined {
  if (files.some(({ counts }) => RAW_COUNT in counts)) return RAW_IDENTIFIERS_SINCE;
  return [...new Set(files.flatMap((file) => needsOf(file, goal)))]
    .map((name) => name.slice(NEEDS_COUNT.length))
    .sort(compareVersions)
    .at(-1);
}

function needsOf({ counts, project }: GovernedFile<OcamlProject>, { to = "" }: Goal): string[] {
  const needs = Object.keys(counts).filter((name) => name.startsWith(NEEDS_COUNT));
  const dropsBigarray = project?.linksBigarray && !isBefore(to, REMOVALS_IN);
  const allowsOlder = project?.lowerBound && isBefore(project.lowerBound.edition, BIGARRAY_IN_STDLIB);
  return dropsBigarray && allowsOlder ? [...needs, NEEDS_COUNT + BIGARRAY_IN_STDLIB] : needs;
}

function droppingPins(target: string): Change {
  return {
    instruction: "drop the -keywords flag",
    editsOf({ text }) {
      const edits = removals(text, needlessPins(text, target));
      const [left] = needlessPins(applyEdits(text, edits), target);
      if (left) throw new SourceError("a -keywords flag would remain", edits[0]?.start ?? 0);
      return edits;
    },
  };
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

// Bigarray joined the standard library in 4.07, and its empty library went in 5.0.
import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import type { Edit } from "../../engine/edits.js";
import { unlessFaulty } from "../../engine/errors.js";
import type { Workspace } from "../../engine/project.js";
import { hasDuneLanguage } from "../manifests/dune-tree.js";
import type { OcamlProject } from "../manifests/project.js";
import { Descriptions, filesUnder, isCode, type Kind } from "./descriptions.js";
import { dropLibrary } from "./drop-library.js";

const NAME = "bigarray";

export const BIGARRAY_IN_STDLIB = "4.07";

/** From this version on, dune passes over the library where the compiler has none. */
const IGNORED_BY_DUNE = "3.1";

/** Throws a `SourceError` for a dune file that cannot be read. */
export function dropBigarray(source: Source, workspace: Workspace, project: OcamlProject | undefined): Edit[] {
  if (!project || !source.text.includes(NAME)) return [];
  const kind = kindIn(source.path, workspace, project.root);
  if (!kind) return [];
  // The library brought unix along, which code may have relied on.
  return dropLibrary(source, kind, { name: NAME, heir: usesUnix(workspace, project.root) ? "unix" : undefined });
}

export function linksBigarray(file: string, workspace: Workspace, root: string): boolean {
  const source = workspace.read(file);
  const kind = source?.text.includes(NAME) && kindIn(file, workspace, root);
  return !!source && !!kind && !!unlessFaulty(() => dropLibrary(source, kind, { name: NAME }))?.length;
}

/** Nothing for a file that may keep the library, or that builds its own. */
function kindIn(file: string, workspace: Workspace, root: string): Kind | undefined {
  const kind = Descriptions.kindIn(workspace, root, file);
  if (kind !== "dune") return workspace.list(path.dirname(file)).includes(`${NAME}.ml`) ? undefined : kind;
  return hasDuneLanguage(workspace, file, IGNORED_BY_DUNE) ? undefined : kind;
}

function usesUnix(workspace: Workspace, root: string): boolean {
  const isOfBuild = (file: string): boolean => /^(?:setup|myocamlbuild)\.ml$/.test(path.basename(file));
  return filesUnder(workspace, root).some(
    (file) =>
      isCode(file) &&
      !isOfBuild(file) &&
      ["Unix.", "open Unix", "UnixLabels"].some((word) => workspace.mentions(file, word)),
  );
}

import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import { Draft } from "../../engine/draft.js";
import { type Edit, orderEdits } from "../../engine/edits.js";
import { SourceError } from "../../engine/errors.js";
import type { ManifestUpdate, Workspace } from "../../engine/project.js";
import { compareVersions } from "../../engine/versions.js";
import { admit, type Dependency, type Depends, lowerBoundOf, raise, tooLow } from "./constraints.js";
import { duneProjectDepends } from "./dune-project.js";
import { opamDepends } from "./opam.js";
import { reach } from "./solutions.js";

type Warnings = NonNullable<ManifestUpdate["warnings"]>;

export function isOpamFile(name: string): boolean {
  return /(?:^|\.)opam(?:\.template)?$/.test(name);
}

export function isPackageManifest(name: string): boolean {
  return name === "dune-project" || isOpamFile(name);
}

/** Throws a `SourceError`. */
export function dependsIn({ path: manifest, text }: Source, library = "ocaml"): Depends[] {
  return isOpamFile(path.basename(manifest)) ? opamDepends(text, library) : duneProjectDepends(text, library);
}

/** Those of a folder, and of the opam/ folder beside a dune-project. */
export function packageManifestsIn(workspace: Workspace, at: string): string[] {
  const manifestsIn = (folder: string): string[] =>
    workspace
      .list(folder)
      .filter(isPackageManifest)
      .map((name) => path.join(folder, name))
      .filter((manifest) => workspace.read(manifest));
  const hasOpamFolder = ["dune-project", "opam"].every((name) => workspace.list(at).includes(name));
  return [...manifestsIn(at), ...(hasOpamFolder ? manifestsIn(path.join(at, "opam")) : [])];
}

/** For each package that depends on a library, its lower bound. Throws a `SourceError`. */
export function lowerBoundsIn(manifest: Source, library: string): (string | undefined)[] {
  return dependsIn(manifest, library)
    .map(boundsOf)
    .filter((bounds) => bounds.length > 0)
    .map((bounds) => bounds.flatMap(({ constraint }) => lowerBoundOf(constraint) ?? []).sort(compareVersions)[0]);
}

/** Makes the packages of a dune-project or opam file admit a version, and none before the oldest that reads their code. */
export function updateBounds(
  manifest: Source,
  version: string,
  oldest: string | undefined,
  library = "ocaml",
): ManifestUpdate {
  const draft = new Draft(manifest.text);
  const read = (): Depends[] => dependsIn({ path: manifest.path, text: draft.text }, library);
  const warnings = read().flatMap((depends) => warningsOn(depends, version, oldest, manifest.path));
  const changes: string[] = [];
  function change(instruction: string, editsOf: (bounds: readonly Dependency[]) => Edit[]): void {
    const edits = read().flatMap((depends) => editsOf(boundsOf(depends)));
    if (edits.length === 0) return;
    draft.advance(orderEdits(edits.map((edit) => ({ ...edit, transform: "manifest" }))));
    changes.push(instruction);
  }
  function insist(isWrong: (bounds: readonly Dependency[]) => boolean): void {
    const [wrong] = read().map(boundsOf).find(isWrong) ?? [];
    if (wrong) throw new SourceError("this constraint is beyond us", draft.originalOffset(wrong.name.start));
  }
  const isCapped = (bounds: readonly Dependency[]): boolean =>
    !reach(
      bounds.map(({ constraint }) => constraint),
      version,
    );

  change(`let the bounds on ${library} admit ${version}`, (bounds) =>
    bounds.flatMap((bound) => admit(draft.text, bound, version)),
  );
  insist(isCapped);
  if (oldest) {
    change(`require ${library} >= ${oldest}`, (bounds) =>
      tooLow(bounds, oldest).flatMap((bound) => raise(draft.text, bound, oldest)),
    );
    insist((bounds) => isCapped(bounds) || tooLow(bounds, oldest).length > 0);
  }
  return { edits: draft.edits, instruction: changes.join(", and "), warnings };
}

function boundsOf({ entries }: Depends): Dependency[] {
  return entries.filter(({ isAlternative }) => !isAlternative);
}

function warningsOn(depends: Depends, version: string, oldest: string | undefined, manifest: string): Warnings {
  const { offset, entries } = depends;
  if (boundsOf(depends).length > 0 || manifest.endsWith(".template")) return [];
  if (oldest) {
    const message = `the code now needs OCaml ${oldest}, and these dependencies have no bound on ocaml to raise`;
    return [{ offset, message, advice: `Add ocaml >= ${oldest} to them.` }];
  }
  const [first] = entries;
  if (!first || entries.some(({ constraint }) => reach([constraint], version))) return [];
  const message = `this choice between packages may keep OCaml ${version} out`;
  return [{ offset: first.name.start, message, advice: "Check it by hand." }];
}

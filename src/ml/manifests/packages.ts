import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import type { Edit } from "../../engine/edits.js";
import { SourceError } from "../../engine/errors.js";
import type { ManifestUpdate, Workspace } from "../../engine/project.js";
import { compareVersions } from "../../engine/versions.js";
import { admit, type Dependency, type Depends, lowerBoundOf, raise, tooLow } from "./constraints.js";
import { duneProjectDepends } from "./dune-project.js";
import { opamDepends } from "./opam.js";
import type { Revision } from "./revision.js";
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

/** The versions that a package is to admit. */
interface Range {
  /** Nothing while a blocker remains: the upper bound then stays. */
  readonly newest: string | undefined;
  /** The oldest that reads its code. */
  readonly oldest: string | undefined;
}

/** Moves the bounds on a library in a dune-project or opam file. Throws a `SourceError`. */
export function reviseBounds(revision: Revision, { newest, oldest }: Range, library = "ocaml"): Warnings {
  const { draft, source: manifest } = revision;
  const warnings = dependsIn(manifest, library).flatMap((depends) =>
    warningsOn(depends, newest, oldest, manifest.path),
  );
  const read = (): Dependency[][] => dependsIn(revision.source, library).map(boundsOf);
  function change(instruction: string, editsOf: (bounds: readonly Dependency[]) => Edit[]): void {
    revision.make({ instruction, editsOf: () => read().flatMap(editsOf) });
  }
  function insist(isWrong: (bounds: readonly Dependency[]) => boolean): void {
    const [wrong] = read().find(isWrong) ?? [];
    if (wrong) throw new SourceError("this constraint is beyond us", draft.originalOffset(wrong.name.start));
  }

  if (newest) {
    change(`let the bounds on ${library} admit ${newest}`, (bounds) =>
      bounds.flatMap((bound) => admit(draft.text, bound, newest)),
    );
    insist((bounds) => keepOut(bounds, newest));
  }
  // Under an upper bound that stays, the lower one must not leave the package without a compiler.
  if (oldest && (newest || !read().some((bounds) => keepOut(bounds, oldest)))) {
    change(`require ${library} >= ${oldest}`, (bounds) =>
      tooLow(bounds, oldest).flatMap((bound) => raise(draft.text, bound, oldest)),
    );
    insist((bounds) => keepOut(bounds, newest ?? oldest) || tooLow(bounds, oldest).length > 0);
  }
  return warnings;
}

function keepOut(bounds: readonly Dependency[], version: string): boolean {
  return !reach(
    bounds.map(({ constraint }) => constraint),
    version,
  );
}

function boundsOf({ entries }: Depends): Dependency[] {
  return entries.filter(({ isAlternative }) => !isAlternative);
}

function warningsOn(
  depends: Depends,
  version: string | undefined,
  oldest: string | undefined,
  manifest: string,
): Warnings {
  const { offset, entries } = depends;
  if (boundsOf(depends).length > 0 || manifest.endsWith(".template")) return [];
  if (oldest) {
    const message = `the code now needs OCaml ${oldest}, and these dependencies have no bound on ocaml to raise`;
    return [{ offset, message, advice: `Add ocaml >= ${oldest} to them.` }];
  }
  const [first] = entries;
  if (!first || !version || entries.some(({ constraint }) => reach([constraint], version))) return [];
  const message = `this choice between packages may keep OCaml ${version} out`;
  return [{ offset: first.name.start, message, advice: "Check it by hand." }];
}

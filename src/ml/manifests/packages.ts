import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import { Draft } from "../../engine/draft.js";
import { type Edit, orderEdits } from "../../engine/edits.js";
import { SourceError } from "../../engine/errors.js";
import type { ManifestUpdate } from "../../engine/project.js";
import { admit, type Dependency, type Depends, raise, tooLow } from "./constraints.js";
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
export function dependsIn({ path: manifest, text }: Source): Depends[] {
  return isOpamFile(path.basename(manifest)) ? opamDepends(text) : duneProjectDepends(text);
}

/** Makes the packages of a dune-project or opam file admit a compiler, and none before the oldest that reads their code. */
export function updateBounds(manifest: Source, version: string, oldest: string | undefined): ManifestUpdate {
  const draft = new Draft(manifest.text);
  const read = (): Depends[] => dependsIn({ path: manifest.path, text: draft.text });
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

  change(`let the bounds on ocaml admit ${version}`, (bounds) =>
    bounds.flatMap((bound) => admit(draft.text, bound, version)),
  );
  insist(isCapped);
  if (oldest) {
    change(`require ocaml >= ${oldest}`, (bounds) =>
      tooLow(bounds, oldest).flatMap((bound) => raise(draft.text, bound, oldest)),
    );
    insist((bounds) => isCapped(bounds) || tooLow(bounds, oldest).length > 0);
  }
  return { edits: draft.edits, instruction: changes.join(", and "), warnings };
}

function boundsOf({ onOcaml }: Depends): Dependency[] {
  return onOcaml.filter(({ isAlternative }) => !isAlternative);
}

function warningsOn(depends: Depends, version: string, oldest: string | undefined, manifest: string): Warnings {
  const { offset, onOcaml } = depends;
  if (boundsOf(depends).length > 0 || manifest.endsWith(".template")) return [];
  if (oldest) {
    const message = `the code now needs OCaml ${oldest}, and these dependencies have no bound on ocaml to raise`;
    return [{ offset, message, advice: `Add ocaml >= ${oldest} to them.` }];
  }
  const [first] = onOcaml;
  if (!first || onOcaml.some(({ constraint }) => reach([constraint], version))) return [];
  const message = `this choice between packages may keep OCaml ${version} out`;
  return [{ offset: first.name.start, message, advice: "Check it by hand." }];
}

import path from "node:path";
import type { DependencySupport } from "../../engine/dependencies.js";
import { SourceError } from "../../engine/errors.js";
import { remembered } from "../../engine/maps.js";
import type { LanguagePlan } from "../../engine/plan.js";
import { ManifestError, type Workspace } from "../../engine/project.js";
import { type Standing, UNMARKED } from "../../engine/upgrades.js";
import { compareVersions } from "../../engine/versions.js";
import { relativePath } from "../paths.js";

/** By library. */
export type Standings = Readonly<Record<string, Standing>>;

interface Marker {
  readonly library: string;
  readonly to: string;
  readonly named: string;
}

/** The manifests that follow a file to the target of each library. */
export function markersOf({ upgrades }: LanguagePlan, libraries: Standings = {}): Marker[] {
  return upgrades.flatMap(({ library, to }) =>
    to === undefined ? [] : (libraries[library]?.markers ?? []).map((named) => ({ library, to, named })),
  );
}

/** Tells which version of each library a file's manifests require. */
export class Libraries {
  readonly #known = new Map<string, Standing>();

  constructor(
    private readonly workspace: Workspace,
    private readonly cwd: string,
  ) {}

  /** Nothing in a run without packs. */
  over(file: string, { upgrades, dependencies, language }: LanguagePlan): Standings | ManifestError | undefined {
    if (upgrades.length === 0 || !dependencies) return undefined;
    const standingAt = (folder: string, library: string): Standing => {
      const key = JSON.stringify([language.name, library, folder]);
      return remembered(this.#known, key, () => look(folder, library));
    };
    // The nearest bound counts. A manifest below it that has none gets one too.
    const look = (folder: string, library: string): Standing => {
      const own = this.#statedIn(folder, library, dependencies);
      const parent = path.dirname(folder);
      const isTop = parent === folder || this.workspace.list(folder).includes(".git");
      if (own.bounds.length > 0 || isTop || dependencies.isRoot(folder, this.workspace)) return own;
      const above = standingAt(parent, library);
      if (own.markers.length === 0) return above;
      return above.bounds.length > 0 ? { ...above, markers: [...own.markers, ...above.markers] } : own;
    };
    try {
      return Object.fromEntries(upgrades.map(({ library }) => [library, standingAt(path.dirname(file), library)]));
    } catch (error) {
      if (error instanceof ManifestError) return error;
      throw error;
    }
  }

  #statedIn(folder: string, library: string, support: DependencySupport): Standing {
    const stated = support.manifestsIn(folder, this.workspace).flatMap((file) => {
      const manifest = this.workspace.read(file);
      if (!manifest?.text.includes(library)) return [];
      try {
        return support.boundsIn(manifest, library).map((version) => ({ version, file }));
      } catch (error) {
        throw error instanceof SourceError ? new ManifestError(manifest, error) : error;
      }
    });
    if (stated.length === 0) return UNMARKED;
    const bounds = stated.flatMap(({ version, file }) =>
      version ? { version, manifest: relativePath(this.cwd, file) } : [],
    );
    return {
      bounds: bounds.sort((a, b) => compareVersions(a.version, b.version)),
      markers: [...new Set(stated.map(({ file }) => file))],
    };
  }
}

import fs from "node:fs";
import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import { editionNames } from "../../engine/edition-names.js";
import { unlessFaulty } from "../../engine/errors.js";
import { ownerOf } from "../../engine/extensions.js";
import { remembered } from "../../engine/maps.js";
import { planFor } from "../../engine/plan.js";
import { type FolderEntry, ManifestError } from "../../engine/project.js";
import type { Neighbours } from "../../engine/surroundings.js";
import { readOriginal } from "../files/read.js";
import type { Planned } from "../setup.js";
import { type Locate, locatorIn } from "./locator.js";
import { CachedWorkspace } from "./workspace.js";

/** Where a run takes place. */
export interface Site {
  readonly cwd: string;
  /** The given paths, absolute. */
  readonly paths: readonly string[];
}

export class DiskNeighbours implements Neighbours {
  readonly #cwd: string;
  readonly #locate: Locate;

  constructor(
    private readonly planned: Planned,
    { cwd, paths }: Site,
    readonly workspace = new CachedWorkspace(paths),
  ) {
    this.#cwd = cwd;
    this.#locate = locatorIn(this.workspace, { onlyReads: true });
  }

  absolute(file: string): string {
    return path.resolve(this.#cwd, file);
  }

  entries(folder: string): readonly FolderEntry[] {
    return this.workspace.entries(this.absolute(folder));
  }

  read(file: string): Source | undefined {
    try {
      const absolute = this.absolute(file);
      const stats = fs.statSync(absolute);
      // Reading a pipe would never end.
      return stats.isFile() ? { path: file, text: readOriginal(absolute, stats.size).text } : undefined;
    } catch {
      // A file of the run that cannot be read is reported when its turn comes.
      return undefined;
    }
  }

  parse(source: Source): Source | undefined {
    const owner = ownerOf(this.planned.registry, source.path);
    if (!owner) return undefined;
    const { language } = owner;
    const placement = this.#locate(this.absolute(source.path), language);
    const project = placement instanceof ManifestError ? undefined : placement.project;
    const parsed = new Map<string, Source>();
    const read = (edition: string): Source => {
      return remembered(parsed, edition, () => language.parse(source, edition, { project, neighbours: this }));
    };
    const from = planFor(this.planned.plan, source.path)?.from;
    return unlessFaulty(() =>
      read(language.detect(source, { from, editions: editionNames(owner), project, read }).edition),
    );
  }
}

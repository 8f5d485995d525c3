import path from "node:path";
import { SourceError } from "../../../engine/errors.js";
import { ManifestError, type Workspace } from "../../../engine/project.js";
import { DIRECTIVE } from "../directives.js";
import { JuliaFile } from "../tree.js";
import { type Inclusion, inclusionsOf } from "../includes.js";
import { isOlder, OLDEST_EDITION } from "../editions.js";

/** A directive's hold on a file that is included after it. */
interface Directed {
  readonly edition: string;
  /** The file that has the directive. */
  readonly path: string;
}

/** Follows `include` from the files that set a syntax version. */
export class Includers {
  /** By folder: what the directives of the files in it reach. */
  readonly #reach = new Map<string, Map<string, Directed>>();

  constructor(private readonly workspace: Workspace) {}

  /** Looks for directives in the given folders. If several reach the file, the oldest counts. */
  directing(file: string, folders: readonly string[]): Directed | undefined {
    return folders
      .flatMap((folder) => this.#reachFrom(folder).get(file) ?? [])
      .reduce<Directed | undefined>((oldest, next) => (outranks(next, oldest) ? next : oldest), undefined);
  }

  sourcesIn(folder: string): string[] {
    return this.workspace.list(folder).filter((name) => name.endsWith(".jl"));
  }

  #reachFrom(folder: string): Map<string, Directed> {
    const known = this.#reach.get(folder);
    if (known) return known;
    const reach = new Map<string, Directed>();
    const pending: [string, Directed | undefined][] = this.sourcesIn(folder)
      .map((name) => path.join(folder, name))
      .filter((file) => this.workspace.mentions(file, DIRECTIVE))
      .map((file) => [file, undefined]);
    for (const [file, inherited] of pending) {
      for (const { path: relative, edition } of this.#inclusionsIn(file)) {
        const directed = edition === undefined ? inherited : { edition, path: file };
        if (relative === undefined || !directed) continue;
        const included = path.resolve(path.dirname(file), relative);
        if (!outranks(directed, reach.get(included))) continue;
        reach.set(included, directed);
        pending.push([included, directed]);
      }
    }
    this.#reach.set(folder, reach);
    return reach;
  }

  #inclusionsIn(file: string): Inclusion[] {
    try {
      const source = this.workspace.read(file);
      return source ? inclusionsOf(new JuliaFile(source, OLDEST_EDITION)) : [];
    } catch (error) {
      // A broken file is reported when its own turn comes.
      if (error instanceof SourceError || error instanceof ManifestError) return [];
      throw error;
    }
  }
}

function outranks(directed: Directed, other: Directed | undefined): boolean {
  return !other || isOlder(directed.edition, other.edition);
}

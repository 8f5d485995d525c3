import type { Source } from "./definitions.js";
import type { FolderEntry, Workspace } from "./project.js";

/** What lies around a file. A text that is migrated alone has none of it. */
export interface Surroundings<Project = unknown> {
  /** What its manifests say. */
  readonly project?: Project;
  readonly neighbours?: Neighbours;
}

/**
 * Lazy access to the other files of a project, whether the run takes them or not. A thread has one for a whole run, so
 * it can key a cache. A file that the run changes may be seen before or after that change.
 */
export interface Neighbours {
  /** For manifests. */
  readonly workspace: Workspace;
  /** The path of a `Source`, made absolute. */
  absolute(path: string): string;
  /** In the order of their names, and none if the folder cannot be read. Cached. */
  entries(folder: string): readonly FolderEntry[];
  /** Nothing if there is no such file, or it cannot be read. Not cached. */
  read(path: string): Source | undefined;
  /** The file as its own language parses it, in the edition that it detects. Nothing if it cannot. Not cached. */
  parse(source: Source): Source | undefined;
}

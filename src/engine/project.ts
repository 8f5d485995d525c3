import type { Goal, Source } from "./definitions.js";
import type { Edit } from "./edits.js";
import type { SourceError } from "./errors.js";
import type { Json } from "./json.js";

export interface FolderEntry {
  readonly name: string;
  /** False for a link, so that a search cannot go round in a circle. */
  readonly isFolder: boolean;
}

/** The runner's read-only, cached view of the machine. Paths are absolute. */
export interface Workspace {
  /** Nothing if there is no such file. */
  read(path: string): Source | undefined;
  /** Whether a file can be read and holds an ASCII word. It keeps nothing, so it suits a search of many files. */
  mentions(path: string, word: string): boolean;
  /** The names in a folder. */
  list(folder: string): readonly string[];
  /** The same, with what each is. */
  entries(folder: string): readonly FolderEntry[];
  /** The files and folders that the run was given. */
  readonly paths: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** What governs a file. */
export interface Placement<Project = unknown> {
  /** The manifests that may follow the file to the target. */
  readonly manifests: readonly string[];
  /** For a manifest that may govern any file of a build, even in another project, the folder of that build. */
  readonly reach?: ReadonlyMap<string, string>;
  /** What they say, as plain data: it travels to the workers and reaches detection and transforms as `project`. */
  readonly project: Project | undefined;
}

/** A folder that a walk leaves, unless the user names it or something in it. */
export interface Omission {
  readonly folder: string;
  /** Completes "in folders …". */
  readonly reason: string;
}

/** A manifest that cannot be read. It is reported once, and the files under it stay as they are. */
export class ManifestError extends Error {
  override readonly name = "ManifestError";

  constructor(
    readonly manifest: Source,
    readonly fault: SourceError,
  ) {
    super(fault.message);
  }
}

/** A file under a manifest, after its migration. */
export interface GovernedFile<Project = unknown> {
  readonly path: string;
  readonly project: Project | undefined;
  /** What its transforms counted. */
  readonly counts: Readonly<Record<string, number>>;
  /** Something in it must still be changed by hand. */
  readonly isBlocked?: boolean;
}

export interface ManifestUpdate {
  /** Already verified: the language has read the result again. */
  readonly edits: readonly Edit[];
  /** The same change in words, for when the runner may not make it. */
  readonly instruction: string;
  /** The build fails without the edits, and they are right whatever becomes of the files that are not yet migrated. */
  readonly isEssential?: boolean;
  readonly warnings?: readonly {
    readonly offset: number;
    readonly message: string;
    readonly advice?: string;
    readonly isBlocker?: boolean;
  }[];
}

/** For a language that keeps its markers in manifests. */
export interface ProjectSupport<Project = unknown> {
  /**
   * Gives a function that places files, and may cache for one run. That function throws a `ManifestError`. Under
   * `onlyReads` no manifest will be updated, so it may leave out what only an update needs.
   */
  locator(workspace: Workspace, onlyReads?: boolean): (path: string) => Placement<Project>;
  /** How a manifest follows its files to `goal.to`. Throws a `SourceError` if it cannot. */
  update(manifest: Source, files: readonly GovernedFile<Project>[], goal: Goal, workspace: Workspace): ManifestUpdate;
  /**
   * The counts of a file that a manifest must hear of, and that a second run would not find again. The journal keeps
   * them until the run has finished.
   */
  owed?(manifest: string, file: GovernedFile<Project>, goal: Goal): readonly string[];
}

/** Asks whichever language owns a file for its `words`. */
export type WordsOf = (source: Source) => readonly string[];

/** One fact gathered over all of a run's files before any changes. Findings and the fact are JSON data. */
export interface Survey<Fact = unknown, Finding = unknown> {
  isNeeded(goal: Goal): boolean;
  /** The files to examine, where they are fewer than the language's own or take in another language's. */
  extensions?(goal: Goal): readonly string[];
  /** Never throws: a broken file is reported when its turn comes. */
  examine(source: Source, goal: Goal, wordsOf: WordsOf): Finding;
  /** `earlier` is the fact of an unfinished run over the same files, whose choices must stand. No fact, no journal. */
  conclude(findings: readonly Finding[], goal: Goal, earlier: Fact | undefined): Fact | undefined;
  /** The fact that a journal holds. Throws if it has another shape. */
  recall(stored: Json): Fact;
}

/** Nothing if a manifest on the way cannot be read. */
export function unlessUnreadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ManifestError) return undefined;
    throw error;
  }
}

import type { Edition } from "../engine/definitions.js";
import type { Registry } from "../engine/language.js";
import type { CustomTransform, Request } from "../engine/plan.js";
import type { ModuleSettings } from "./custom/jscodeshift.js";
import type { Reviewer } from "./review.js";
import type { WantedRules } from "./rules/request.js";

/** What an entry point hands to the runner, which knows no language itself. */
export interface Installation {
  readonly registry: Registry;
  /** A module whose default export is the `chunkHandler` of the same registry, and which exports `outline`. */
  readonly worker: URL;
}

/**
 * A request whose custom parts have yet to be loaded: an absolute path or a package's name is a module. Unless the
 * library put objects in it, it is plain data, from which each worker makes the same plan.
 */
export interface RunRequest extends Request {
  readonly transforms?: readonly (string | CustomTransform)[];
  readonly wantedRules?: WantedRules;
  readonly editions?: readonly (string | Edition)[];
  readonly modules?: ModuleSettings;
}

/** What a run makes of each change. */
export interface Treatment {
  readonly dryRun: boolean;
  /** How reports describe it. Each takes time, so a run asks for the one that it shows. */
  readonly detail?: "diff" | "edits" | "text";
}

export interface WalkOptions {
  /** Absolute. Paths and patterns are relative to it, and so are the reports. */
  readonly cwd: string;
  readonly paths: readonly string[];
  readonly ignorePatterns: readonly string[];
  /** The absolute folder that the patterns are relative to, if that is not `cwd`. */
  readonly patternBase?: string;
  readonly gitignore: boolean;
}

/** Where a run's work is done, and when it is stopped. */
export interface Supervision {
  /** 1 stays in process, unless there are custom modules. Without it, the amount of work decides. */
  readonly jobs?: number;
  /** The seconds that one file may take, or the loading of one module. Without it, a file's size decides. */
  readonly timeout?: number;
  /** Stops the run between two writes. */
  readonly signal?: AbortSignal;
}

export interface RunOptions extends WalkOptions, Treatment, Supervision {
  readonly request: RunRequest;
  /** Decides on each change before it is written. */
  readonly reviewer?: Reviewer;
  /** The rule files whose examples are tried, in the place of any migration. */
  readonly testRules?: readonly string[];
}

import type { Edition, TextTransform, Transform } from "../engine/definitions.js";
import type { FileResult } from "../report/results.js";

type OneOrMany<Item> = Item | readonly Item[];

interface CommonOptions {
  /** The target, such as `"3.8"`, `"ocaml@5.3"`, `"stable"` or `"latest"`. Several name one for each language. */
  readonly to?: OneOrMany<string>;
  /** The edition of the files that do not state one. */
  readonly from?: OneOrMany<string>;
  /** Run after the steps, in order. A string names an optional built-in or, for `migrate`, a module's path or package. */
  readonly transform?: OneOrMany<string | Transform | TextTransform>;
  /** The kinds of file that custom transforms get, such as `"js,tsx"`. */
  readonly extensions?: OneOrMany<string>;
  /** For the `options` of custom transforms: JSON values by their keys, or `"key=value"`. */
  readonly option?: Readonly<Record<string, unknown>> | OneOrMany<string>;
  /** A pattern in the language's own syntax. Without `rewrite`, it is a search. */
  readonly match?: OneOrMany<string>;
  /** Rule files: paths, the names of packs that ship with us, or files in installed packages. */
  readonly rules?: OneOrMany<string>;
  /** What each `match` becomes. */
  readonly rewrite?: OneOrMany<string>;
  /** The languages that rules run in. By default, each that reads them. */
  readonly lang?: OneOrMany<string>;
  /** Transforms to leave out, which the target must not need. */
  readonly skip?: OneOrMany<string>;
  /** How to write a name that became a keyword. */
  readonly escape?: "raw" | "suffix";
  readonly printWidth?: number;
  /** Only detect editions. */
  readonly status?: boolean;
}

/** The command's flags. As there, `migrate.config.json` supplies those that are not given. */
export interface MigrateOptions extends CommonOptions {
  /** By default the working directory. An empty list names no file. */
  readonly paths?: OneOrMany<string>;
  /** The working directory, for paths, patterns, the config file and the report. */
  readonly cwd?: string;
  /** Custom editions, or the paths or packages of their modules, oldest first. */
  readonly editions?: OneOrMany<string | Edition>;
  /** Migrate nothing, and try the examples of these rule files. Each that fails is a blocker in the report. */
  readonly testRules?: OneOrMany<string>;
  /** Write nothing. */
  readonly dryRun?: boolean;
  /** The same as `dryRun`: the report's `summary.changed` is the answer. */
  readonly check?: boolean;
  /** In the syntax of `.gitignore`. */
  readonly ignorePattern?: OneOrMany<string>;
  /** Paths of files that hold more such patterns. */
  readonly ignoreConfig?: OneOrMany<string>;
  /** The parser of `api.jscodeshift`, unless the transform's module exports one. */
  readonly parser?: "babel" | "babylon" | "flow" | "ts" | "tsx";
  /** The path of a JSON file with that parser's options. */
  readonly parserConfig?: string;
  /** `false` also migrates what git ignores. */
  readonly gitignore?: boolean;
  /** The number of workers. */
  readonly jobs?: number;
  readonly runInBand?: boolean;
  /** The seconds that one file may take. */
  readonly timeout?: number;
}

export interface SourceOptions extends CommonOptions {
  /** Its extension picks the language. The file need not exist. */
  readonly filename: string;
  /** Custom editions, oldest first. */
  readonly editions?: OneOrMany<Edition>;
}

export interface SourceResult extends Omit<FileResult, "path" | "heldBack"> {
  /** The migrated source. Unless the outcome is "changed", that is the input. */
  readonly text: string;
}

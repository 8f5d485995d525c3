import type { Edit, Span } from "./edits.js";

/** A decoded file, without its byte-order mark. Every language's parsed file is one too. */
export interface Source {
  readonly path: string;
  readonly text: string;
  /** What it was decoded from, such as "utf8" or "latin1", if it came as bytes. A parsed file does not say. */
  readonly encoding?: string;
}

/** Settings that the engine hands to transforms unread, such as `printWidth`. */
export type TransformOptions = Readonly<Record<string, unknown>>;

/** A language's part of a request. */
export interface Goal {
  readonly from: string | undefined;
  readonly to: string | undefined;
  readonly options: TransformOptions;
}

/**
 * What a transform knows beside the file, and how it speaks to the user. Here and wherever they recur, `Project` and
 * `Fact` are a language's own shapes. The engine only carries them, and so leaves them at their defaults.
 */
export interface TransformContext<Project = unknown, Fact = unknown> {
  /** The edition that the file was read in. */
  readonly from: string;
  /** The edition that the result is read in. */
  readonly to: string;
  /** The edition that the whole run leads to, if it names one. */
  readonly target?: string;
  readonly options: TransformOptions;
  /** What the file's manifests say, if it came from disk. */
  readonly project: Project | undefined;
  /** What the language's survey found over the whole run. */
  readonly survey: Fact | undefined;
  warn(offset: number, message: string, advice?: string): void;
  /** Warns of something that must be changed by hand. The file is still migrated, and `--check` fails. */
  block(offset: number, message: string, advice?: string): void;
  /** Reports a stretch as a match of a search. `--check` fails on it. */
  found(span: Span): void;
  /**
   * Whether a `migrate: ignore` comment keeps one of some nodes, spans or edits out. Such an edit is dropped anyway, so
   * ask about the edits that make one rewrite, and leave them all out.
   */
  isIgnored(spans: readonly Span[]): boolean;
  /** Says that the file's changes only work together with those of all other files that say so. It names them. */
  tie(what: string): void;
  /** Gives up on the file, which stays as it was and counts as an error. */
  refuse(offset: number, message: string, advice?: string): never;
  /** Says something once in the summary, however many files say it. */
  notice(message: string): void;
  /** Adds to a named count. The run sums the counts, and manifests see those of the files they govern. */
  count(name: string, amount?: number): void;
}

export interface Transform<File extends Source = Source, Project = unknown, Fact = unknown> {
  readonly name: string;
  /** One line for `--list` and reports. */
  readonly summary: string;
  /** Limits a custom transform to the files of one language. */
  readonly language?: string;
  /** The edition does not need it: `--skip` may leave it out, and `-t` may run it alone. */
  readonly optional?: boolean;
  /** A search of the text. Where it gives false the transform does not run, which may spare the file its parse. */
  concerns?(text: string, encoding?: string): boolean;
  edits(file: File, context: TransformContext<Project, Fact>): readonly Edit[];
  /**
   * For a transform that changes the tree on purpose: replaces the language's same-program check, and calls
   * `context.refuse` with an offset in `before` if the result is wrong. Such a transform gets a pass of its own,
   * ahead of the rest of its step.
   */
  verify?(before: File, after: File, context: TransformContext<Project, Fact>): void;
}

/** A transform of the whole text, in jscodeshift's shape. It returns nothing to leave the file alone. */
export type TextTransform = (
  file: { readonly path: string; readonly source: string },
  api: { report(message: string): void; stats(name: string, amount?: number): void },
  options: TransformOptions,
) => TextResult | Promise<TextResult>;

type TextResult = string | null | undefined;

export interface Edition<File extends Source = Source, Project = unknown, Fact = unknown> {
  readonly language: string;
  readonly name: string;
  /** The step into this edition from the one before it, in order. */
  readonly transforms: readonly Transform<File, Project, Fact>[];
  /** The step back to the edition before it. Without one, there is no way down. */
  readonly reverse?: readonly Transform<File, Project, Fact>[];
  /** Said once in the summary of a run that moves a file to this edition. */
  readonly notice?: string;
  /**
   * For a grammar that the language cannot read: replaces reading the result and comparing the programs, and calls
   * `context.refuse` with an offset in `before` if the result is wrong.
   */
  verify?(before: File, after: Source, context: TransformContext<Project, Fact>): void;
}

export function defineTransform<File extends Source = Source, Project = unknown, Fact = unknown>(
  transform: Transform<File, Project, Fact>,
): Transform<File, Project, Fact> {
  return transform;
}

export function defineEdition<File extends Source = Source, Project = unknown, Fact = unknown>(
  edition: Edition<File, Project, Fact>,
): Edition<File, Project, Fact> {
  return edition;
}

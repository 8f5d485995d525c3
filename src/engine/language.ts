import type { Companion } from "./companions.js";
import type { Edition, Source, Transform, TransformContext } from "./definitions.js";
import type { DependencySupport } from "./dependencies.js";
import type { Edit, NamedEdit, Span } from "./edits.js";
import type { SourceError } from "./errors.js";
import type { RuleSupport } from "./rule-sets.js";
import type { Omission, ProjectSupport, Survey, Workspace } from "./project.js";
import type { Surroundings } from "./surroundings.js";

/** Why a file counts as being in its edition. */
export interface Evidence {
  readonly kind: "marker" | "manifest" | "environment" | "hint" | "flag" | "default";
  /** What was seen, such as `list<int>` or `syntax.julia_version`. */
  readonly detail?: string;
  /** Where in the file a marker or hint stands. */
  readonly offset?: number;
  /** The absolute path of the manifest that says so. */
  readonly manifest?: string;
}

export interface Detection {
  readonly edition: string;
  readonly evidence: Evidence;
  /** The edition that the file itself asks to move to, and where it asks. It is the target of a run without one. */
  readonly wish?: { readonly edition: string; readonly evidence: Evidence };
  /** The file is in its edition, but needs a marker to be read so. */
  readonly needsMarker?: boolean;
}

export interface DetectionContext<File extends Source, Project = unknown> {
  /** The edition that `--from` gives. */
  readonly from: string | undefined;
  /** The registered editions, oldest first. */
  readonly editions: readonly string[];
  /** What the locator of `ProjectSupport` found, if the file came from disk. */
  readonly project: Project | undefined;
  /** Parses the file. The first step reuses the result. */
  read(edition: string): File;
}

/** One move between two editions. Its transforms share one parse. */
export interface Step<File extends Source = Source, Project = unknown, Fact = unknown> {
  readonly from: string;
  readonly to: string;
  readonly transforms: readonly Transform<File, Project, Fact>[];
  /** The edition that it leads up to, for its notice and its own check. */
  readonly edition?: Edition<File, Project, Fact>;
}

/** All that the engine and the runner know of a language. */
export interface Language<File extends Source = Source, Project = unknown, Fact = unknown> {
  /** As written before the `@` in `--to`. */
  readonly name: string;
  readonly title: string;
  /** With the dot. */
  readonly extensions: readonly string[];
  /** Its files can ask for a migration themselves, so a run without a target looks at them. */
  readonly hasWishes?: boolean;
  /** What a byte of its files costs to migrate, where parsing it costs 1. It decides when workers pay off. */
  readonly cost?: number;

  /** The usual spelling of an edition, or nothing if the language has none such. */
  editionNamed(spelling: string, editions: readonly string[]): string | undefined;
  detect(source: Source, context: DetectionContext<File, Project>): Detection;
  /** The steps to a target, where they are not simply the registered editions in between. */
  route?(
    source: Source,
    detection: Detection,
    target: string,
    editions: readonly Edition<File, Project, Fact>[],
  ): Route<File, Project, Fact>;
  /** Throws a `SourceError` if the text is not valid in the edition. */
  parse(source: Source, edition: string, surroundings: Surroundings<Project>): File;
  /**
   * For a language whose `parse` lets some faults through: one that a rewritten text has and its input had not, at an
   * offset in `after`. Every result is asked, a custom transform's too.
   */
  faultIntroduced?(before: File, after: File, edition: string): SourceError | undefined;
  /** The comments, as far as the text can be read. Never throws, so that a broken file can opt out. */
  comments(source: Source): readonly Span[];
  /** The spelling of each token, as far as the text can be read, for another language's survey. Never throws. */
  words?(source: Source): readonly string[];
  /** The white space that keeps the tokens of a pass's ordered edits from running into their neighbours. */
  spacing?(file: File, edits: readonly NamedEdit[], context: TransformContext<Project, Fact>): readonly Edit[];
  /** Makes the file say that it is in `context.to`. It comes last in every step. */
  marker?(file: File, context: TransformContext<Project, Fact>): readonly Edit[];
  /** Throws a `SourceError`, at an offset in `before`, unless both are the same program. */
  verify(before: File, after: File, context: TransformContext<Project, Fact>): void;

  /** Gives a function that tells which files the build leaves out. That function throws a `ManifestError`. */
  unbuilt?(workspace: Workspace): (path: string) => Omission | undefined;
  /** Whether a file was broken as it came, and no build takes it. Then its fault does not fail a migration. */
  isStray?(source: Source, surroundings: Surroundings<Project>): boolean;
  readonly project?: ProjectSupport<Project>;
  readonly survey?: Survey<Fact>;
}

/** "newer": the file is past the target, and there is no way back. */
export type Route<File extends Source = Source, Project = unknown, Fact = unknown> =
  readonly Step<File, Project, Fact>[] | "newer";

/** A language with its ordered editions, oldest first, and the transforms that run only when asked for. */
export interface Registration<File extends Source = Source, Project = unknown, Fact = unknown> {
  readonly language: Language<File, Project, Fact>;
  readonly editions: readonly Edition<File, Project, Fact>[];
  readonly optional: readonly Transform<File, Project, Fact>[];
  /** The newest edition whose output released compilers read. Without it, that is the newest. */
  readonly stable?: string;
  /** With this, users can write rules in the language. */
  readonly rules?: RuleSupport;
  readonly companions?: readonly Companion<Source, Project>[];
  /** With this, a library's version is read from manifests, and written to them. */
  readonly dependencies?: DependencySupport;
  /** The folder of the rule files that ship with it, each named after its library. */
  readonly packs?: URL;
}

export type Registry = readonly Registration[];

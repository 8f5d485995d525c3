import type { Source, Transform, TransformContext } from "./definitions.js";
import { Draft } from "./draft.js";
import { applyEdits, type Edit, editBetween, type NamedEdit, offsetBefore, orderEdits, type Span } from "./edits.js";
import { messageOf, SourceError } from "./errors.js";
import { cannotIgnore, IgnoredLines } from "./ignore-comments.js";
import type { Step } from "./language.js";
import { remembered } from "./maps.js";
import type { LanguagePlan } from "./plan.js";
import { withLinesRestored } from "./restore-lines.js";
import type { Surroundings } from "./surroundings.js";
import type { Standing } from "./upgrades.js";

/** A file's surroundings, and the fact of its language's survey. */
export interface Circumstances extends Surroundings {
  readonly survey?: unknown;
  /** Comments keep no line out. */
  readonly ignoresNothing?: boolean;
  /** By library. */
  readonly libraries?: Readonly<Record<string, Standing>>;
}

/** A warning at an offset in the original text, or about the whole file. */
export interface Remark {
  readonly offset?: number;
  readonly message: string;
  readonly advice?: string;
  readonly transform?: string;
  readonly isBlocker?: boolean;
}

/** A fault in a transform's own code, which has no place in the file. */
export class TransformError extends Error {
  constructor(
    readonly transform: string,
    cause: unknown,
  ) {
    super(`the transform ${transform} failed: ${messageOf(cause)}`);
  }
}

type Check = (before: Source, after: Source, context: TransformContext) => void;

/** Takes one file through passes of parse → transforms → splice → verify. Errors are at offsets of `draft.text`. */
export class Passes {
  readonly draft: Draft;
  readonly remarks: Remark[] = [];
  /** In the original text. */
  readonly matches: Span[] = [];
  readonly notices = new Set<string>();
  readonly counts = new Map<string, number>();
  readonly ties = new Set<string>();
  /** Where the comments stand, in the original text, that kept an edit out. */
  readonly withheld = new Set<number>();
  /** The same for warnings and matches. */
  readonly silenced = new Set<number>();
  #timesWithheld = 0;
  #ignored: IgnoredLines | undefined;
  /** The current text, as parsed in each edition so far. */
  #parsed = new Map<string, Source>();

  constructor(
    readonly plan: LanguagePlan,
    readonly source: Source,
    readonly circumstances: Circumstances,
  ) {
    this.draft = new Draft(source.text);
  }

  read(edition: string): Source {
    return remembered(this.#parsed, edition, () =>
      this.plan.language.parse({ path: this.source.path, text: this.draft.text }, edition, this.circumstances),
    );
  }

  count(name: string, amount = 1): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + amount);
  }

  runStep({ from, to, transforms, edition }: Step): void {
    const { language, skip } = this.plan;
    const wanted = transforms.filter((transform) => !skip.has(transform.name) && this.concerns(transform));
    if (wanted.length === 0 && !language.marker) return;
    for (const transform of wanted.filter(({ verify }) => verify)) this.runAlone(transform, () => from, true);

    const file = this.read(from);
    const context = this.#context(from, to);
    const withheld = this.#timesWithheld;
    const edits = this.#spaced(
      file,
      wanted
        .filter(({ verify }) => !verify)
        .flatMap((transform) => this.#editsOf(transform, file, this.#context(from, to, transform.name))),
      context,
    );
    const marker = named("version-marker", language.marker?.(file, context) ?? []);
    const [fixed] = marker.flatMap((edit) => this.#ignoredLines().touchedBy(edit) ?? []);
    if (fixed) throw cannotIgnore(fixed, "the version marker must change");
    const marked = orderEdits([...edits, ...marker]);
    // The target must also read a line that was left as it is.
    if (marked.length === 0 && withheld === this.#timesWithheld) return;
    if (edition?.verify) {
      const text = applyEdits(file.text, marked);
      guard(`${language.name}@${to}`, () => edition.verify?.(file, { path: file.path, text }, context));
      this.#advance(marked, text);
    } else {
      this.#commit(file, marked, context, (before, after) => language.verify(before, after, context));
    }
    if (edition?.notice) this.notices.add(edition.notice);
  }

  /** Runs what another language's step asks of the file. */
  followLeader(edition: () => string): void {
    const { following, skip } = this.plan;
    for (const transform of following?.companion.transforms ?? []) {
      if (skip.has(transform.name) || !this.concerns(transform)) continue;
      this.#runAlone(transform, edition(), true, following?.leader.to);
    }
  }

  /** Runs a transform within one edition. Unless it has a check of its own, `keepsProgram` asks for the language's. */
  runAlone(transform: Transform, edition: () => string, keepsProgram: boolean): void {
    if (this.concerns(transform)) this.#runAlone(transform, edition(), keepsProgram, this.plan.to);
  }

  /** Whether a search of the text leaves a transform anything to look at. */
  concerns(transform: Transform): boolean {
    return guard(transform.name, () => transform.concerns?.(this.draft.text, this.source.encoding) ?? true);
  }

  #runAlone(transform: Transform, edition: string, keepsProgram: boolean, target: string | undefined): void {
    const file = this.read(edition);
    const context = { ...this.#context(edition, edition, transform.name), target };
    const edits = this.#editsOf(transform, file, context);
    if (edits.length === 0) return;
    this.#commit(file, this.#spaced(file, edits, context), context, (before, after) => {
      if (transform.verify) guard(transform.name, () => transform.verify?.(before, after, context));
      else if (keepsProgram) this.plan.language.verify(before, after, context);
    });
  }

  /** Takes a new text that promises nothing but that it still parses. */
  rewrite(transform: string, result: string, edition: string): void {
    const file = this.read(edition);
    const ignored = this.#ignoredLines();
    const { text, restored } =
      ignored.lines.length > 0
        ? withLinesRestored(this.plan.language, file, result, ignored)
        : { text: result, restored: [] };
    for (const { comment } of restored) this.withheld.add(this.draft.originalOffset(comment));
    if (text === file.text) return;
    this.#commit(file, [{ ...editBetween(file.text, text), transform }], this.#context(edition, edition));
  }

  #ignoredLines(): IgnoredLines {
    const text = this.circumstances.ignoresNothing ? "" : this.draft.text;
    return (this.#ignored ??= new IgnoredLines(this.plan.language, { path: this.source.path, text }));
  }

  #withholds(span: Span): boolean {
    const isWithheld = this.#isKeptOut(span, this.withheld);
    if (isWithheld) this.#timesWithheld++;
    return isWithheld;
  }

  #silences(offset: number): boolean {
    return this.#isKeptOut({ start: offset, end: offset }, this.silenced);
  }

  #isKeptOut(span: Span, comments: Set<number>): boolean {
    const line = this.#ignoredLines().touchedBy(span);
    if (line) comments.add(this.draft.originalOffset(line.comment));
    return line !== undefined;
  }

  #editsOf(transform: Transform, file: Source, context: TransformContext): NamedEdit[] {
    return guard(transform.name, () => {
      const edits = transform.edits(file, context);
      checkShape(edits, file.text.length);
      return named(
        transform.name,
        edits.filter((edit) => edit.text !== file.text.slice(edit.start, edit.end) && !this.#withholds(edit)),
      );
    });
  }

  #spaced(file: Source, edits: readonly NamedEdit[], context: TransformContext): NamedEdit[] {
    const ordered = orderEdits(edits);
    const spaces = this.plan.language.spacing?.(file, ordered, context) ?? [];
    return spaces.length === 0 ? ordered : orderEdits([...ordered, ...named("spacing", spaces)]);
  }

  #commit(before: Source, edits: readonly NamedEdit[], context: TransformContext, check?: Check): void {
    const { language } = this.plan;
    const text = applyEdits(before.text, edits);
    let after: Source;
    try {
      after = language.parse({ path: before.path, text }, context.to, this.circumstances);
      const fault = language.faultIntroduced?.(before, after, context.to);
      if (fault) throw fault;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      const offset = offsetBefore(edits, error.offset);
      const culprit = edits.findLast((edit) => edit.start <= offset) ?? edits[0];
      const message = `after ${culprit?.transform}, this would not be valid ${language.title} ${context.to}: ${error.message}`;
      throw new SourceError(
        message,
        offset,
        "The file was left as it was. Rewrite this place by hand, then run again.",
      );
    }
    check?.(before, after, context);
    this.#advance(edits, text);
    this.#parsed.set(context.to, after);
  }

  #advance(edits: readonly NamedEdit[], text: string): void {
    this.draft.advance(edits, text);
    this.#parsed = new Map();
    this.#ignored = undefined;
  }

  #context(from: string, to: string, transform?: string): TransformContext {
    return {
      from,
      to,
      target: this.plan.to,
      options: this.plan.options,
      project: this.circumstances.project,
      survey: this.circumstances.survey,
      warn: (offset, message, advice) => {
        if (this.#silences(offset)) return;
        this.remarks.push({ offset: this.draft.originalOffset(offset), message, advice, transform });
      },
      block: (offset, message, advice) => {
        if (this.#silences(offset)) return;
        this.remarks.push({ offset: this.draft.originalOffset(offset), message, advice, transform, isBlocker: true });
      },
      found: ({ start, end }) => {
        if (this.#silences(start)) return;
        this.matches.push({ start: this.draft.originalOffset(start), end: this.draft.originalOffset(end) });
      },
      isIgnored: (spans) => spans.some((span) => this.#withholds(span)),
      tie: (what) => {
        this.ties.add(what);
      },
      refuse: (offset, message, advice) => {
        throw new SourceError(message, offset, advice);
      },
      notice: (message) => {
        this.notices.add(message);
      },
      count: (name, amount) => this.count(name, amount),
    };
  }
}

function named(transform: string, edits: readonly Edit[]): NamedEdit[] {
  return edits.map(({ start, end, text }) => ({ start, end, text, transform }));
}

function guard<Result>(transform: string, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw error instanceof SourceError ? error : new TransformError(transform, error);
  }
}

/** Custom transforms are plain JavaScript, so their types prove nothing. */
function checkShape(edits: readonly Edit[], length: number): void {
  if (!Array.isArray(edits)) throw new Error("it must return an array of { start, end, text }");
  for (const { start, end, text } of edits as readonly Edit[]) {
    const fits = Number.isInteger(start) && Number.isInteger(end) && 0 <= start && start <= end && end <= length;
    if (!fits || typeof text !== "string") {
      throw new Error(`${JSON.stringify({ start, end, text })} is no edit of a text of length ${length}`);
    }
  }
}

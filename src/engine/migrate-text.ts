import type { Source, TextTransform } from "./definitions.js";
import { editionNames } from "./edition-names.js";
import type { Span } from "./edits.js";
import { messageOf, SourceError } from "./errors.js";
import { hasExtension } from "./extensions.js";
import { cannotIgnore, IGNORE, IGNORE_FILE, IgnoredLines, isIgnoredFile } from "./ignore-comments.js";
import type { Detection, Evidence, Route } from "./language.js";
import type { Match, Migration, PlacedEvidence } from "./migration.js";
import { type Circumstances, Passes, type Remark, TransformError } from "./passes.js";
import type { LanguagePlan } from "./plan.js";
import { type Diagnostic, LineIndex, placeEdits } from "./positions.js";
import { routeBetween } from "./route.js";
import { runUpgrade, versionOf } from "./upgrades.js";

/** Yields what each whole-text transform returns, so that one body serves callers that can wait and those that cannot. */
type Work<Result> = Generator<unknown, Result, unknown>;

/** Migrates one text: all of it or none. A file that cannot be migrated gives the outcome "error", never an exception. */
export function migrateText(plan: LanguagePlan, source: Source, circumstances: Circumstances = {}): Migration {
  const work = migration(plan, source, circumstances);
  let state = work.next();
  while (!state.done) {
    if (state.value instanceof Promise) {
      state.value.catch(() => {});
      state = work.throw(new Error("it is async, and this call is not"));
    } else {
      state = work.next(state.value);
    }
  }
  return state.value;
}

/** As `migrateText`, and waits for async transforms. */
export async function migrateTextAsync(
  plan: LanguagePlan,
  source: Source,
  circumstances: Circumstances = {},
): Promise<Migration> {
  const work = migration(plan, source, circumstances);
  let state = work.next();
  while (!state.done) {
    state = await Promise.resolve(state.value).then(
      (value) => work.next(value),
      (error: unknown) => work.throw(error),
    );
  }
  return state.value;
}

function* migration(plan: LanguagePlan, source: Source, circumstances: Circumstances): Work<Migration> {
  const { language, upgrades } = plan;
  const passes = new Passes(plan, source, circumstances);
  let lines: LineIndex | undefined;
  const lineIndex = (): LineIndex => (lines ??= new LineIndex(source.text));
  const shown = ({ offset, ...words }: Remark): Diagnostic =>
    offset === undefined ? words : lineIndex().diagnostic(offset, words);
  const placed = ({ offset, ...evidence }: Evidence): PlacedEvidence =>
    offset === undefined ? evidence : { ...evidence, ...lineIndex().positionOf(offset) };

  let untouched: Migration = {
    outcome: "unchanged",
    language: language.name,
    ...(upgrades.length > 0 && {
      libraries: upgrades.map((each) => versionOf(each, circumstances.libraries?.[each.library])),
    }),
    text: source.text,
    edits: [],
    warnings: [],
    notices: [],
    counts: {},
  };
  // Telling the edition may take a parse, which a file does not need if only whole-text transforms run and leave it alone.
  let detection: Detection | undefined;
  const detected = (): Detection => {
    if (detection) return detection;
    const read = (edition: string): Source => passes.read(edition);
    detection = language.detect(source, {
      from: plan.from,
      editions: editionNames(plan),
      project: circumstances.project,
      read,
    });
    const { edition, evidence } = detection;
    const wish = detection.wish && { edition: detection.wish.edition, evidence: placed(detection.wish.evidence) };
    untouched = { ...untouched, from: edition, to: edition, evidence: placed(evidence), wish };
    return detection;
  };

  try {
    if (isIgnoredFile(language, source)) return { ...untouched, outcome: "skipped", skipped: "ignore-comment" };
    if (plan.status) {
      detected();
      return untouched;
    }
    const target = plan.to ?? (plan.grantsWishes ? (detected().wish ?? detected()).edition : undefined);
    const route = target === undefined ? [] : routeOf(plan, source, detected(), target);
    if (route === "newer") return { ...untouched, outcome: "skipped", skipped: "newer" };
    passes.followLeader(() => detected().edition);
    for (const step of route) passes.runStep(step);
    const edition = (): string => target ?? (plan.editions.length > 0 ? detected().edition : "");
    const libraries = upgrades.map((upgrade) => runUpgrade(passes, upgrade, edition));
    yield* runExtras(passes, edition);

    const { text, edits } = passes.draft;
    const heeded = new Set([...passes.withheld, ...passes.silenced]).size;
    if (heeded > 0) passes.count("lines that a comment keeps out", heeded);
    return {
      ...untouched,
      ...(text !== source.text && { outcome: "changed", text, edits }),
      to: target ?? untouched.to,
      ...(libraries.length > 0 && { libraries }),
      warnings: passes.remarks.toSorted((a, b) => (a.offset ?? -1) - (b.offset ?? -1)).map(shown),
      ...(passes.matches.length > 0 && { matches: matchesIn(source, passes.matches) }),
      ...(passes.ties.size > 0 && { ties: [...passes.ties] }),
      notices: [...passes.notices],
      counts: Object.fromEntries(passes.counts),
    };
  } catch (error) {
    if (error instanceof SourceError && plan.to !== undefined && language.isStray?.(source, circumstances)) {
      return { ...untouched, notices: [`${source.path} does not parse, and no build names it, so it stays as it is.`] };
    }
    const remark = remarkOn(error, passes);
    return { ...untouched, outcome: "error", error: shown((yield* blamedOnComment(remark, passes)) ?? remark) };
  }
}

/** A file that fails only for a line that was left as it is has its error at the comment: the nearest to the fault. */
function* blamedOnComment({ offset, message }: Remark, passes: Passes): Work<Remark | undefined> {
  const { plan, source, circumstances, withheld } = passes;
  if (offset === undefined || withheld.size === 0 || source.text.startsWith(IGNORE, offset)) return undefined;
  if ((yield* migration(plan, source, { ...circumstances, ignoresNothing: true })).error) return undefined;
  const lines = new IgnoredLines(plan.language, source).lines.filter(({ comment }) => withheld.has(comment));
  const line = lines.findLast(({ start }) => start <= offset) ?? lines[0];
  // The edit nearest to the fault is not its cause.
  const error = line && cannotIgnore(line, message.replace(/^after \S+, /, ""));
  return error && { offset: error.offset, message: error.message, advice: error.advice };
}

function matchesIn({ text }: Source, spans: readonly Span[]): Match[] {
  const ordered = spans.toSorted((a, b) => a.start - b.start || b.end - a.end);
  return placeEdits(text, ordered).map((span) => ({ ...span, text: text.slice(span.start, span.end) }));
}

function routeOf({ language, editions }: LanguagePlan, source: Source, detection: Detection, target: string): Route {
  if (language.route) return language.route(source, detection, target, editions);
  if (detection.edition === target && detection.needsMarker) {
    return [{ from: target, to: target, transforms: [], edition: editions.find(({ name }) => name === target) }];
  }
  return routeBetween(editions, detection.edition, target);
}

function* runExtras(passes: Passes, edition: () => string): Work<void> {
  for (const { transform, builtIn, extensions } of passes.plan.extras) {
    if (extensions && !hasExtension(passes.source.path, extensions)) continue;
    if ("rewrite" in transform) yield* runTextTransform(passes, transform.name, transform.rewrite, edition);
    else passes.runAlone(transform, edition, builtIn);
  }
}

function* runTextTransform(passes: Passes, name: string, rewrite: TextTransform, edition: () => string): Work<void> {
  const { text } = passes.draft;
  const api: Parameters<TextTransform>[1] = {
    report: (message) => void passes.remarks.push({ message: String(message), transform: name }),
    stats: (counted, amount) => passes.count(counted, amount),
  };
  let result: unknown;
  try {
    result = yield rewrite({ path: passes.source.path, source: text }, api, passes.plan.options);
  } catch (error) {
    throw new TransformError(name, error);
  }
  if (result === undefined || result === null || result === text) return;
  if (typeof result !== "string")
    throw new TransformError(name, `it returned ${typeof result}, not a string or undefined`);
  passes.rewrite(name, result, edition());
}

function remarkOn(error: unknown, { draft }: Passes): Remark {
  if (error instanceof SourceError) {
    const advice = error.advice ?? `Fix the file, or keep it out with a comment that holds "${IGNORE_FILE}".`;
    return { offset: draft.originalOffset(error.offset), message: error.message, advice };
  }
  if (error instanceof TransformError) {
    return {
      message: error.message,
      transform: error.transform,
      advice: "The file was left as it was. Fix the transform, then run again.",
    };
  }
  return {
    message: `internal error: ${messageOf(error)}`,
    advice: "The file was left as it was. Please report this as a bug.",
  };
}

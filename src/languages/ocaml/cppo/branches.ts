import type { Span } from "../../../engine/edits.js";
import { SourceError } from "../../../engine/errors.js";
import { MAX_NESTING, tooDeep } from "../../../engine/limits.js";
import type { Directive } from "../lexer/directives.js";
import { assume, type Build, type Condition, conditionOf, holds, type Version, versionsAround } from "./conditions.js";

/** The text after an `#if`, `#elif` or `#else`. */
interface Branch {
  readonly start: number;
  end: number;
  readonly condition: Condition;
  readonly inner: Conditional[];
  /** It holds an `#error`, so no build takes it. */
  stops?: boolean;
}

type Conditional = Branch[];

/** One way through a file's conditionals. */
export interface Choice {
  /** The branches that it leaves out, in order. */
  readonly skipped: readonly Span[];
  /** How many flags it took a guess at. With several, it may be a mix that nobody builds. */
  readonly guesses: number;
}

const ALWAYS: Condition = { kind: "constant", value: true };
const LAST_PATCH = 99;

/** The conditionals of a file. */
export class Branches {
  /** A directive that has no partner. */
  readonly fault: SourceError | undefined;
  readonly #outermost: Conditional[] = [];
  readonly #all: Branch[] = [];

  constructor(directives: readonly Directive[], textLength: number) {
    const open: Conditional[] = [];
    for (const { keyword, argument, start, end } of directives) {
      const current = open.at(-1)?.at(-1);
      if (keyword === "error" && current) current.stops = true;
      if (!/^(?:if|el|end)/.test(keyword)) continue;
      if (keyword.startsWith("if")) {
        if (open.length === MAX_NESTING) this.fault ??= tooDeep(start);
        open.push([]);
        (current?.inner ?? this.#outermost).push(open.at(-1) as Conditional);
      } else if (current) {
        current.end = start;
      } else {
        this.fault ??= new SourceError(`this #${keyword} has no #if`, start);
      }
      if (this.fault) return;
      if (keyword.startsWith("end")) {
        open.pop();
        continue;
      }
      const branch = { start: end, end: textLength, condition: conditionAfter(keyword, argument), inner: [] };
      open.at(-1)?.push(branch);
      this.#all.push(branch);
    }
    const unclosed = open.at(-1)?.[0];
    if (unclosed) this.fault = new SourceError("this #if is never closed", unclosed.start);
  }

  /** False where a compiler never reads the text, whatever the build's flags. */
  isReadBy(version: Version, offset: number): boolean {
    const releases = version.length > 2 ? [version] : [version, [...version, LAST_PATCH]];
    return releases.some((version) => reaches(this.#outermost, { version, flags: new Map() }, offset));
  }

  /** At most one for each branch, and together they take every branch that a build can. The newest compiler's is first. */
  choices(): Choice[] {
    const waiting = new Set(this.#all.filter(({ stops }) => !stops));
    const choices: Choice[] = [];
    for (const version of this.#versions()) {
      for (let before = Infinity; waiting.size < before && (waiting.size > 0 || choices.length === 0);) {
        before = waiting.size;
        const build = { version, flags: new Map<string, boolean>() };
        const skipped: Span[] = [];
        const isBuilt = choose(this.#outermost, build, waiting, skipped);
        if (isBuilt && (waiting.size < before || choices.length === 0))
          choices.push({ skipped, guesses: build.flags.size });
      }
    }
    return choices.length > 0 ? choices : [{ skipped: this.#outermost.flat(), guesses: Infinity }];
  }

  /** Newest first. */
  #versions(): Version[] {
    const versions = [[Infinity], ...this.#all.flatMap(({ condition }) => versionsAround(condition))];
    const rank = ([major = 0, minor = 0, patch = 0]: Version): number => (major * 1000 + minor) * 1000 + patch;
    return [...new Map(versions.map((version) => [rank(version), version]))]
      .sort(([a], [b]) => b - a)
      .map(([, version]) => version);
  }
}

function conditionAfter(keyword: string, argument: string): Condition {
  if (keyword === "else") return ALWAYS;
  return conditionOf(keyword.endsWith("def") ? `${keyword === "ifndef" ? "not " : ""}defined ${argument}` : argument);
}

/** The branches that a build may yet take. */
function possible(conditional: Conditional, build: Build): Branch[] {
  const certain = conditional.findIndex(({ condition }) => holds(condition, build) === true);
  const reached = certain < 0 ? conditional : conditional.slice(0, certain + 1);
  return reached.filter(({ condition }) => holds(condition, build) !== false);
}

function reaches(conditionals: readonly Conditional[], build: Build, offset: number): boolean {
  const holdsOffset = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const conditional = conditionals.find((branches) => branches.some(holdsOffset));
  if (!conditional) return true;
  const branch = possible(conditional, build).find(holdsOffset);
  return branch !== undefined && reaches(branch.inner, build, offset);
}

/** Takes a waiting branch wherever the flags so far allow. False if that leads to an `#error`. */
function choose(conditionals: readonly Conditional[], build: Build, waiting: Set<Branch>, skipped: Span[]): boolean {
  const isWanted = (branch: Branch): boolean =>
    waiting.has(branch) || branch.inner.some((inner) => possible(inner, build).some(isWanted));
  return conditionals.every((conditional) => {
    const candidates = possible(conditional, build);
    const mustTake = candidates.some(({ condition }) => holds(condition, build));
    const fallback = mustTake ? (candidates.find(({ stops }) => !stops) ?? candidates.at(-1)) : undefined;
    const taken = candidates.find(isWanted) ?? fallback;
    let isPast = false;
    for (const branch of conditional) {
      if (!isPast) assume(branch.condition, branch === taken, build);
      if (branch !== taken) {
        skipped.push(branch);
        continue;
      }
      isPast = true;
      waiting.delete(branch);
      if (branch.stops || !choose(branch.inner, build, waiting, skipped)) return false;
    }
    return true;
  });
}

// Runs a search for removed things over each way through an OCaml file that the target can take, and checks the result.
import type { Transform } from "../../../src/engine/definitions.js";
import type { OcamlContext } from "../../../src/languages/ocaml/context.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import type { NodeKind } from "../../../src/languages/ocaml/node-kinds.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import { REMOVALS_IN } from "../../../src/ml/editions.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import { type Normalise, verifyNormalForms } from "../../../src/syntax/terms.js";
import { announce, type Finding, isIgnored, isRewrite, type Report } from "./findings.js";

/** Tokens that look like something removed. They are never changed on that evidence. */
export interface Suspect extends Pick<Report, "isSupplied"> {
  readonly offset: number;
  readonly name: string;
  /** A preprocessor may well give it a meaning of its own. */
  readonly isDoubt?: boolean;
}

interface Search {
  /** In one reading that parses. */
  find(reading: OcamlFile): Finding[];
  /** In all of a file's tokens, for the code that no tree covers. */
  suspects(file: OcamlFile): Suspect[];
  /** Gives the code before and after a rewrite one form. */
  readonly normalise: Normalise<NodeKind>;
}

export function rewriting(search: Search): Pick<Transform<OcamlFile, OcamlProject, Fact>, "edits" | "verify"> {
  return {
    edits(file, context) {
      const release = releaseOf(context);
      const findings = findingsIn(file, search, release);
      const reports = file.hasWholeTree
        ? []
        : reportsOnUnparsed(file, release, search.suspects(file), findings.some(isRewrite));
      return announce([...findings, ...reports].sort(byOffset), context);
    },
    verify: (before, after, context) => verify(before, after, search, context),
  };
}

const byOffset = (a: { offset: number }, b: { offset: number }): number => a.offset - b.offset;

const releaseOf = ({ target }: OcamlContext): string => target ?? REMOVALS_IN;

function readingsBy(file: OcamlFile, release: string): OcamlFile[] {
  const isBuiltBy = ({ tokens }: OcamlFile): boolean =>
    file.everyToken.directives.every(({ end }) => file.isReadBy(release, tokens.start(tokens.indexAt(end))));
  return file.readings.filter((reading) => reading.tokens === file.everyToken || isBuiltBy(reading));
}

function holds({ tokens, fault }: OcamlFile, offset: number): boolean {
  return !fault && tokens.start(tokens.indexAt(offset)) === offset;
}

/** A place is rewritten only if all the readings that hold it ask for the same edits. */
function findingsIn(file: OcamlFile, search: Search, release: string): Finding[] {
  const readings = readingsBy(file, release);
  const found = readings.map((reading) => search.find(reading));
  const places = found.map((findings) => new Map(findings.map((finding) => [placeOf(finding), finding])));
  const macros = new Set(file.bindings.filter(({ kind }) => kind === "macro").map(({ name }) => name));
  const merged = new Map<string, Finding>();
  for (const finding of found.flat()) {
    const [place, { offset }] = [placeOf(finding), finding];
    const isDisputed =
      isRewrite(finding) && readings.some((reading, index) => holds(reading, offset) && !places[index]?.has(place));
    const isMacro =
      isRewrite(finding) && finding.edits.some(({ start, end }) => macros.has(file.text.slice(start, end)));
    const settled = isDisputed || isMacro ? dispute(offset) : finding;
    merged.set(placeOf(settled), settled);
  }
  return [...merged.values()].sort(byOffset);
}

const placeOf = (finding: Finding): string => JSON.stringify(finding);

function dispute(offset: number): Report {
  const message = "OCaml 5 may reject this, but it was left as it is: cppo decides what it means";
  return { offset, message, advice: "Check it in each of the build's configurations." };
}

function reportsOnUnparsed(
  file: OcamlFile,
  release: string,
  suspects: readonly Suspect[],
  mustChange: boolean,
): Report[] {
  const due = suspects.filter(({ offset }) => file.isReadBy(release, offset));
  if (due.length === 0 && !mustChange) return [];
  const readings = readingsBy(file, release);
  const fault = readings.find((reading) => reading.fault)?.fault;
  if (fault && file.isPlain) throw fault;
  const where = fault ? "this file is not plain OCaml" : "it stands in a macro";
  return due
    .filter(({ offset }) => !readings.some((reading) => holds(reading, offset)))
    .map(({ offset, name, isDoubt, isSupplied }) => {
      const message = `OCaml 5 has no ${name}, and this may be it. It was left as it is: ${where}`;
      return {
        offset,
        message,
        advice: "If it is the standard library's, change it by hand.",
        topic: message,
        isDoubt,
        isSupplied,
      };
    });
}

function verify(before: OcamlFile, after: OcamlFile, search: Search, context: OcamlContext): void {
  for (const [index, reading] of before.readings.entries()) {
    if (!reading.fault) verifyNormalForms(reading, after.readings[index] ?? after, search.normalise, context);
  }
  const rewritesIn = (file: OcamlFile): Finding[] =>
    findingsIn(file, search, releaseOf(context)).filter((finding) => isRewrite(finding) && finding.edits.length > 0);
  const left = rewritesIn(after);
  if (left.length === 0) return;
  const found = rewritesIn(before);
  if (left.length <= found.filter((finding) => isIgnored(finding, context)).length) return;
  context.refuse(
    found[0]?.offset ?? 0,
    "a second run would change this file again",
    "The file was left as it was. Rewrite this place by hand, then run again.",
  );
}

import type { TransformContext } from "../../../src/engine/definitions.js";
import type { Edit } from "../../../src/engine/edits.js";
import { isBefore } from "../../../src/ml/editions.js";
import { NEEDS_COUNT, STREAMS_COUNT } from "../../../src/ml/manifests/counts.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import { isSelfContained } from "../../../src/ml/stdlib/other-libraries.js";
import type { Replacement } from "./removed.js";

export interface Rewrite extends Pick<Replacement, "since" | "caveat"> {
  /** The start of a token. */
  readonly offset: number;
  readonly edits: readonly Edit[];
}

export interface Report {
  readonly offset: number;
  readonly message: string;
  readonly advice: string;
  /** Of the reports with one topic, a file gets the first. */
  readonly topic?: string;
  /** It may well build as it is, so it is a warning and no blocker. */
  readonly isDoubt?: boolean;
  /** The build has camlp-streams, or gets it, so only the manifests need to hear of it. */
  readonly isSupplied?: boolean;
}

export type Finding = Rewrite | Report;

export function isRewrite(finding: Finding): finding is Rewrite {
  return "edits" in finding;
}

export function isIgnored(finding: Finding, context: TransformContext<OcamlProject>): boolean {
  const { offset } = finding;
  return context.isIgnored([{ start: offset, end: offset }, ...(isRewrite(finding) ? finding.edits : [])]);
}

/** Tells the user and the manifests of a file's findings, and gives their edits. */
export function announce(all: readonly Finding[], context: TransformContext<OcamlProject>): Edit[] {
  const findings = all.filter((finding) => !isIgnored(finding, context));
  const compiler = context.project?.javascriptCompiler;
  if (compiler) {
    if (findings.length > 0)
      context.notice(
        `Files that only ${compiler} compiles keep the names that OCaml 5 removed: it has a standard library of its own.`,
      );
    return [];
  }
  // Nothing in the file shows why its names stay.
  for (const library of context.project?.opens?.filter(isSelfContained) ?? []) {
    context.notice(`Where the build opens ${library}, a module such as String is that library's, so its names stay.`);
  }
  const topics = new Set<string>();
  for (const finding of findings) {
    if (isRewrite(finding)) announceRewrite(finding, context);
    else if (finding.isSupplied) context.count(STREAMS_COUNT);
    else if (finding.topic === undefined || !topics.has(finding.topic)) {
      if (finding.topic !== undefined) topics.add(finding.topic);
      context[finding.isDoubt ? "warn" : "block"](finding.offset, finding.message, finding.advice);
    }
  }
  return findings.filter(isRewrite).flatMap(({ edits }) => edits);
}

function announceRewrite({ since, caveat }: Rewrite, context: TransformContext<OcamlProject>): void {
  if (caveat) context.notice(caveat);
  const { lowerBound } = context.project ?? {};
  if (since === undefined || (lowerBound && !isBefore(lowerBound.edition, since))) return;
  context.count(NEEDS_COUNT + since);
  if (lowerBound) {
    context.notice(`Some new names need OCaml ${since}, where the project allowed ${lowerBound.edition}.`);
  }
}

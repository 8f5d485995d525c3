import type { Edition, Source } from "../../engine/definitions.js";
import type { Detection, Route, Step } from "../../engine/language.js";
import { routeBetween } from "../../engine/route.js";
import type { OcamlProject } from "../../ml/manifests/project.js";
import { bringsKeyword, hasKeywordsOf, isBefore, keywordsOf, NEWEST_KEYWORDS, REMOVALS_IN } from "../../ml/editions.js";
import type { Fact } from "./fact.js";
import { usesOf } from "./names/uses.js";
import { mentions } from "./names/spelling.js";
import { parse } from "./parse.js";
import type { OcamlFile } from "./tree.js";

type Editions = readonly Edition<OcamlFile, OcamlProject, Fact>[];

/**
 * Editions that bring a keyword share one step, which leads to the target itself. It runs whenever the file mentions a
 * keyword of the target, or a transform's own search says so, whatever edition the file seems to be in. Likewise, the
 * step to 5.0 runs for every target from there on. Any other edition's step runs if it is crossed.
 */
export function route(
  source: Source,
  detection: Detection,
  target: string,
  editions: Editions,
): Route<OcamlFile, OcamlProject, Fact> {
  const words = keywordsOf(target).filter((word) => mentions(source.text, word));
  const { transforms = [] } = editions.find(({ name }) => name === NEWEST_KEYWORDS) ?? {};
  const due = transforms.filter((transform) => transform.concerns?.(source.text, source.encoding) ?? words.length > 0);
  const escaping = due.length > 0 ? [{ from: detection.edition, to: target, transforms: due }] : [];
  const removing = removalSteps(source, detection, target, editions);
  if (isNewer(detection, target)) {
    const steps = [...removing, ...(words.length > 0 && hasBareUse(source, words) ? escaping : [])];
    return steps.length > 0 ? steps : "newer";
  }

  const crossed = crossedSteps(editions, detection.edition, target);
  const isEarly = ({ to }: Step<OcamlFile, OcamlProject, Fact>): boolean => isBefore(to, NEWEST_KEYWORDS);
  return [...removing, ...crossed.filter(isEarly), ...escaping, ...crossed.filter((step) => !isEarly(step))];
}

function removalSteps(
  { text }: Source,
  { edition: from }: Detection,
  target: string,
  editions: Editions,
): Step<OcamlFile, OcamlProject, Fact>[] {
  const { transforms = [] } = editions.find(({ name }) => name === REMOVALS_IN) ?? {};
  const isDue = !isBefore(target, REMOVALS_IN) && transforms.some((transform) => transform.concerns?.(text) ?? true);
  return isDue ? [{ from, to: REMOVALS_IN, transforms }] : [];
}

function isNewer({ edition, evidence }: Detection, target: string): boolean {
  if (evidence.kind === "default" || isBefore(edition, target)) return false;
  return !hasKeywordsOf(target, edition) || (isBefore(target, edition) && !target.includes("+"));
}

function hasBareUse(source: Source, words: readonly string[]): boolean {
  return usesOf(parse(source), words).some(({ isRaw }) => !isRaw);
}

function crossedSteps(editions: Editions, from: string, to: string): Step<OcamlFile, OcamlProject, Fact>[] {
  const steps = routeBetween(editions, registeredAt(editions, from), registeredAt(editions, to));
  if (steps === "newer") return [];
  return steps.filter((step) => step.transforms.length > 0 && !bringsKeyword(step.to) && step.to !== REMOVALS_IN);
}

/** The registered edition that an edition is, or builds on. */
function registeredAt(editions: Editions, edition: string): string {
  const names = editions.map(({ name }) => name);
  if (names.includes(edition)) return edition;
  return names.findLast((name) => /^\d/.test(name) && !isBefore(edition, name)) ?? names[0] ?? edition;
}

import type { Edition, Source } from "../../engine/definitions.js";
import type { Detection, Route, Step } from "../../engine/language.js";
import { routeBetween } from "../../engine/route.js";
import type { OcamlProject } from "../../ml/manifests/project.js";
import { bringsKeyword, hasKeywordsOf, isBefore, keywordsOf, NEWEST_KEYWORDS } from "../../ml/editions.js";
import type { Fact } from "./fact.js";
import { usesOf } from "./names/uses.js";
import { mentions } from "./names/spelling.js";
import { parse } from "./parse.js";
import type { OcamlFile } from "./tree.js";

type Editions = readonly Edition<OcamlFile, OcamlProject, Fact>[];

/**
 * Editions that bring a keyword share one step, which leads to the target itself. It runs whenever the file mentions a
 * keyword of the target, whatever edition the file seems to be in. Any other edition's step runs if it is crossed.
 */
export function route(
  source: Source,
  detection: Detection,
  target: string,
  editions: Editions,
): Route<OcamlFile, OcamlProject, Fact> {
  const words = keywordsOf(target).filter((word) => mentions(source.text, word));
  const { transforms = [] } = editions.find(({ name }) => name === NEWEST_KEYWORDS) ?? {};
  const escaping = words.length > 0 ? [{ from: detection.edition, to: target, transforms }] : [];
  if (isNewer(detection, target)) return words.length > 0 && hasBareUse(source, words) ? escaping : "newer";

  const crossed = crossedSteps(editions, detection.edition, target);
  const isEarly = ({ to }: Step<OcamlFile, OcamlProject, Fact>): boolean => isBefore(to, NEWEST_KEYWORDS);
  return [...crossed.filter(isEarly), ...escaping, ...crossed.filter((step) => !isEarly(step))];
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
  return steps === "newer" ? [] : steps.filter((step) => step.transforms.length > 0 && !bringsKeyword(step.to));
}

/** The registered edition that an edition is, or builds on. */
function registeredAt(editions: Editions, edition: string): string {
  const names = editions.map(({ name }) => name);
  if (names.includes(edition)) return edition;
  return names.findLast((name) => /^\d/.test(name) && !isBefore(edition, name)) ?? names[0] ?? edition;
}

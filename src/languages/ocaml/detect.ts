import type { Source } from "../../engine/definitions.js";
import { SourceError } from "../../engine/errors.js";
import type { Detection, DetectionContext } from "../../engine/language.js";
import { DEFAULT_EDITION, HANDLERS_SINCE } from "./editions.js";
import { isBefore, RAW_IDENTIFIERS_SINCE } from "../../ml/editions.js";
import type { OcamlProject } from "../../ml/manifests/project.js";
import { RAW_PREFIX } from "./lexer/tokens.js";
import { isRaw, mentions, nameAt, tokensNamed } from "./names/spelling.js";
import { roleAt } from "./names/uses.js";
import type { OcamlFile } from "./tree.js";

export function detect(
  { text }: Source,
  { from, project, read }: DetectionContext<OcamlFile, OcamlProject>,
): Detection {
  const { pin, lowerBound, upperBound } = project ?? {};
  if (pin) return pin;
  const assumed: Detection = from
    ? { edition: from, evidence: { kind: "flag" } }
    : (lowerBound ?? upperBound ?? { edition: DEFAULT_EDITION, evidence: { kind: "default" } });
  if (!mentions(text, "effect") && !text.includes(RAW_PREFIX)) return assumed;
  try {
    return hintIn(read(assumed.edition), assumed.edition) ?? assumed;
  } catch (error) {
    // If the file has to be read, its step reports the fault.
    if (error instanceof SourceError) return assumed;
    throw error;
  }
}

/** A hint gives the oldest edition that the file can be in, so it yields to a newer one that is stated. */
function hintIn(file: OcamlFile, assumed: string): Detection | undefined {
  const { everyToken: tokens } = file;
  const hint = (edition: string, detail: string, index: number): Detection | undefined =>
    isBefore(edition, assumed)
      ? undefined
      : { edition, evidence: { kind: "hint", detail, offset: tokens.start(index) } };
  const handler = tokensNamed(tokens, ["effect"]).find(({ index }) => roleAt(file, index) === "keyword");
  if (handler) return hint(HANDLERS_SINCE, "an effect handler", handler.index);
  const firstRaw = tokens.holding(RAW_PREFIX).find((index) => isRaw(tokens, index));
  return firstRaw === undefined
    ? undefined
    : hint(RAW_IDENTIFIERS_SINCE, RAW_PREFIX + nameAt(tokens, firstRaw), firstRaw);
}

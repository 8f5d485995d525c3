import type { Source } from "../../engine/definitions.js";
import type { Span } from "../../engine/edits.js";
import type { SourceError } from "../../engine/errors.js";
import type { Surroundings } from "../../engine/surroundings.js";
import type { OcamlProject } from "../../ml/manifests/project.js";
import { Branches } from "./cppo/branches.js";
import { DEFAULT_EDITION } from "./editions.js";
import { tokenize } from "./lexer/tokenize.js";
import { Reading } from "./reading.js";
import { OcamlFile } from "./tree.js";

/** Throws only if the text does not lex. A syntax error is the file's `fault`. */
export function parse(source: Source, edition?: string, surroundings?: Surroundings<OcamlProject>): OcamlFile {
  const { file, fault } = parseUntilFault(source, edition, surroundings);
  if (fault) throw fault;
  return file;
}

/** With as many tokens as can be read. */
export function parseUntilFault(
  source: Source,
  edition = DEFAULT_EDITION,
  surroundings?: Surroundings<OcamlProject>,
): { file: OcamlFile; fault: SourceError | undefined } {
  const { tokens, fault } = tokenize(source);
  const branches = tokens.directives.length > 0 ? new Branches(tokens.directives, source.text.length) : undefined;
  const whole = new Reading(source.path, edition, tokens, fault ?? branches?.fault);
  const choices = fault || branches?.fault ? [] : (branches?.choices() ?? []);
  const [first = whole, ...others] = choices.map(({ skipped, guesses }) => whole.without(skipped, guesses));
  return { file: new OcamlFile({ tokens, branches }, [first, ...others], surroundings), fault };
}

export function comments(source: Source): readonly Span[] {
  return tokenize(source).tokens.comments;
}

/**
 * A plain file that was broken may keep that fault, and gain no other. Between two editions, the step's own check says
 * which keywords may be left.
 */
export function faultIntroduced(before: OcamlFile, after: OcamlFile): SourceError | undefined {
  if (after.fault) {
    const known = before.readings.map(({ fault }) => fault?.message);
    if (before.fault && !before.isPlain) return undefined;
    return after.readings.find(({ fault }) => fault && !known.includes(fault.message))?.fault;
  }
  return before.edition === after.edition && after.keywordFault && !before.keywordFault
    ? after.keywordFault
    : undefined;
}

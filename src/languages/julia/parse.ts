import type { Source } from "../../engine/definitions.js";
import { SourceError } from "../../engine/errors.js";
import type { Surroundings } from "../../engine/surroundings.js";
import { JuliaFile } from "./tree.js";

/** Throws only if the text does not lex. A syntax error is the file's `fault`. */
export function parse(source: Source, edition: string, surroundings?: Surroundings): JuliaFile {
  return new JuliaFile(source, edition, surroundings);
}

/** A file that was broken may keep that fault, and gain no other. */
export function faultIntroduced(before: JuliaFile, after: JuliaFile): SourceError | undefined {
  if (after.fault) return after.fault.message === before.fault?.message ? undefined : after.fault;
  const name = after.typegroupNames().find(({ start }) => !after.isOld(start));
  const isFresh = name && !before.fault && before.typegroupNames().length === 0;
  return isFresh ? new SourceError("typegroup is a keyword", name.start) : undefined;
}

import path from "node:path";
import type { TransformContext } from "../../../../src/engine/definitions.js";
import type { ReasonFile } from "../../../../src/languages/reason/tree.js";
import type { Pipe } from "./pipe.js";

/** Gives a test for a pipe whose operator may be the project's own. It warns once for each definition. */
export function redefinitionFinder(
  file: ReasonFile,
  context: TransformContext,
  spelling: string,
): (pipe: Pipe) => boolean {
  const reported = new Set<string>();

  function isRedefined(name: string, offset: number): boolean {
    const meaning = file.scopes.resolveAt(offset, "value", [name]);
    const definition = (meaning.kind === "unknown" ? meaning.candidates : [meaning]).find(
      (candidate) => candidate.kind !== "outside",
    );
    if (!definition) return false;
    const definer = definition.kind === "local" ? "this file" : path.basename(definition.file);
    const key = `${definer} ${definition.at?.start}`;
    if (!reported.has(key)) {
      const place = definition.kind === "local" ? definition.at.start : offset;
      context.warn(place, `${definer} defines (${name}), so the pipes that see it stay as they are`);
    }
    reported.add(key);
    return true;
  }

  // `a->f` is itself a use of `(|.)`.
  return ({ operator }) => [spelling, "|."].some((name) => isRedefined(name, operator.start));
}

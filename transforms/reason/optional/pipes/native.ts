import type { TransformContext } from "../../../../src/engine/definitions.js";
import type { ReasonFile } from "../../../../src/languages/reason/tree.js";
import { projectOf } from "../../../../src/ml/scopes/environment.js";
import { pipesOf } from "./pipe.js";

/** Whether `->` may take the place of a file's `|>`. Native OCaml lacks it, which this tells the user. */
export function admitsArrow(file: ReasonFile, context: TransformContext): boolean {
  const pipes = pipesOf(file, "|>");
  if (pipes.length === 0) return true;
  const project = projectOf(file.path, file.surroundings);
  if (project?.hasPipeFirst === undefined) {
    context.notice("-> builds with BuckleScript and Melange. Native OCaml needs a preprocessor for it.");
  }
  if (project?.hasPipeFirst !== false) return true;
  context.warn(
    pipes.reduce((first, { operator }) => Math.min(first, operator.start), Infinity),
    "the pipes of this file stay, because dune compiles it with native OCaml, where -> does not build",
    "Keep |> here, or first add a preprocessor for pipe-first to the dune file.",
  );
  context.count("|> left", pipes.length);
  return false;
}

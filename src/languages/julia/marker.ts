import type { TransformContext } from "../../engine/definitions.js";
import { type Edit, replace } from "../../engine/edits.js";
import type { JuliaFile } from "./tree.js";
import { inclusionsOf } from "./includes.js";
import type { Governor } from "./manifests/locator.js";
import { isOlder } from "./editions.js";

const RAISED = "a directive sets the version of the files that are included after it";

/** Raises the file's directives to the target, and warns where their reach cannot be known. It never adds one. */
export function writeMarker(file: JuliaFile, context: TransformContext<Governor>): Edit[] {
  if (context.project?.source === "record") {
    context.notice(
      "A Julia dependency without a project file keeps the syntax version that Manifest.toml records. " +
        "Its code now reads the same in both; give it a Project.toml to move it.",
    );
  }
  if (context.project?.source === "includer") context.tie(RAISED);
  if (file.directives.length === 0) return [];
  if (inclusionsOf(file).length > 0) context.tie(RAISED);
  warnOfUnknownReach(file, context);
  return file.directives.flatMap(({ sets }) =>
    sets && isOlder(sets.edition, context.to) ? replace(sets.digits, context.to) : [],
  );
}

function warnOfUnknownReach(file: JuliaFile, context: TransformContext): void {
  for (const { call, sets, alwaysRuns } of file.directives) {
    if (!sets) {
      context.warn(
        call.start,
        "cannot tell which syntax version this sets, or for which module",
        `Make sure that it sets ${context.to}.`,
      );
    } else if (!alwaysRuns) {
      context.warn(
        call.start,
        "cannot tell whether or when this sets the syntax version",
        "Check the code that is parsed after it.",
      );
    }
  }
  for (const { call, path, edition } of inclusionsOf(file)) {
    if (path === undefined && edition !== undefined) {
      context.warn(
        call.start,
        `cannot tell which file this includes as Julia ${edition}`,
        "Check that it was migrated from that version.",
      );
    }
  }
}

// Lists of patterns in `.gitignore` syntax, each relative to a folder.
import type { Ignore } from "ignore";
import { onDemand } from "../on-demand.js";
import { isWithin, relativePath } from "../paths.js";

export interface Layer {
  readonly base: string;
  readonly matcher: Ignore;
  readonly ignoresCase: boolean;
}

export function layersOf(base: string, patterns: string, ignoresCase = false): Layer[] {
  return patterns === "" ? [] : [{ base, matcher: newMatcher(ignoresCase).add(patterns), ignoresCase }];
}

/** The first layer that says anything of an entry decides. */
export function matches(layers: readonly Layer[], entry: string, kind: "file" | "folder"): boolean {
  for (const { base, matcher } of layers) {
    const { ignored, unignored } = matcher.test(relativePath(base, entry) + (kind === "folder" ? "/" : ""));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** A matcher ignores all that lies under a folder it ignores. Once the walk is in that folder, this must not hold. */
export function admitting(layer: Layer, folder: string): Layer {
  if (folder === layer.base || !isWithin(layer.base, folder)) return layer;
  const relative = relativePath(layer.base, folder);
  if (!layer.matcher.ignores(`${relative}/`)) return layer;
  const foldersAtThisDepth = "*/".repeat(relative.split("/").length);
  return { ...layer, matcher: newMatcher(layer.ignoresCase).add([layer.matcher, `!/${foldersAtThisDepth}`]) };
}

function newMatcher(ignorecase: boolean): Ignore {
  return onDemand("ignore")({ ignorecase, allowRelativePaths: true });
}

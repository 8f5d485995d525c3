// BuckleScript's manifest. It may hold comments and trailing commas, so it is not read as JSON.
import path from "node:path";
import type { Workspace } from "../../engine/project.js";

export const BSCONFIG = "bsconfig.json";

const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g;

/** The modules that the manifest in a folder opens with `-open`, in order. Nothing if the folder has none. */
export function opensInBsconfig(workspace: Workspace, folder: string): string[] | undefined {
  const manifest = workspace.list(folder).includes(BSCONFIG) ? workspace.read(path.join(folder, BSCONFIG)) : undefined;
  if (!manifest) return undefined;
  const [, flags = ""] = /"bsc-flags"\s*:\s*\[([^\]]*)/.exec(manifest.text.replace(STRING_OR_COMMENT, "$1")) ?? [];
  return flags.match(/(?<=-open[\s",]+)[A-Z][\w.']*/g) ?? [];
}

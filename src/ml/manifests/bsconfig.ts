// BuckleScript's manifest. It may hold comments and trailing commas.
import path from "node:path";
import type { Workspace } from "../../engine/project.js";

export const BSCONFIG = "bsconfig.json";

const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g;

export interface BsPackage {
  /** The modules that it opens with `-open`, in order. */
  readonly opens: readonly string[];
  /** Whether it compiles the files of an absolute folder. */
  compiles(folder: string): boolean;
}

/** Nothing if the folder has no manifest. */
export function bsPackageAt(workspace: Workspace, home: string): BsPackage | undefined {
  const name = [BSCONFIG, "rescript.json"].find((each) => workspace.list(home).includes(each));
  const manifest = name && workspace.read(path.join(home, name));
  if (!manifest) return undefined;
  const text = manifest.text.replace(STRING_OR_COMMENT, "$1");
  const [, flags = ""] = /"bsc-flags"\s*:\s*\[([^\]]*)/.exec(text) ?? [];
  const sources = sourcesIn(text) ?? { dir: ".", subdirs: true };
  return {
    opens: flags.match(/(?<=-open[\s",]+)[A-Z][\w.']*/g) ?? [],
    compiles: (folder) => covers(sources, home, folder),
  };
}

function sourcesIn(text: string): unknown {
  try {
    return (JSON.parse(text.replace(/,(?=\s*[\]}])/g, "")) as { sources?: unknown }).sources;
  } catch {
    return undefined;
  }
}

function covers(sources: unknown, parent: string, folder: string): boolean {
  if (Array.isArray(sources)) return sources.some((each) => covers(each, parent, folder));
  const { dir, subdirs } = (typeof sources === "object" && sources ? sources : { dir: sources }) as Record<
    string,
    unknown
  >;
  if (typeof dir !== "string") return false;
  const own = path.resolve(parent, dir);
  return own === folder || (subdirs === true ? folder.startsWith(own + path.sep) : covers(subdirs, own, folder));
}

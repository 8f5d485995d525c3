import path from "node:path";
import type { Source } from "../../../engine/definitions.js";
import { SourceError } from "../../../engine/errors.js";
import { ManifestError, type Placement, type Workspace } from "../../../engine/project.js";
import { Includers } from "./includers.js";
import { PROJECT_NAMES, readProjectFile, SYNTAX_KEY } from "./project-file.js";
import { MANIFEST_NAMES, recordsOf } from "./records.js";

/** The other file that gives a Julia file its edition. */
export interface Governor {
  readonly source: "includer" | "project" | "record";
  readonly path: string;
  readonly edition: string;
  /** The entry or call that says so. */
  readonly detail: string;
}

export function locator(workspace: Workspace): (file: string) => Placement<Governor> {
  const includers = new Includers(workspace);
  const projectIn = firstOf(workspace, PROJECT_NAMES, ({ text }) => readProjectFile(text));
  const manifestIn = firstOf(workspace, MANIFEST_NAMES, recordsOf);

  /** From a file's own folder up to its project, or to the root if it has none. */
  function foldersOver(file: string): string[] {
    const folders = [path.dirname(file)];
    for (const folder of folders)
      if (!projectIn(folder) && path.dirname(folder) !== folder) folders.push(path.dirname(folder));
    return folders;
  }

  function recordFor(file: string, folders: readonly string[]): Governor | undefined {
    for (const [depth, folder] of folders.entries()) {
      const manifest = manifestIn(folder);
      const edition = [file, ...folders.slice(0, depth)].map((place) => manifest?.content.get(place)).find(Boolean);
      if (manifest && edition) return { source: "record", path: manifest.path, edition, detail: SYNTAX_KEY };
    }
    return undefined;
  }

  /** Outside a project, the search ends below the first folder without Julia files. */
  function includerOf(file: string, folders: readonly string[], root: string | undefined): Governor | undefined {
    const gap = folders.findIndex((folder) => includers.sourcesIn(folder).length === 0);
    const searched =
      root === undefined ? folders.slice(0, gap < 0 ? undefined : gap) : [...folders, path.join(root, "src")];
    const directed = includers.directing(file, searched);
    return directed && { source: "includer", detail: "@set_syntax_version", ...directed };
  }

  return (file) => {
    const folders = foldersOver(file);
    const project = projectIn(folders.at(-1) as string);
    const includer = includerOf(file, folders, project && path.dirname(project.path));
    const record = recordFor(file, folders);
    if (record || !project) return { manifests: [], project: includer ?? record };
    const { edition, syntax } = project.content;
    const detail = syntax ? SYNTAX_KEY : "compat.julia";
    const stated: Governor | undefined = edition
      ? { source: "project", path: project.path, edition, detail }
      : undefined;
    return { manifests: [project.path], project: includer ?? stated };
  };
}

interface Found<Content> {
  readonly path: string;
  readonly content: Content;
}

/** Reads the first of some files that a folder has, once. Throws a `ManifestError` each time if that one is broken. */
function firstOf<Content>(
  workspace: Workspace,
  names: readonly string[],
  read: (source: Source) => Content,
): (folder: string) => Found<Content> | undefined {
  const known = new Map<string, Found<Content> | ManifestError | undefined>();
  function look(folder: string): Found<Content> | ManifestError | undefined {
    for (const name of names) {
      const source = workspace.read(path.join(folder, name));
      if (!source) continue;
      try {
        return { path: source.path, content: read(source) };
      } catch (error) {
        if (error instanceof SourceError) return new ManifestError(source, error);
        throw error;
      }
    }
    return undefined;
  }
  return (folder) => {
    if (!known.has(folder)) known.set(folder, look(folder));
    const found = known.get(folder);
    if (found instanceof ManifestError) throw found;
    return found;
  };
}

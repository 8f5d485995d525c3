// The one reading of a tree's dune files: which stanzas hold in each folder, once `include` and `subdir` are followed.
import path from "node:path";
import { unlessFaulty } from "../../engine/errors.js";
import { oncePer, remembered } from "../../engine/maps.js";
import type { Workspace } from "../../engine/project.js";
import { compareVersions } from "../editions.js";
import { enablesCram, UNSEEN, whyUnbuilt } from "./dune-dirs.js";
import { stanzasWrittenIn } from "./dune-script.js";
import { field, headOf, parseSexps, type Sexp } from "./sexp.js";

export const COMPILING = new Set(["library", "executable", "executables", "test", "tests", "melange.emit"]);

/** The stanzas that one file gives to one folder. */
export interface Stanzas {
  /** A dune file, one that it includes, or a dune-workspace. */
  readonly manifest: string;
  /** Absolute. The paths in the stanzas are relative to it. */
  readonly folder: string;
  readonly stanzas: readonly Sexp[];
  /** It is missing, malformed or an OCaml script, so it may say more than its `stanzas`. */
  readonly isUnreadable?: boolean;
}

export interface DuneFolder {
  readonly path: string;
  readonly own: readonly Stanzas[];
  /** The folder above, unless a project starts here. `env` and `include_subdirs` reach no further. */
  readonly parent?: DuneFolder;
  /** The outermost dune-workspace, which holds for every project below it. */
  readonly workspace?: Stanzas;
  /** The outermost folder of the build. Nothing where dune is not in use. */
  readonly root?: string;
  /** The nearest folder, this one or one above, that a build around it leaves out. What lies in it stands alone. */
  readonly unbuilt?: { readonly folder: string; readonly reason: string; readonly root: string };
  /** Why dune reads no dune file here, though stanzas from above compile something here or below. */
  readonly dataReason?: string;
  readonly hasCram?: boolean;
  /** The name of the project's dune files, if they may have another than `dune`. */
  readonly otherName?: string;
  /** What `subdir` gives to folders below. */
  readonly delegated: readonly Stanzas[];
}

export interface DuneTree {
  /** Throws a `ManifestError` if a file is there and may not be read. */
  at(folder: string): DuneFolder;
  /** Nothing if the file is missing or malformed. */
  sexpsIn(file: string): readonly Sexp[] | undefined;
}

export const duneTreeOf = oncePer((workspace: Workspace): DuneTree => new LazyTree(workspace));

export function stanzasIn({ own }: DuneFolder): Sexp[] {
  return own.flatMap(({ stanzas }) => stanzas);
}

/** A folder, then those above it in its project. */
export function lineageOf(folder: DuneFolder): DuneFolder[] {
  return [folder, ...(folder.parent ? lineageOf(folder.parent) : [])];
}

/** The stanzas of the dune-project that holds in a folder. */
export function settingsOf(tree: DuneTree, folder: string): readonly Sexp[] {
  return tree.sexpsIn(path.join(lineageOf(tree.at(folder)).at(-1)?.path ?? folder, "dune-project")) ?? [];
}

class LazyTree implements DuneTree {
  readonly #folders = new Map<string, DuneFolder>();
  readonly #sexps = new Map<string, readonly Sexp[] | undefined>();

  constructor(private readonly workspace: Workspace) {}

  at(folder: string): DuneFolder {
    return remembered(this.#folders, folder, () => this.#look(folder, this.#inheritedBy(folder)));
  }

  sexpsIn(file: string): readonly Sexp[] | undefined {
    if (!this.#sexps.has(file)) {
      const source = this.workspace.read(file);
      this.#sexps.set(file, source && unlessFaulty(() => parseSexps(source.text)));
    }
    return this.#sexps.get(file);
  }

  #inheritedBy(at: string): Partial<DuneFolder> {
    if (path.dirname(at) === at) return {};
    const parent = this.at(path.dirname(at));
    const { root } = parent;
    const reason = whyUnbuilt(path.basename(at), stanzasIn(parent), parent.hasCram ?? false) ?? parent.dataReason;
    if (!root || !reason) return { ...parent, parent };
    const isBuilt = reason !== UNSEEN && isCompiledFromAbove(at, parent);
    return isBuilt ? { ...parent, parent, dataReason: reason } : { unbuilt: { folder: at, reason, root } };
  }

  #look(at: string, above: Partial<DuneFolder>): DuneFolder {
    const names = above.dataReason ? [] : this.workspace.list(at);
    // A folder may have such a name too.
    const fileNamed = (name: string | undefined): string | undefined =>
      name && names.includes(name) ? this.workspace.read(path.join(at, name))?.path : undefined;
    const [projectFile, workspaceFile] = ["dune-project", "dune-workspace"].map(fileNamed);
    const project = projectFile === undefined ? above : projectOf(this.sexpsIn(projectFile) ?? []);
    const duneFile = fileNamed(project.otherName) ?? fileNamed("dune");
    const given = [...(above.delegated ?? []), ...(duneFile ? this.#follow(duneFile, at, ".", new Set()) : [])];
    return {
      path: at,
      own: given.filter(({ folder }) => folder === at),
      delegated: given.filter(({ folder }) => folder.startsWith(path.join(at, path.sep)) && folder !== at),
      parent: project.parent,
      hasCram: project.hasCram,
      otherName: project.otherName,
      workspace: above.workspace ?? (workspaceFile ? this.#whole(workspaceFile, at) : undefined),
      root: above.root ?? ((projectFile ?? workspaceFile ?? duneFile) ? at : undefined),
      unbuilt: above.unbuilt,
      dataReason: above.dataReason,
    };
  }

  #whole(manifest: string, folder: string): Stanzas {
    const stanzas = this.sexpsIn(manifest);
    const known = stanzas ?? unlessFaulty(() => stanzasWrittenIn(this.workspace.read(manifest)?.text ?? ""));
    return { manifest, folder, stanzas: known ?? [], isUnreadable: !stanzas };
  }

  /** Dune seeks an included file from the one that names it, under the `prefix` of all the `subdir`s around it. */
  #follow(manifest: string, home: string, prefix: string, seen: Set<string>): Stanzas[] {
    const folder = path.resolve(home, prefix);
    const key = `${manifest}\0${folder}`;
    if (seen.has(key)) return [];
    seen.add(key);
    const expand = (part: Stanzas, under: string): Stanzas[] => [
      part,
      ...part.stanzas.flatMap((stanza) => {
        const [head, { atom: name = "" } = {}, ...stanzas] = stanza.items;
        if (head?.atom === "subdir") {
          return expand({ manifest, folder: path.resolve(home, under, name), stanzas }, path.join(under, name));
        }
        if (headOf(stanza) !== "include") return [];
        return this.#follow(path.join(path.dirname(manifest), under, name), home, under, seen);
      }),
    ];
    return expand(this.#whole(manifest, folder), prefix);
  }
}

/** By a `subdir` stanza, as for a library that is vendored without its dune files, or through `include_subdirs`. */
function isCompiledFromAbove(at: string, parent: DuneFolder): boolean {
  const given = parent.delegated.filter(({ folder }) =>
    path.join(folder, path.sep).startsWith(path.join(at, path.sep)),
  );
  if (given.some(({ stanzas }) => stanzas.some((stanza) => COMPILING.has(headOf(stanza) ?? "")))) return true;
  const [mode] = lineageOf(parent).flatMap((folder) => field(stanzasIn(folder), "include_subdirs") ?? []);
  return mode !== undefined && mode.atom !== "no";
}

function projectOf(stanzas: readonly Sexp[]): Partial<DuneFolder> {
  const otherName = field(stanzas, "accept_alternative_dune_file_name") && "dune-file";
  return { hasCram: enablesCram(stanzas), otherName };
}

/** Whether the project of a file has `(lang dune …)` at a version or later. */
export function hasDuneLanguage(workspace: Workspace, file: string, since: string): boolean {
  const [, version] = field(settingsOf(duneTreeOf(workspace), path.dirname(file)), "lang") ?? [];
  return compareVersions(version?.atom ?? "", since) >= 0;
}

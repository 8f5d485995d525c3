// Where a project keeps its modules, and which of them dune lets other folders see.
import path from "node:path";
import { unlessUnreadable } from "../../engine/project.js";
import type { Neighbours } from "../../engine/surroundings.js";
import { moduleNameOf } from "../files.js";
import { type DuneFolder, duneTreeOf, stanzasIn } from "../manifests/dune-tree.js";
import { field, headOf, type Sexp } from "../manifests/sexp.js";

/** The files that define a module, the one that says best what it exports first. */
const DEFINING = [".mli", ".rei", ".ml", ".re", ".mly", ".mll", ".mli.in", ".ml.in", ".mlip", ".mlp", ".mlpack"];

/** The folders whose modules see each other without more ado: one, or those under dune's `include_subdirs`. */
export interface Group {
  readonly folder: string;
  /** Each module's file. */
  readonly units: Map<string, string>;
  /** The modules that dune wraps its libraries in. */
  readonly wrappers: readonly string[];
  /** Dune compiles it, and takes no files from other folders. */
  readonly isDune: boolean;
  /** The only modules that dune compiles there, if every stanza spells its own out. */
  readonly listed?: ReadonlySet<string>;
  /** It has a library with `(wrapped false)`. */
  readonly isUnwrapped: boolean;
}

export interface Layout {
  readonly groupAt: ReadonlyMap<string, Group>;
  /** The groups that have a file or a wrapper for a module. */
  readonly holders: ReadonlyMap<string, readonly Group[]>;
}

const COMPILING = /^(?:library|executables?|tests?)$/;

export function layoutUnder(root: string, neighbours: Neighbours): Layout {
  const groupAt = new Map<string, Group>();
  const pending: [folder: string, inherited?: Group][] = [[root]];
  for (const [folder, inherited] of pending) {
    const entries = neighbours.entries(folder);
    const has = (wanted: string): boolean => entries.some(({ name, isFolder }) => name === wanted && !isFolder);
    // In the compiler's own tree, the standard library is the one that every project has.
    if (has("stdlib.mli") && has("camlinternalFormatBasics.ml") && folder !== root) continue;
    const dune = duneAt(folder, neighbours);
    const isHidden = dune?.root === undefined && /^[._]/.test(path.basename(folder));
    if ((isHidden || dune?.unbuilt?.folder === folder) && folder !== root) continue;
    const stanzas = dune ? stanzasIn(dune) : [];
    const mode = field(stanzas, "include_subdirs")?.[0]?.atom;
    const group = inherited && !mode ? inherited : groupOf(folder, stanzas);
    groupAt.set(folder, group);
    const spreads = mode ? mode !== "no" : inherited !== undefined;
    for (const { name, isFolder } of entries) {
      if (!isFolder) addUnit(group, folder, name);
      else if (name !== "node_modules") pending.push([path.join(folder, name), spreads ? group : undefined]);
    }
  }
  const holders = new Map<string, Group[]>();
  for (const group of new Set(groupAt.values())) {
    for (const name of new Set([...group.units.keys(), ...group.wrappers])) {
      const known = holders.get(name);
      if (known) known.push(group);
      else holders.set(name, [group]);
    }
  }
  return { groupAt, holders };
}

function duneAt(folder: string, { workspace }: Neighbours): DuneFolder | undefined {
  // The files under it are refused when they are placed.
  return unlessUnreadable(() => duneTreeOf(workspace).at(folder));
}

function groupOf(folder: string, stanzas: readonly Sexp[]): Group {
  const heads = stanzas.map((stanza) => headOf(stanza) ?? "");
  const libraries = stanzas.filter((stanza) => headOf(stanza) === "library").map(({ items }) => items);
  const isWrapped = (fields: readonly Sexp[]): boolean => field(fields, "wrapped")?.[0]?.atom !== "false";
  return {
    folder,
    units: new Map(),
    wrappers: libraries
      .filter(isWrapped)
      .map((fields) => moduleNameOf((field(fields, "name") ?? field(fields, "public_name"))?.[0]?.atom ?? "")),
    isDune: heads.some((head) => COMPILING.test(head)) && !heads.some((head) => head.startsWith("copy_files")),
    listed: listedIn(stanzas.filter((stanza) => COMPILING.test(headOf(stanza) ?? ""))),
    isUnwrapped: !libraries.every(isWrapped),
  };
}

function listedIn(stanzas: readonly Sexp[]): Set<string> | undefined {
  const names = stanzas.flatMap(({ items }) => field(items, "modules")?.map(({ atom }) => atom ?? "") ?? [""]);
  return names.every((name) => /^[\w']+$/.test(name)) ? new Set(names.map(moduleNameOf)) : undefined;
}

function addUnit({ units }: Group, folder: string, name: string): void {
  const rankOf = (file: string): number => DEFINING.findIndex((extension) => file.endsWith(extension));
  const rank = rankOf(name);
  if (rank < 0) return;
  const module = moduleNameOf(name);
  const rival = units.get(module);
  if (rival === undefined || rank < rankOf(rival)) units.set(module, path.join(folder, name));
}

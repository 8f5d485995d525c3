import path from "node:path";
import type { Detection } from "../../engine/language.js";
import type { Placement, Workspace } from "../../engine/project.js";
import { keywordEdition } from "../editions.js";
import { rootFinder } from "./root.js";
import { moduleNameOf } from "../files.js";
import { attempt } from "./attempt.js";
import { type Bounds, boundsAmong } from "./bounds.js";
import { type BsPackage, bsPackageAt } from "./bsconfig.js";
import {
  duneCompilerOf,
  type Flag,
  flagsIn,
  keywordsInParameter,
  opensAmong,
  pinsAmong,
  type Stanzas,
} from "./dune.js";
import { opensInBuildFiles } from "./opens.js";
import { isOpamFile } from "./packages.js";
import type { OcamlProject } from "./project.js";
import { headOf, parseSexps } from "./sexp.js";

/** What holds for all the files of a folder. */
interface Folder extends Bounds {
  /** The stanzas for this folder, then those for each one above it in the project. */
  readonly stanzas: readonly (readonly Stanzas[])[];
  /** What `(subdir …)` stanzas give to folders below, by absolute path. */
  readonly delegated: readonly (Stanzas & { readonly folder: string })[];
  /** Dune files that mention the pin, and that we cannot read. */
  readonly unreadable: readonly string[];
  /** The nearest dune-project, and the opam files from there down. */
  readonly packages: readonly string[];
  /** A dune file here or above names camlp-streams. */
  readonly hasStreams?: boolean;
  /** That of the nearest bsconfig.json. */
  readonly bsPackage?: BsPackage;
  /** From the nearest Makefile or _tags that opens a module. */
  readonly makeOpens?: readonly string[];
}

const NOWHERE: Folder = { stanzas: [], delegated: [], unreadable: [], packages: [] };

/** A manifest that we cannot read says nothing here, and gets a warning when it is due for its update. */
export function locator(workspace: Workspace): (file: string) => Placement<OcamlProject> {
  const folders = new Map<string, Folder>();
  const flagsByFolder = new Map<Folder, ReturnType<typeof flagsIn>>();
  const placements = new Map<readonly Flag[], Placement<OcamlProject>>();
  const rootOf = rootFinder(workspace);
  const fromEnvironment = pinInEnvironment(workspace);

  function folderAt(at: string): Folder {
    const known = folders.get(at);
    if (known) return known;
    const names = workspace.list(at);
    const isTop = path.dirname(at) === at || names.includes(".git") || names.includes("dune-project");
    const above = isTop ? NOWHERE : folderAt(path.dirname(at));
    const bsPackage = bsPackageAt(workspace, at) ?? above.bsPackage;
    const makeOpens = opensInBuildFiles(workspace, at) ?? above.makeOpens;
    const folder = {
      ...above,
      bsPackage,
      makeOpens,
      ...duneFilesIn(workspace, at, above),
      ...packagesIn(workspace, at, above),
    };
    folders.set(at, folder);
    return folder;
  }

  function placementOf(at: string, module: string, flags: readonly Flag[]): Placement<OcamlProject> {
    const folder = folderAt(at);
    const { unreadable, packages, lowerBound, upperBound, hasStreams } = folder;
    const pinning = pinsAmong(flags).map(({ atom }) => atom.manifest);
    const compiler =
      duneCompilerOf(folder.stanzas, module) ?? (folder.bsPackage?.compiles(at) ? "BuckleScript" : undefined);
    const project: OcamlProject = {
      root: rootOf(at),
      pin: pinIn(flags) ?? fromEnvironment,
      lowerBound,
      upperBound,
      opens: [...(folder.bsPackage?.opens ?? []), ...(compiler ? [] : (folder.makeOpens ?? [])), ...opensAmong(flags)],
      javascriptCompiler: compiler === "OCaml" ? undefined : compiler,
      hasStreams,
    };
    return { manifests: [...new Set([...pinning, ...unreadable, ...packages])], project };
  }

  return (file) => {
    const folder = folderAt(path.dirname(file));
    const flagsOf = flagsByFolder.get(folder) ?? flagsIn(folder.stanzas);
    flagsByFolder.set(folder, flagsOf);
    const flags = flagsOf(moduleNameOf(file));
    const placement = placements.get(flags) ?? placementOf(path.dirname(file), moduleNameOf(file), flags);
    placements.set(flags, placement);
    return placement;
  };
}

function pinIn(flags: readonly Flag[]): Detection | undefined {
  const pin = pinsAmong(flags).at(-1);
  const edition = pin && keywordEdition(pin.value);
  if (!edition) return undefined;
  return { edition, evidence: { kind: "manifest", detail: `-keywords ${pin.value}`, manifest: pin.atom.manifest } };
}

function pinInEnvironment({ env }: Workspace): Detection | undefined {
  const value = keywordsInParameter(env.OCAMLPARAM ?? "") ?? "";
  const edition = keywordEdition(value);
  return edition ? { edition, evidence: { kind: "environment", detail: `OCAMLPARAM keywords=${value}` } } : undefined;
}

function duneFilesIn(workspace: Workspace, at: string, above: Folder): Partial<Folder> {
  const own: Stanzas[] = above.delegated.filter(({ folder }) => folder === at);
  const unreadable = [...above.unreadable];
  let { hasStreams } = above;
  for (const name of ["dune", "dune-workspace"].filter((name) => workspace.list(at).includes(name))) {
    const manifest = path.join(at, name);
    const text = workspace.read(manifest)?.text ?? "";
    hasStreams ||= text.includes("camlp-streams");
    const stanzas = attempt(() => parseSexps(text));
    if (stanzas) own.push({ manifest, stanzas });
    else if (text.includes("keywords")) unreadable.push(manifest);
  }
  const delegated = own.flatMap(({ manifest, stanzas }) =>
    stanzas
      .filter((stanza) => headOf(stanza) === "subdir")
      .map(({ items }) => ({ manifest, folder: path.join(at, items[1]?.atom ?? ""), stanzas: items.slice(2) })),
  );
  return { stanzas: [own, ...above.stanzas], delegated: [...above.delegated, ...delegated], unreadable, hasStreams };
}

function packagesIn(workspace: Workspace, at: string, above: Folder): Partial<Folder> {
  const manifestsIn = (folder: string): string[] =>
    workspace
      .list(folder)
      .filter((name) => name === "dune-project" || isOpamFile(name))
      .map((name) => path.join(folder, name))
      .filter((manifest) => workspace.read(manifest));
  const hasOpamFolder = ["dune-project", "opam"].every((name) => workspace.list(at).includes(name));
  const own = [...manifestsIn(at), ...(hasOpamFolder ? manifestsIn(path.join(at, "opam")) : [])];
  if (own.length === 0) return {};
  const duneProject = above.packages.filter((manifest) => path.basename(manifest) === "dune-project");
  const packages = [...duneProject, ...own];
  return { packages, ...boundsAmong(workspace, packages) };
}

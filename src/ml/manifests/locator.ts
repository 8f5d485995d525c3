import path from "node:path";
import type { Detection } from "../../engine/language.js";
import { cached, remembered } from "../../engine/maps.js";
import type { Placement, Workspace } from "../../engine/project.js";
import { linksBigarray } from "../builds/bigarray.js";
import { Descriptions } from "../builds/descriptions.js";
import { failsOnDeprecated } from "../builds/warnings.js";
import { keywordEdition } from "../editions.js";
import { rootFinder } from "./root.js";
import { moduleNameOf } from "../files.js";
import { rejectsDeprecated } from "./alerts.js";
import { type Bounds, boundsAmong } from "./bounds.js";
import { type BsPackage, bsPackageAt } from "./bsconfig.js";
import { duneCompilerOf, type Flag, flagsIn, homeOf, keywordsInParameter, opensAmong, pinsAmong } from "./dune.js";
import { duneTreeOf, lineageOf } from "./dune-tree.js";
import { opensInBuildFiles, spellsOpenFlag } from "./opens.js";
import { packageManifestsIn } from "./packages.js";
import type { OcamlProject } from "./project.js";

/** What holds for all the files of a folder. */
interface Folder extends Bounds {
  /** The nearest dune-project, and the opam files from there down. */
  readonly packages: readonly string[];
  /** That of the nearest bsconfig.json. */
  readonly bsPackage?: BsPackage;
  /** From the nearest Makefile or _tags that opens a module. */
  readonly makeOpens?: readonly string[];
}

const PIPE_FIRST_PPX = /pipe[-_]?first|fast[-_]?pipe/;

const NOWHERE: Folder = { packages: [] };

/** A manifest that we cannot read says nothing here, and gets a warning when it is due for its update. */
export function locator(workspace: Workspace, onlyReads = false): (file: string) => Placement<OcamlProject> {
  const folders = new Map<string, Folder>();
  const flagsByFolder = new Map<string, ReturnType<typeof flagsIn>>();
  const placements = new Map<readonly Flag[], Placement<OcamlProject>>();
  const tree = duneTreeOf(workspace);
  const rootOf = rootFinder(workspace);
  const bigarrayLinkers = new Map<string, boolean>();
  const strictBuilds = new Map<string, boolean>();
  const mayOpen = cached((root) => spellsOpenFlag(workspace, root));
  const fromEnvironment = pinInEnvironment(workspace);

  function folderAt(at: string): Folder {
    const known = folders.get(at);
    if (known) return known;
    const names = workspace.list(at);
    const isTop = path.dirname(at) === at || names.includes(".git") || names.includes("dune-project");
    const above = isTop ? NOWHERE : folderAt(path.dirname(at));
    const bsPackage = bsPackageAt(workspace, at) ?? above.bsPackage;
    const makeOpens = opensInBuildFiles(workspace, at) ?? above.makeOpens;
    const folder = { ...above, bsPackage, makeOpens, ...packagesIn(workspace, at, above) };
    folders.set(at, folder);
    return folder;
  }

  /** One Makefile governs many folders. */
  function isBigarrayLinker(manifest: string, root: string): boolean {
    const key = `${root}\0${manifest}`;
    return remembered(bigarrayLinkers, key, () => linksBigarray(manifest, workspace, root));
  }

  function failOnDeprecated(builds: readonly string[]): boolean {
    const key = builds.join("\0");
    return remembered(strictBuilds, key, () =>
      failsOnDeprecated(builds.map((file) => workspace.read(file)?.text ?? "")),
    );
  }

  function placementOf(at: string, module: string, flags: readonly Flag[]): Placement<OcamlProject> {
    const folder = folderAt(at);
    const { packages, lowerBound, upperBound } = folder;
    const holds = (manifest: string, word: string): boolean => workspace.read(manifest)?.text.includes(word) ?? false;
    const namesPipeFirst = (manifest: string): boolean => PIPE_FIRST_PPX.test(workspace.read(manifest)?.text ?? "");
    const parts = lineageOf(tree.at(at)).flatMap(({ own }) => own);
    const projectRoot = rootOf(at);
    const builds = [
      ...homeOf(tree.at(at)).own.map(({ manifest }) => manifest),
      ...((onlyReads ? undefined : Descriptions.around(workspace, at, projectRoot))?.governing(at) ?? []),
    ];
    const doubtful = flags.filter(({ doubt }) => doubt);
    const mayPin = doubtful.map(({ manifest }) => manifest).filter((manifest) => holds(manifest, "keywords"));
    const pinning = pinsAmong(flags).map(({ atom }) => atom.manifest);
    const compiler =
      duneCompilerOf(tree.at(at), module) ?? (folder.bsPackage?.compiles(at) ? "BuckleScript" : undefined);
    const project: OcamlProject = {
      root: projectRoot,
      pin: pinIn(flags) ?? fromEnvironment,
      lowerBound,
      upperBound,
      opens: [...(folder.bsPackage?.opens ?? []), ...(compiler ? [] : (folder.makeOpens ?? [])), ...opensAmong(flags)],
      javascriptCompiler: compiler === "OCaml" ? undefined : compiler,
      hasPipeFirst: compiler && (compiler !== "OCaml" || parts.some(({ manifest }) => namesPipeFirst(manifest))),
      rejectsDeprecated: compiler ? compiler === "OCaml" && rejectsDeprecated(flags) : failOnDeprecated(builds),
      flagsInDoubt: doubtful[0] && mayOpen(projectRoot) ? doubtful[0].doubt : undefined,
      linksBigarray: !onlyReads && builds.some((manifest) => isBigarrayLinker(manifest, projectRoot)),
    };
    const { root = at } = tree.at(at);
    const shared = pinning.filter((manifest) => path.basename(manifest) !== "dune");
    const reach = new Map(shared.map((manifest) => [manifest, root]));
    return { manifests: [...new Set([...pinning, ...mayPin, ...builds, ...packages])], reach, project };
  }

  return (file) => {
    const folder = path.dirname(file);
    const flagsOf = remembered(flagsByFolder, folder, () => flagsIn(tree.at(folder), tree));
    const flags = flagsOf(moduleNameOf(file));
    return remembered(placements, flags, () => placementOf(folder, moduleNameOf(file), flags));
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

function packagesIn(workspace: Workspace, at: string, above: Folder): Partial<Folder> {
  const own = packageManifestsIn(workspace, at);
  if (own.length === 0) return {};
  const duneProject = above.packages.filter((manifest) => path.basename(manifest) === "dune-project");
  const packages = [...duneProject, ...own];
  return { packages, ...boundsAmong(workspace, packages) };
}

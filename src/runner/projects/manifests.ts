import fs from "node:fs";
import path from "node:path";
import { governorOf } from "../../engine/companions.js";
import { hasTarget, type LanguagePlan } from "../../engine/plan.js";
import { ManifestError, type Placement } from "../../engine/project.js";
import { bareReport, type FileReport } from "../../engine/report.js";
import { brokenManifest, type Debt, type Manifest, proposeUpdate } from "./manifest-update.js";
import type { RunOptions } from "../options.js";
import { isWithin, relativePath } from "../paths.js";
import { Libraries, markersOf, type Standings } from "./libraries.js";
import type { Proposal } from "../proposal.js";
import { type Locate, locatorIn } from "./locator.js";
import type { Planned } from "../setup.js";
import { DiskNeighbours } from "./neighbours.js";
import { type FoundFile, type Place, Walk } from "../walk/walk.js";

/** With what its manifests say. */
export interface PlacedFile extends FoundFile {
  readonly project: unknown;
  readonly libraries?: Standings;
}

const blocks = ({ warnings }: FileReport): boolean => warnings.some(({ isBlocker }) => isBlocker);

/** Places a run's files under their manifests, and decides on each manifest once all of its files are done. */
export class Manifests {
  /** The files that can be migrated, in path order. */
  readonly placed: PlacedFile[] = [];
  /** Of each manifest that cannot be read, and of the files under it. */
  readonly refusals: FileReport[] = [];
  readonly #neighbours: DiskNeighbours;
  readonly #locate: Locate;
  readonly #libraries: Libraries;
  readonly #byPath = new Map<string, Manifest>();
  readonly #governing = new Map<string, { manifests: Set<Manifest>; file: PlacedFile }>();
  /** Files and folders whose manifests are not known. They may belong to any above them. */
  readonly #unplaced: Place[];

  constructor(
    private readonly planned: Planned,
    private readonly walk: Walk,
    private readonly options: RunOptions,
  ) {
    this.#neighbours = new DiskNeighbours(planned, { cwd: options.cwd, paths: walk.roots }, walk.workspace);
    this.#locate = locatorIn(walk.workspace, { onlyReads: planned.plan.every(({ to }) => to === undefined) });
    this.#unplaced = [...walk.refused];
    this.#libraries = new Libraries(walk.workspace, options.cwd);
    for (const file of walk.files) this.#place(file);
    for (const manifest of this.#byPath.values()) manifest.obstacle = this.#obstacleTo(manifest);
  }

  get pending(): readonly Place[] {
    return [...this.#byPath.values()];
  }

  /** Those that wait for a file. */
  over(file: string): Manifest[] {
    return [...(this.#governing.get(file)?.manifests ?? [])];
  }

  /** Takes a file's final report, and gives the manifests that were waiting for that file alone. */
  record(report: FileReport, file: string): Manifest[] {
    const { plan, project } = this.#governing.get(file)?.file ?? {};
    const governed = { path: file, project, counts: report.counts, isBlocked: blocks(report) };
    return this.over(file).filter((manifest) => {
      if (plan && manifest.plan === governorOf(plan)) manifest.files.push(governed);
      if (report.outcome === "error") manifest.obstacle ??= `${report.path} failed`;
      if (report.outcome === "skipped") {
        manifest.obstacle ??= `${report.path} was ${report.skipped === "declined" ? "declined" : "skipped"}`;
      }
      return --manifest.waiting === 0;
    });
  }

  /** Whether only a companion's extension brought a file in. */
  isStranger(file: FoundFile): boolean {
    return file.plan.following !== undefined && this.#placementOf(file) === undefined;
  }

  /** What a file with these counts owes each manifest that the run may write. */
  debtsOf(file: string, counts: FileReport["counts"]): Debt[] {
    const { project } = this.#governing.get(file)?.file ?? {};
    return this.over(file).flatMap((manifest) => {
      const { named, plan, isCovered } = manifest;
      const owed = isCovered && plan.language.project?.owed?.(named, { path: file, project, counts }, plan);
      return owed && owed.length > 0 ? [{ manifest, counts: owed }] : [];
    });
  }

  updateOf(manifest: Manifest, owed: readonly string[]): Proposal | undefined {
    return proposeUpdate(manifest, owed, this.walk.workspace, this.options);
  }

  /** A build that stays broken blocks its files, for the manifests that are decided after it. */
  conclude(manifest: Manifest, report: FileReport | undefined): void {
    if (report && (report.outcome === "error" || blocks(report)))
      for (const file of manifest.files) file.isBlocked = true;
  }

  #place(file: FoundFile): void {
    const placement = this.#placementOf(file);
    if (!placement) return;
    if (placement instanceof ManifestError) return this.#refuse(file, placement);
    const libraries = this.#libraries.over(file.absolute, file.plan);
    if (libraries instanceof ManifestError) return this.#refuse(file, libraries);
    const placed = { ...file, project: placement.project, libraries };
    this.placed.push(placed);
    const plan = governorOf(file.plan);
    if (plan.status) return;
    const manifests = new Set(
      (plan.to === undefined ? [] : placement.manifests).flatMap(
        (named) => this.#manifestAt(named, plan, placement.reach?.get(named)) ?? [],
      ),
    );
    for (const manifest of manifests) Object.assign(manifest, { plan, followsEdition: true });
    for (const { library, to, named } of markersOf(file.plan, libraries)) {
      const manifest = this.#manifestAt(named, file.plan, undefined);
      manifest?.requirements.set(library, to);
      if (manifest) manifests.add(manifest);
    }
    for (const manifest of manifests) manifest.waiting++;
    if (manifests.size > 0) this.#governing.set(file.absolute, { manifests, file: placed });
  }

  /** Nothing for a file that only a companion's extension brought in, and that turns out to be none. */
  #placementOf({ absolute, plan }: FoundFile): Placement | ManifestError | undefined {
    const placement = this.#locate(absolute, governorOf(plan).language);
    const companion = plan.following?.companion;
    if (!companion?.belongs || hasTarget(plan) || plan.extras.length > 0) return placement;
    const project = placement instanceof ManifestError ? undefined : placement.project;
    const source = this.#neighbours.read(absolute);
    return !source || companion.belongs(source, { project, neighbours: this.#neighbours }) ? placement : undefined;
  }

  #refuse(file: FoundFile, error: ManifestError): void {
    const language = file.plan.language.name;
    const broken = brokenManifest(error, governorOf(file.plan).language.name, this.options.cwd);
    if (!this.refusals.some(({ path }) => path === broken.path)) this.refusals.push(broken);
    this.refusals.push({ ...bareReport(file.path, "skipped"), language, skipped: "broken-manifest" });
    this.#unplaced.push(file);
  }

  #manifestAt(named: string, plan: LanguagePlan, reach: string | undefined): Manifest | undefined {
    const known = this.#byPath.get(named);
    if (known) return known;
    const original = this.walk.workspace.original(named);
    if (!original) return undefined;
    const absolute = fs.realpathSync.native(named);
    const shown = relativePath(this.options.cwd, absolute);
    const manifest = this.#byPath.get(absolute) ?? {
      absolute,
      path: shown,
      named,
      reach,
      plan,
      original,
      requirements: new Map(),
      isCovered: this.walk.covers(absolute),
      files: [],
      waiting: 0,
    };
    this.#byPath.set(absolute, manifest);
    return manifest;
  }

  #obstacleTo(manifest: Manifest): string | undefined {
    if (!manifest.isCovered) return "it is ignored or outside the given paths";
    const folder = manifest.reach ?? path.dirname(manifest.named);
    const unplaced = this.#unplaced.find(({ absolute }) => isWithin(folder, absolute));
    if (unplaced) return `${unplaced.path} was not migrated`;
    const missed = this.#missedUnder(folder, manifest);
    return missed && `${missed.path} was left out`;
  }

  /** A file that a manifest governs and the run does not take, for a pattern, its repository or the choice of paths. */
  #missedUnder(folder: string, { named, plan, reach }: Manifest): Place | undefined {
    const { walk, options } = this;
    // A manifest of a whole build also governs the projects that were fetched into it, which git ignores.
    const gitignore = options.gitignore && reach === undefined;
    const sawAll =
      options.ignorePatterns.length === 0 &&
      gitignore === options.gitignore &&
      walk.roots.some((root) => isWithin(root, folder));
    const governed = this.planned.plan.filter((entry) => governorOf(entry) === plan || entry.upgrades.length > 0);
    const { files, left } = sawAll
      ? { files: [], left: walk.left.filter((file) => governed.includes(file.plan) && isWithin(folder, file.absolute)) }
      : new Walk(governed, { ...options, paths: [folder], ignorePatterns: [], gitignore });
    return [...files, ...left.filter(({ isBuilt }) => isBuilt)].find((file) => {
      if (this.#governing.has(file.absolute)) return false;
      const placement = this.#placementOf(file);
      const libraries = this.#libraries.over(file.absolute, file.plan);
      if (placement instanceof ManifestError || libraries instanceof ManifestError) return false;
      if (markersOf(file.plan, libraries).some((marker) => marker.named === named)) return true;
      return governorOf(file.plan).to !== undefined && placement?.manifests.includes(named);
    });
  }
}

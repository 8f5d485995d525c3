import fs from "node:fs";
import path from "node:path";
import { governorOf } from "../../engine/companions.js";
import type { LanguagePlan } from "../../engine/plan.js";
import { ManifestError, type Placement } from "../../engine/project.js";
import { bareReport, type FileReport } from "../../engine/report.js";
import { brokenManifest, type Manifest } from "./manifest-update.js";
import type { RunOptions } from "../options.js";
import { isWithin, relativePath } from "../paths.js";
import { type Locate, locatorIn } from "./locator.js";
import type { Planned } from "../setup.js";
import { DiskNeighbours } from "./neighbours.js";
import { type FoundFile, type Place, Walk } from "../walk/walk.js";
import type { CachedWorkspace } from "./workspace.js";

/** Places a run's files under their manifests, and decides on each manifest once all of its files are done. */
export class Manifests {
  /** The files that can be migrated, in path order, each with what its manifests say. */
  readonly placed: (FoundFile & { readonly project: unknown })[] = [];
  /** Of each manifest that cannot be read, and of the files under it. */
  readonly refusals: FileReport[] = [];
  readonly #neighbours: DiskNeighbours;
  readonly #workspace: CachedWorkspace;
  readonly #locate: Locate;
  readonly #byPath = new Map<string, Manifest>();
  readonly #governing = new Map<string, { manifests: Set<Manifest>; project: unknown }>();
  /** Files and folders whose manifests are not known. They may belong to any above them. */
  readonly #unplaced: Place[];

  constructor(
    private readonly planned: Planned,
    private readonly walk: Walk,
    private readonly options: RunOptions,
  ) {
    this.#neighbours = new DiskNeighbours(planned, { cwd: options.cwd, paths: walk.roots });
    this.#workspace = this.#neighbours.workspace;
    this.#locate = locatorIn(this.#workspace);
    this.#unplaced = [...walk.unreadable];
    for (const file of walk.files) this.#place(file);
    for (const manifest of this.#byPath.values()) manifest.obstacle = this.#obstacleTo(manifest);
  }

  get pending(): readonly Place[] {
    return [...this.#byPath.values()];
  }

  /** Takes a file's final report, and gives the manifests that were waiting for that file alone. */
  record(report: FileReport, file: string): Manifest[] {
    const { manifests = [], project } = this.#governing.get(file) ?? {};
    return [...manifests].filter((manifest) => {
      const isBlocked = report.warnings.some(({ isBlocker }) => isBlocker);
      manifest.files.push({ path: file, project, counts: report.counts, isBlocked });
      if (report.outcome === "error") manifest.obstacle ??= `${report.path} failed`;
      if (report.outcome === "skipped") manifest.obstacle ??= `${report.path} was skipped`;
      return --manifest.waiting === 0;
    });
  }

  #place(file: FoundFile): void {
    const placement = this.#placementOf(file);
    if (!placement) return;
    if (placement instanceof ManifestError) return this.#refuse(file, placement);
    const { project } = placement;
    this.placed.push({ ...file, project });
    const plan = governorOf(file.plan);
    if (plan.to === undefined || plan.status) return;
    const manifests = new Set(placement.manifests.flatMap((named) => this.#manifestAt(named, plan) ?? []));
    for (const manifest of manifests) manifest.waiting++;
    if (manifests.size > 0) this.#governing.set(file.absolute, { manifests, project });
  }

  /** Nothing for a file that only a companion's extension brought in, and that turns out to be none. */
  #placementOf({ absolute, plan }: FoundFile): Placement | ManifestError | undefined {
    const placement = this.#locate(absolute, governorOf(plan).language);
    const companion = plan.following?.companion;
    if (!companion?.belongs || plan.to !== undefined || plan.extras.length > 0) return placement;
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

  #manifestAt(named: string, plan: LanguagePlan): Manifest | undefined {
    const known = this.#byPath.get(named);
    if (known) return known;
    const original = this.#workspace.original(named);
    if (!original) return undefined;
    const absolute = fs.realpathSync.native(named);
    const shown = relativePath(this.options.cwd, absolute);
    const manifest = this.#byPath.get(absolute) ?? {
      absolute,
      path: shown,
      named,
      plan,
      original,
      files: [],
      waiting: 0,
    };
    this.#byPath.set(absolute, manifest);
    return manifest;
  }

  #obstacleTo(manifest: Manifest): string | undefined {
    if (!this.walk.covers(manifest.absolute)) return "it is ignored or outside the given paths";
    const folder = path.dirname(manifest.named);
    const unplaced = this.#unplaced.find(({ absolute }) => isWithin(folder, absolute));
    if (unplaced) return `${unplaced.path} was not migrated`;
    const missed = this.#missedUnder(folder, manifest);
    return missed && `${missed.path} was left out`;
  }

  /** A file that a manifest governs and the run does not see, for a pattern or for the choice of paths. */
  #missedUnder(folder: string, { named, plan }: Manifest): Place | undefined {
    const sawAll = this.options.ignorePatterns.length === 0 && this.walk.roots.some((root) => isWithin(root, folder));
    if (sawAll) return undefined;
    const governed = this.planned.plan.filter((entry) => governorOf(entry) === plan);
    const everything = new Walk(governed, { ...this.options, paths: [folder], ignorePatterns: [] });
    return everything.files.find((file) => {
      if (this.#governing.has(file.absolute)) return false;
      const placement = this.#placementOf(file);
      return !(placement instanceof ManifestError) && placement?.manifests.includes(named);
    });
  }
}

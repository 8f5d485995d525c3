// Puts a file among those that `include` joins it with.
import path from "node:path";
import { unlessFaulty } from "../../../engine/errors.js";
import { cached, oncePer } from "../../../engine/maps.js";
import type { Neighbours } from "../../../engine/surroundings.js";
import { PROJECT_NAMES } from "../manifests/project-file.js";
import { entryAt, readToml } from "../manifests/toml.js";
import type { Tree } from "../nodes.js";
import { Bindings } from "./bindings.js";
import { Module } from "./modules.js";
import type { Outline } from "./outline.js";

/** For each outline of a file, the modules that it is a part of: several, if the file is included more than once. */
export type Placements = ReadonlyMap<Outline, readonly Module[]>;

/** More than real code has, and it keeps files that include each other from making modules without end. */
const MAX_PLACEMENTS = 8;

export function placementsOf(file: string, outline: Outline, neighbours: Neighbours | undefined): Placements {
  const files = neighbours && projectFilesOf(neighbours);
  const own = neighbours?.absolute(file) ?? file;
  const home = files?.packageAround(path.dirname(own));
  const placements = new Map<Outline, Module[]>();

  function load(root: string): Module {
    const main = new Module((name) => (name === home?.name ? homeMain().children.get(name) : undefined));
    const pending: [string, Outline | undefined, Module][] = [[root, outlineOf(root), main]];
    for (const [at, part, module] of pending) {
      const known = (part && placements.get(part)) ?? [];
      if (!part) module.doubt ??= `the included file ${path.basename(at)} cannot be read`;
      if (!part || known.includes(module) || known.length >= MAX_PLACEMENTS) continue;
      placements.set(part, [...known, module]);
      module.parts.push({ file: at, outline: part });
      for (const inner of part.modules) pending.push([at, inner, module.child(inner.header?.name ?? "")]);
      for (const relative of part.includes) {
        const included = relative && path.resolve(path.dirname(at), relative);
        if (included) pending.push([included, outlineOf(included), module]);
        else module.doubt ??= `${path.basename(at)} includes a file whose name is computed`;
      }
    }
    return main;
  }
  const outlineOf = (at: string): Outline | undefined => (at === own ? outline : files?.outlineOf(at));
  let loaded: Module | undefined;
  const homeMain = (): Module => (loaded ??= load(home?.entry ?? own));

  const isInPackage = home !== undefined && own.startsWith(path.dirname(home.entry) + path.sep);
  if (isInPackage) homeMain();
  if (!placements.has(outline)) load(files?.rootOf(own) ?? own);
  if (!placements.has(outline)) load(own);
  const main = placements.get(outline)?.[0];
  if (isInPackage && main && !main.parent && main !== loaded) {
    main.doubt ??= `cannot tell which module of ${home.name} includes this file`;
  }
  return placements;
}

const projectFilesOf = oncePer((neighbours: Neighbours) => new ProjectFiles(neighbours));

interface Package {
  readonly name: string;
  readonly entry: string;
}

/** Reads each file and folder once in a run. A broken file is reported when its own turn comes. */
class ProjectFiles {
  constructor(private readonly neighbours: Neighbours) {}

  readonly outlineOf = cached((file): Outline | undefined => {
    const source = this.neighbours.read(file);
    const tree = source && file.endsWith(".jl") ? (this.neighbours.parse(source) as Tree | undefined) : undefined;
    return tree && unlessFaulty(() => new Bindings(tree).outline);
  });

  /** That of the nearest project file with a name. */
  readonly packageAround = cached((folder): Package | undefined => {
    const source = PROJECT_NAMES.map((name) => this.neighbours.read(path.join(folder, name))).find(Boolean);
    const name = source && unlessFaulty(() => entryAt(readToml(source.text), ["name"])?.string);
    if (name) return { name, entry: path.join(folder, "src", `${name}.jl`) };
    return path.dirname(folder) === folder ? undefined : this.packageAround(path.dirname(folder));
  });

  /** Follows the includers of a file to the one that nothing includes. */
  rootOf(file: string): string {
    const chain = new Set([file]);
    let root = file;
    for (root of chain) chain.add(this.#includerOf(root) ?? root);
    return root;
  }

  /** Looks in the file's folder, and in those above it for as long as they hold Julia files of the same project. */
  #includerOf(file: string): string | undefined {
    for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
      const includer = this.#includersIn(folder).get(file);
      const names = this.neighbours.entries(folder).map(({ name }) => name);
      const goesOn = this.packageAround(folder) !== undefined || names.some((name) => name.endsWith(".jl"));
      const isTop = path.dirname(folder) === folder || PROJECT_NAMES.some((name) => names.includes(name));
      if (includer || isTop || !goesOn) return includer;
    }
  }

  readonly #includersIn = cached((folder): ReadonlyMap<string, string> => {
    const includers = new Map<string, string>();
    for (const { name } of this.neighbours.entries(folder)) {
      const file = path.join(folder, name);
      if (!name.endsWith(".jl") || !this.neighbours.workspace.mentions(file, "include")) continue;
      const outlines = [this.outlineOf(file) ?? []].flat();
      for (const { modules, includes } of outlines) {
        outlines.push(...modules);
        for (const relative of includes) if (relative) includers.set(path.resolve(folder, relative), file);
      }
    }
    return includers;
  });
}

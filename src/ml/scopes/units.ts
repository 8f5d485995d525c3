// The modules that are the project's other files.
import path from "node:path";
import type { Source } from "../../engine/definitions.js";
import { cached, oncePer, remembered } from "../../engine/maps.js";
import type { Neighbours } from "../../engine/surroundings.js";
import { moduleNameOf } from "../files.js";
import { type Group, type Layout, layoutUnder } from "./layout.js";
import { ABSENT, type Contents, type Entity, found, type Lookup, opaque } from "./lookup.js";
import { implementedBy, isStandardModule } from "./outside.js";

/** A parsed file of OCaml or Reason. */
export interface Exporter extends Source {
  /** Nothing if it does not parse. */
  readonly exports: Contents | undefined;
}

interface Known {
  readonly layouts: Map<string, Layout>;
  readonly files: Map<string, Entity>;
  /** Of the texts that `files` have read. */
  length: number;
}

/** A tree is far larger than its text. Files come in path order, so those read long ago are seldom asked again. */
const MAX_KEPT_LENGTH = 3_000_000;

const knownTo = oncePer<Neighbours, Known>(() => ({ layouts: new Map(), files: new Map(), length: 0 }));

/** No build puts these on the path of the code outside them. */
const LEAF_FOLDER = /^(?:tests?|testsuite|lib_test|examples?|samples?|demos?|bench(?:marks?|s)?|docs?|manual)$/i;
/** Only these bring in names that a file does not spell. */
const BRINGS_NAMES = /\binclude\b|\bderiving|%%/;

/** Gives the project's modules by name, as one of its files sees them. */
export function unitsAround(file: string, root: string, neighbours: Neighbours): (name: string) => Lookup {
  const known = knownTo(neighbours);
  const layoutAt = (folder: string): Layout => remembered(known.layouts, folder, () => layoutUnder(folder, neighbours));
  function entityOf(unit: string): Entity {
    if (known.length > MAX_KEPT_LENGTH) {
      known.files.clear();
      known.length = 0;
    }
    return remembered(known.files, unit, () =>
      fileEntity(unit, neighbours, ({ text }) => (known.length += text.length)),
    );
  }
  const folder = path.dirname(file);

  function unitIn({ units, folder: home }: Group, name: string): Entity {
    const unit = units.get(name);
    if (unit !== undefined && !unit.endsWith(".mlpack")) return entityOf(unit);
    const find = (namespace: string, member: string): Lookup => {
      const inner = namespace === "module" ? units.get(member) : undefined;
      return inner === undefined ? ABSENT : found(entityOf(inner));
    };
    return { origin: { kind: "project", file: unit ?? path.join(home, "dune") }, contents: () => ({ find }) };
  }

  /** A standard module's interface that nothing beside it implements is kept for reference. */
  function isCopiedInterface({ units }: Group, name: string): boolean {
    const unit = units.get(name);
    if (!unit?.endsWith(".mli") || !isStandardModule(name)) return false;
    return neighbours.entries(path.dirname(unit)).filter((entry) => moduleNameOf(entry.name) === name).length === 1;
  }

  function search(name: string): Lookup {
    const { groupAt, holders } = layoutAt(root);
    // The walk of the project passes some folders by, such as those that begin with `_`.
    const own = groupAt.get(folder) ?? (layoutAt(folder).groupAt.get(folder) as Group);
    const isItself = name === moduleNameOf(file);
    if (own.units.has(name) && !isItself) return found(unitIn(own, name));
    const from = own.listed?.has(moduleNameOf(file)) === false ? { ...own, isDune: false } : own;
    const others = (holders.get(name) ?? [])
      .filter((group) => group !== own && sees(from, group, name) && !isCopiedInterface(group, name))
      .map((group) => ({ group, distance: distanceBetween(own.folder, group.folder) }))
      .sort((a, b) => a.distance - b.distance);
    const [nearest, second] = others;
    if (nearest && nearest.distance !== second?.distance && !isStandardModule(name) && !isItself) {
      return found(unitIn(nearest.group, name));
    }
    const reason = `a file of the project defines ${name}`;
    return { doubts: others.map(({ group }) => ({ reason, entity: unitIn(group, name), isLikely: true })) };
  }

  return cached(search);
}

/** What the interface beside an implementation declares. */
export function interfaceOf(file: string, neighbours: Neighbours): Contents | undefined {
  const folder = path.dirname(file);
  const own = neighbours
    .entries(folder)
    .find(({ name }) => /\.(?:ml|re)i$/.test(name) && moduleNameOf(name) === moduleNameOf(file));
  return own && fileEntity(path.join(folder, own.name), neighbours).contents();
}

function sees(from: Group, other: Group, name: string): boolean {
  const isPrivate = other.isDune && isStandardModule(name);
  if ((from.isDune || isPrivate) && !other.isUnwrapped && !other.wrappers.includes(name)) return false;
  return !steps(from.folder, other.folder).some((step) => LEAF_FOLDER.test(step));
}

const steps = (from: string, to: string): string[] => path.relative(from, to).split(path.sep);

/** How far up the way leads. */
function distanceBetween(from: string, to: string): number {
  return steps(from, to).filter((step) => step === "..").length;
}

function fileEntity(file: string, neighbours: Neighbours, onRead?: (source: Source) => void): Entity {
  const unreadable = opaque(`${path.basename(file)} cannot be read`);
  let source: Source | undefined;
  let bringsNames: boolean | undefined;
  let exports: Contents | undefined;
  const contents: Contents = {
    find(namespace, name) {
      if (!source && (source = neighbours.read(file))) onRead?.(source);
      if (!source) return unreadable.find(namespace, name);
      // Reason spells some operators otherwise, and writes `method` for `method_`.
      const isSpelled = source.text.includes(name.replace(/_$/, "")) || /^(?:\W|not$)/.test(name);
      if (!isSpelled && !(bringsNames ??= BRINGS_NAMES.test(source.text))) return ABSENT;
      exports ??= exportsOf(neighbours.parse(source)) ?? unreadable;
      return exports.find(namespace, name);
    },
  };
  let implementation: Contents | undefined;
  const whole = /\.(?:ml|re)i$/.test(file)
    ? implementedBy(contents, () => (implementation ??= fileEntity(file.slice(0, -1), neighbours, onRead).contents()))
    : contents;
  return { origin: { kind: "project", file }, contents: () => whole };
}

function exportsOf(parsed: Source | Exporter | undefined): Contents | undefined {
  return parsed && "exports" in parsed ? parsed.exports : undefined;
}

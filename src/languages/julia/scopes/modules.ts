// What a global name means in a module, whichever files make that module up.
import { remembered } from "../../../engine/maps.js";
import { isCoreExport, isInBase } from "./base-names.js";
import { type Meaning, outside, unknown } from "./meaning.js";
import type { Outline } from "./outline.js";
import type { ImportedPath } from "./paths.js";

/** A meaning, and for a module of the project or an alias, the way to what lies in it. */
export interface Entity {
  readonly meaning: Meaning;
  readonly module?: Module;
  readonly aliased?: () => Entity | undefined;
}

/** Gives the project's own package of a name. */
export type Packages = (name: string) => Module | undefined;

const ROOTS = ["Base", "Core"];
/** Far above any real chain of imports, and within the call stack. */
const MAX_STEPS = 200;

export class Module {
  readonly parts: { readonly file: string; readonly outline: Outline }[] = [];
  readonly children = new Map<string, Module>();
  /** Why it may have names that are not in its parts. */
  doubt: string | undefined;
  readonly #known = new Map<string, Entity | undefined>();
  /** Shared by a program's modules. */
  readonly #search: { depth: number };

  /** `Main` has no parent. */
  constructor(
    private readonly packages: Packages,
    readonly path: readonly string[] = [],
    readonly parent?: Module,
  ) {
    this.#search = parent ? parent.#search : { depth: 0 };
  }

  /** Modules of one name, as in the branches of an `if`, count as one. */
  child(name: string): Module {
    return remembered(this.children, name, () => new Module(this.packages, [...this.path, name], this));
  }

  /** Nothing if the path goes on into the fields of a value. */
  resolve([head = "", ...rest]: readonly string[]): Entity | undefined {
    return within(this.#find(head, rest.length > 0), rest);
  }

  resolveImport({ dots, names: [head = "", ...rest] }: ImportedPath): Entity | undefined {
    if (dots === 0)
      return within(head === "Main" ? this.#main : (entityOf(this.packages(head)) ?? external(head)), rest);
    const start = dots === 1 ? this : this.parent;
    const found =
      dots > 2 ? start?.resolveImport({ dots: dots - 1, names: [head] }) : start && start.#find(head, false);
    const isSeen = found && !(found.meaning.kind === "outside" && found.meaning.isUndeclared);
    const reason = `no file in sight defines ${".".repeat(dots)}${head}`;
    return within(isSeen ? found : { meaning: unknown(reason, outside(head)) }, rest);
  }

  /** Whether a `using` or an `import` of its own lists a name. */
  imports(name: string): boolean {
    return this.parts.some(({ outline }) => outline.imports.has(name));
  }

  get #main(): Entity {
    return this.parent ? this.parent.#main : { meaning: outside("Main"), module: this };
  }

  #find(name: string, isQualifier: boolean): Entity {
    const found = this.#guarded(name, () => this.#own(name) ?? this.#used(name));
    const entity = found ?? this.#unseen(name, isQualifier);
    const isGenerated = this.parts.some(({ outline }) => outline.generated.has(name));
    const doubt = isGenerated ? `an @eval may define ${name}` : this.doubt;
    const isSure = doubt === undefined || ROOTS.includes(name) || this.#guarded(` ${name}`, () => this.#own(name));
    if (isSure) return entity;
    const isPartlySeen = !isGenerated && entity.meaning.kind !== "unknown";
    return { meaning: { ...unknown(doubt, entity.meaning), ...(isPartlySeen && { isPartlySeen }) } };
  }

  /** Remembers an answer. A search that comes back to itself finds nothing there. */
  #guarded(key: string, search: () => Entity | undefined): Entity | undefined {
    if (this.#known.has(key)) return this.#known.get(key);
    if (this.#search.depth >= MAX_STEPS) return { meaning: unknown("its imports lead through too many modules") };
    this.#known.set(key, undefined);
    this.#search.depth++;
    const found = search();
    this.#search.depth--;
    // What failed inside another search may only have met that one.
    if (found || this.#search.depth === 0) this.#known.set(key, found);
    else this.#known.delete(key);
    return found;
  }

  /** An import comes first, since a definition of its name adds a method. */
  #own(name: string): Entity | undefined {
    const child = entityOf(this.children.get(name));
    if (child) return child;
    const imported = this.parts.find(({ outline }) => outline.imports.has(name))?.outline.imports.get(name);
    if (imported) return this.resolveImport(imported);
    for (const { file, outline } of this.parts) {
      const { at, isMethod, aliasOf } = outline.definitions.get(name) ?? {};
      if (!at || (isMethod && /^[A-Z]/.test(name) && isInBase(name))) continue;
      const aliased = aliasOf && (() => this.#guarded(`=${name}`, () => followed(this.resolve(aliasOf))));
      return { meaning: { kind: "project", file, at, path: [...this.path, name] }, aliased };
    }
    if (name === "Main") return this.#main;
    return name === this.path.at(-1) ? entityOf(this) : undefined;
  }

  /** Julia refuses a name that two modules export as different things, so the first that is sure to has it. */
  #used(name: string): Entity | undefined {
    const exporter = this.#usings.modules.find(({ parts }) => parts.some(({ outline }) => outline.exports.has(name)));
    if (exporter) return exporter.#find(name, false);
    if (ROOTS.includes(name)) return external(name);
    return isInBase(name) ? external("Base", name) : undefined;
  }

  #unseen(name: string, isQualifier: boolean): Entity {
    const undeclared: Meaning = { ...outside(name), isUndeclared: true };
    const { foreign } = this.#usings;
    const candidates = foreign.map(({ meaning }) => memberOf(meaning, name) ?? meaning);
    const [only = undeclared] = candidates;
    if (this.parts.some(({ outline }) => outline.handed.has(name))) {
      return { meaning: unknown(`a macro may define ${name}`, ...candidates, undeclared) };
    }
    if (candidates.length === 0 || (candidates.length === 1 && !isQualifier)) return { meaning: only };
    const reason = `${foreign.map((each) => each.name).join(" or ")} may export ${name}`;
    return {
      meaning: { ...unknown(reason, ...candidates, ...(isQualifier ? [undeclared] : [])), isBetweenUsings: true },
    };
  }

  #knownUsings: Usings | undefined;

  /** With what they reexport. */
  get #usings(): Usings {
    if (this.#knownUsings) return this.#knownUsings;
    // The path of one `using` may be an export of one before it.
    const usings: Usings = (this.#knownUsings = { modules: [], foreign: [] });
    const seen = new Set<Module | string>([this, ...ROOTS]);
    const pending: Module[] = [this];
    for (const user of pending) {
      for (const using of user.parts.flatMap(({ outline }) => outline.usings)) {
        const used = user === this || using.isReexported ? followed(user.resolveImport(using)) : undefined;
        const name = used?.meaning.kind === "outside" ? used.meaning.path.join(".") : using.names.join(".");
        if (!used || seen.has(used.module ?? name)) continue;
        seen.add(used.module ?? name);
        if (used.module) [usings.modules, pending].forEach((list) => list.push(used.module as Module));
        else usings.foreign.push({ name, meaning: used.meaning });
      }
    }
    return usings;
  }
}

interface Usings {
  readonly modules: Module[];
  /** Those whose exports cannot be read. */
  readonly foreign: { readonly name: string; readonly meaning: Meaning }[];
}

const external = (...path: string[]): Entity => ({ meaning: outside(...path) });
const followed = (entity: Entity | undefined): Entity | undefined => (entity?.aliased ? entity.aliased() : entity);

function entityOf(module: Module | undefined): Entity | undefined {
  const [part] = module?.parts ?? [];
  const at = part?.outline.header?.at;
  return module && part && at && { meaning: { kind: "project", file: part.file, at, path: module.path }, module };
}

function within(owner: Entity, names: readonly string[]): Entity | undefined {
  let entity: Entity | undefined = owner;
  for (const name of names) {
    entity = followed(entity);
    const meaning: Meaning | undefined = entity && !entity.module ? memberOf(entity.meaning, name) : undefined;
    entity = meaning ? { meaning } : entity?.module?.resolve([name]);
  }
  return entity;
}

function memberOf(owner: Meaning, name: string): Meaning | undefined {
  if (owner.kind === "unknown")
    return { ...owner, ...unknown(owner.reason, ...owner.candidates.flatMap((c) => memberOf(c, name) ?? [])) };
  if (owner.kind !== "outside") return undefined;
  // A module holds itself, which is how `using A: A` gets it.
  if (owner.path.length === 1 && owner.path[0] === name && !owner.isUndeclared) return owner;
  const isShared = owner.path.length === 1 && owner.path[0] === "Core" && isCoreExport(name);
  return { ...owner, path: [...(isShared ? ["Base"] : owner.path), name] };
}

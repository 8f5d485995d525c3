import type { Span } from "../../../engine/edits.js";
import type { Neighbours } from "../../../engine/surroundings.js";
import type { Node, Tree } from "../nodes.js";
import { Bindings } from "./bindings.js";
import { type Meaning, unknown } from "./meaning.js";
import type { Entity, Module } from "./modules.js";
import { importedPath, nameIn, pathOf } from "./paths.js";
import { type Placements, placementsOf } from "./program.js";

/** What the names of one file refer to. Other files are read only once a global is asked for. */
export class Scopes {
  readonly #bindings: Bindings;
  #placements: Placements | undefined;

  constructor(
    private readonly file: Tree,
    private readonly neighbours: Neighbours | undefined,
  ) {
    this.#bindings = new Bindings(file);
  }

  /**
   * For a name, an operator, a macro's name, a string's prefix, a path with dots, and a path or a name in an import or
   * export list. The last name of a path stands for the path. Nothing for any other node, or for the field of a value.
   */
  resolve(node: Node): Meaning | undefined {
    const { kind, parent } = node;
    if (kind === "ImportPath" || parent?.kind === "ImportPath" || parent?.kind === "Alias") return this.#imported(node);
    if (kind === "ListedName") return this.resolvePath([nameIn(node)], node);
    if (parent?.kind === "Field" && parent.start !== node.start) return this.resolve(parent);
    const isSuffix = kind === "Affix" && parent?.start !== node.start;
    const path = isSuffix || this.#bindings.labels.has(node) ? undefined : pathOf(node);
    return path && this.resolvePath(path.names, path.head);
  }

  /** What a path would mean if it were written in the place of a node. */
  resolvePath(names: readonly string[], place: Node): Meaning | undefined {
    const scope = this.#bindings.scopeOf(place);
    const at = scope.find(names[0] ?? "");
    if (at) return names.length === 1 ? { kind: "local", at } : undefined;
    const meaning = this.#inModules(place, (module) => module.resolve(names));
    return meaning && scope.isData ? unknown("it is quoted code, which may run in any module", meaning) : meaning;
  }

  /** Where this file binds a name, if it does. No other file is read. */
  bindingOf(name: Node): Span | undefined {
    const scope = this.#bindings.scopeOf(name);
    return scope.find(nameIn(name)) ?? scope.module.definitions.get(nameIn(name))?.at;
  }

  /** Whether a `using` or an `import` lists a name for the module of a node. */
  isImported(name: string, place: Node): boolean {
    return this.#modulesAt(place).some((module) => module.imports(name));
  }

  #modulesAt(place: Node): readonly Module[] {
    this.#placements ??= placementsOf(this.file.path, this.#bindings.outline, this.neighbours);
    return this.#placements.get(this.#bindings.scopeOf(place).module) ?? [];
  }

  #imported(node: Node): Meaning | undefined {
    const parent = node.parent as Node;
    const written = parent.kind === "Alias" ? (parent.children[0] as Node) : node.kind === "ImportPath" ? node : parent;
    const path = importedPath(written, node);
    return path && this.#inModules(node, (module) => module.resolveImport(path));
  }

  #inModules(place: Node, search: (module: Module) => Entity | undefined): Meaning | undefined {
    const found = this.#modulesAt(place).flatMap((module) => search(module)?.meaning ?? []);
    const distinct = [...new Map(found.map((meaning) => [JSON.stringify(meaning), meaning])).values()];
    return distinct.length > 1 ? unknown("several modules include this file", ...distinct) : distinct[0];
  }
}

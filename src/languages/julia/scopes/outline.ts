import type { Span } from "../../../engine/edits.js";
import { calledName, type Node } from "../nodes.js";
import { type ImportedPath, importedPath, nameIn, sourceOf } from "./paths.js";

export interface Definition {
  readonly at: Span;
  /** It only adds a method, if the name is a type of Base. */
  readonly isMethod?: boolean;
  /** The `A.B` of `const C = A.B`. */
  readonly aliasOf?: readonly string[];
}

/** What one file adds to one module. It holds no node, so that a run can keep it for all of a project's files. */
export class Outline {
  readonly definitions = new Map<string, Definition>();
  /** The names that an `@eval` in a loop may define. */
  readonly generated = new Set<string>();
  /** The bare names that macros are given at the top level, and so may define. */
  readonly handed = new Set<string>();
  readonly imports = new Map<string, ImportedPath>();
  /** The modules whose exports it uses. */
  readonly usings: (ImportedPath & { readonly isReexported: boolean })[] = [];
  readonly exports = new Set<string>();
  /** From the file's folder. Nothing stands for a computed path. */
  readonly includes: (string | undefined)[] = [];
  readonly modules: Outline[] = [];

  /** The top level of a file has no header. */
  constructor(readonly header?: { readonly name: string; readonly at: Span }) {}

  define(name: string, definition: Definition): void {
    const known = this.definitions.get(name);
    if (!known || definition.at.start < known.at.start) this.definitions.set(name, definition);
  }

  /** Reads a `Using` or an `Import`. */
  addImports(statement: Node): void {
    const source = sourceOf(statement);
    const isReexported = calledName(statement.parent) === "@reexport";
    for (const item of statement.children.filter((child) => child !== source)) {
      const [original = item, alias] = item.kind === "Alias" ? item.children : [];
      const path = importedPath(original);
      const name = alias ? nameIn(alias) : path?.names.at(-1);
      if (!path || !name) continue;
      // `using .A` only makes use of a name that the module has.
      if (path.dots !== 1 || path.names.length > 1 || alias) this.imports.set(name, path);
      if (isReexported) this.exports.add(name);
      if (statement.kind === "Using" && !source) this.usings.push({ ...path, isReexported });
    }
  }
}

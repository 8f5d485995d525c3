import type { Span } from "../../../engine/edits.js";
import type { Definition, Outline } from "./outline.js";

/** How a name in a pattern is bound. A "method" is assigned by a function's definition. */
export type Binding = "assigned" | "method" | "declared" | "global";

export class Scope {
  /** Where the `$` in quoted code leads. */
  unquoted: Scope | undefined;
  /** It lies in code that is only data here, and may run in any module. */
  isData: boolean;
  #names: Map<string, { readonly binding: Binding; readonly at: Span }> | undefined;

  /** Without a parent, it is the top level of its module. */
  constructor(
    readonly module: Outline,
    readonly parent?: Scope,
  ) {
    this.unquoted = parent?.unquoted;
    this.isData = parent?.isData ?? false;
  }

  inner(): Scope {
    return new Scope(this.module, this);
  }

  bind(name: string, binding: Binding, definition: Definition): void {
    if ((!this.parent && binding !== "declared") || (binding === "global" && !this.isData)) {
      this.module.define(name, { ...definition, isMethod: binding === "method" });
    }
    if (!this.parent) return;
    this.#names ??= new Map();
    const known = this.#names.get(name);
    if (!known || (isImplicit(known.binding) && !isImplicit(binding)))
      this.#names.set(name, { binding, at: definition.at });
  }

  /** An assignment makes a variable only if no scope around it has one of that name. Nothing for a global. */
  find(name: string): Span | undefined {
    let outermost = this.#names?.get(name);
    for (let scope = this.parent; scope && (!outermost || isImplicit(outermost.binding)); scope = scope.parent) {
      outermost = scope.#names?.get(name) ?? outermost;
    }
    return outermost?.binding === "global" ? undefined : outermost?.at;
  }
}

const isImplicit = (binding: Binding): boolean => binding === "assigned" || binding === "method";

import { STANDARD_MODULES } from "./removed.js";
import { mayHide } from "./shadows.js";
import type { Shadow } from "../../../ml/manifests/project.js";

/** What a module's path stands for. */
export interface Module {
  /** As written, with aliases followed. */
  readonly path: readonly string[];
  /** The module of the standard library that it is, or would be but for the doubt. */
  readonly standard?: string;
  readonly doubt?: string;
  /** The project defines it, so it is surely not the standard one. */
  readonly isOwn?: boolean;
}

/** A module that is given a name, or without one is opened. */
export interface Declaration {
  readonly name?: string;
  readonly module: Module;
  /** It is opened by a compiler flag. */
  readonly isFlag?: boolean;
}

/** Stands in a path for the file itself, whose modules and functor parameters may hold any name that it defines. */
export const THIS_FILE = "a module of this file";

const LABELLED = ["Array", "Bytes", "List", "String"];
const SUBMODULES = /^(?:Scanf\.Scanning|Obj\.Closure|Ephemeron\.(?:K[12n]|GenHashTable))$/;

/** The modules in view at one place of a file. */
export class Scope {
  constructor(
    readonly shadows: readonly Shadow[],
    private readonly declaration?: Declaration,
    private readonly outer?: Scope,
  ) {}

  with(declaration: Declaration): Scope {
    return new Scope(this.shadows, declaration, this);
  }

  /** The innermost comes first. */
  *opens(): Generator<Declaration> {
    for (const declaration of this.#declarations()) if (declaration.name === undefined) yield declaration;
  }

  declares(name: string): boolean {
    return [...this.#declarations()].some((declaration) => declaration.name === name);
  }

  resolve([head = "", ...rest]: readonly string[]): Module {
    return rest.reduce(memberOf, this.#lookUp(head));
  }

  /** Whether a name surely stands for a standard module. */
  means(path: string, standard: string): boolean {
    const module = this.resolve(path.split("."));
    return module.standard === standard && module.doubt === undefined;
  }

  #lookUp(name: string): Module {
    const plain = { path: [name], standard: STANDARD_MODULES.has(name) ? name : undefined };
    for (const { name: declared, module, isFlag } of this.#declarations()) {
      if (declared === name) {
        if (module.standard === "Pervasives") return { ...module, standard: "Stdlib" };
        if (module.standard) return module;
        return { ...plain, path: module.path, doubt: `this file has its own ${name}`, isOwn: true };
      }
      if (declared !== undefined) continue;
      if (opensWith(module, name)) return memberOf(module, name);
      if (module.standard || !plain.standard) continue;
      if (isFlag && name !== "Stdlib") return { ...plain, doubt: `dune passes -open ${titleOf(module)}` };
      if (mayHide(module.path, name, this.shadows)) return { ...plain, doubt: `${titleOf(module)} is open` };
    }
    const isOwn = plain.standard !== undefined && this.shadows.some(({ module }) => module === name);
    return isOwn ? { ...plain, doubt: `a file of the project defines ${name}`, isOwn } : plain;
  }

  *#declarations(): Generator<Declaration> {
    let { declaration, outer } = this;
    while (declaration && outer) {
      yield declaration;
      ({ declaration, outer } = outer);
    }
  }
}

export function titleOf({ path }: Module): string {
  return path.join(".");
}

function opensWith({ standard }: Module, name: string): boolean {
  return standard === "StdLabels" ? LABELLED.includes(name) : SUBMODULES.test(`${standard}.${name}`);
}

function memberOf(module: Module, name: string): Module {
  const path = [...module.path, name];
  const { standard } = module;
  if (standard === undefined) return { path };
  if (standard === "Stdlib") return { ...module, path, standard: name };
  return { ...module, path, standard: standard === "StdLabels" ? `${name}Labels` : `${standard}.${name}` };
}

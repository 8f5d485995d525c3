// The resolver of OCaml and Reason. It works on demand: a question costs only the modules that its answer depends on.
import { addTo, remembered } from "../../engine/maps.js";
import {
  type Binder,
  type Declaration,
  type Declarations,
  type ModuleTerm,
  type Namespace,
  type Opening,
  type Reference,
  TOP_LEVEL,
} from "./declarations.js";
import {
  ABSENT,
  applied,
  type Contents,
  contentsOf,
  type Entity,
  firstOf,
  found,
  isAbsent,
  type Lookup,
  mapEntities,
  memoized,
  opaque,
  resultOf,
  settled,
  within,
} from "./lookup.js";
import type { Known, Meaning } from "./meaning.js";
import { ANY_NAME, implementedBy, outside, typeOf } from "./outside.js";
import { byInnerness, Visibility } from "./visibility.js";

const CIRCULAR = opaque("its modules are defined by each other, or nested too deeply");

/** What a file sees before it declares anything. */
export type Environment = (namespace: Namespace, name: string) => Lookup;

export class Scopes {
  /** Every `open` and `include`. */
  readonly openings: readonly Opening[];
  readonly #binders = new Map<string, Binder[]>();
  /** The binders of each body, by name. */
  readonly #members = new Map<number, Map<string, Binder[]>>();
  readonly #visibilities = new Map<readonly Binder[], Visibility<Binder>>();
  readonly #learnt = new Set<string | undefined>();
  readonly #openings: Visibility<Opening>;
  readonly #includes = new Map<number, Opening[]>();

  constructor(
    private readonly path: string,
    private readonly declarations: Declarations,
    private readonly environment: Environment,
    private readonly ownInterface: () => Contents | undefined = () => undefined,
  ) {
    const openings: Opening[] = [];
    for (const declaration of declarations.first) {
      if ("opens" in declaration) openings.push(declaration);
      else this.#bind(declaration);
    }
    this.openings = openings;
    this.#openings = new Visibility(openings);
    for (const opening of openings.sort(byInnerness).reverse()) {
      if (opening.body !== undefined) addTo(this.#includes, opening.body, opening);
    }
  }

  /** The reference need not be in the text: only the start of its first segment says where it stands. */
  resolve(reference: Reference): Meaning {
    return this.#meaningOf(this.#follow(reference), reference.path.map(({ name }) => name).join("."));
  }

  /** What a name would mean at an offset. */
  resolveAt(offset: number, namespace: Namespace, names: readonly string[]): Meaning {
    return this.resolve({ namespace, path: names.map((name) => ({ name, start: offset, end: offset })) });
  }

  /** What a module of this file holds under a name, or nothing if it surely has none such. */
  member(module: ModuleTerm, namespace: Namespace, name: string): Meaning | undefined {
    const lookup = this.#evaluate(module).find(namespace, name);
    return isAbsent(lookup) ? undefined : this.#meaningOf(lookup, name);
  }

  /** Whether a module or a module type may take names from outside the project. It spares a search for each. */
  reachesOutside(module: ModuleTerm): boolean {
    const { doubts, found } = this.#evaluate(module).find("value", ANY_NAME);
    return found !== undefined || doubts.some(({ entity }) => entity);
  }

  binders(namespace: Namespace): Binder[] {
    this.#learn(undefined);
    return [...this.#binders.values()].flat().filter((binder) => binder.namespace === namespace);
  }

  /** The `include`s of a structure or signature, the last first. */
  includesOf(body: number): readonly Opening[] {
    return this.#includes.get(body) ?? [];
  }

  /** What other files see. */
  get exports(): Contents {
    return this.#body(TOP_LEVEL);
  }

  #learn(name: string | undefined): void {
    if (this.#learnt.has(name)) return;
    this.#learnt.add(name);
    for (const binder of this.declarations.more?.(name) ?? []) if (!("opens" in binder)) this.#bind(binder);
  }

  #bind(binder: Binder): void {
    addTo(this.#binders, binder.name, binder);
    if (binder.body === undefined) return;
    const members = remembered(this.#members, binder.body, () => new Map<string, Binder[]>());
    addTo(members, binder.name, binder);
  }

  #meaningOf({ doubts, found }: Lookup, spelling: string): Meaning {
    if (found && doubts.length === 0) return this.#known(found);
    const entities = [...doubts.map(({ entity }) => entity), found];
    const unnamedRivalAt = doubts.findIndex(({ entity }) => !entity);
    return {
      kind: "unknown",
      reason: doubts[0]?.reason ?? `nothing in view declares ${spelling}`,
      candidates: entities.flatMap((entity) => (entity ? [this.#known(entity)] : [])),
      ...(unnamedRivalAt >= 0 && { unnamedRivalAt }),
    };
  }

  #known({ origin }: Entity): Known {
    if (origin.kind === "outside") return origin;
    const { owner, file, at } = origin;
    return owner === this && at ? { kind: "local", at } : { kind: "project", file, at };
  }

  #follow({ namespace, path }: Reference): Lookup {
    let lookup = ABSENT;
    for (const [index, { name, start, applications = 0 }] of path.entries()) {
      const own = index === path.length - 1 ? namespace : "module";
      lookup = index === 0 ? this.#inView(own, name, start) : within(lookup, (module) => memberOf(module, own, name));
      for (let count = 0; count < applications; count++) lookup = mapEntities(lookup, applied);
    }
    return settled(lookup);
  }

  #inView(namespace: Namespace, name: string, offset: number): Lookup {
    this.#learn(name);
    const binders = this.#binders.get(name) ?? [];
    const visibility = this.#visibilities.get(binders) ?? new Visibility(binders);
    if (binders.length > 0) this.#visibilities.set(binders, visibility);
    let binder: Binder | undefined;
    for (const each of visibility.at(offset)) {
      if (each.namespace !== namespace) continue;
      binder = each;
      break;
    }
    const lookup = firstOf(this.#search(binder, this.#openings.at(offset), namespace, name));
    const whole = lookup.found ? lookup : firstOf([lookup, this.environment(namespace, name)]);
    if (namespace !== "module") return whole;
    return whole.found ? presumed(whole) : firstOf([whole, found(outside([name]))]);
  }

  *#search(
    binder: Binder | undefined,
    openings: Iterable<Opening>,
    namespace: Namespace,
    name: string,
  ): Generator<Lookup> {
    for (const opening of openings) {
      if (binder && byInnerness(opening, binder) < 0) break;
      yield this.#contentsOf(opening).find(namespace, name);
    }
    if (!binder) return;
    yield found({
      origin: { kind: "project", file: this.path, at: binder.at, owner: this },
      contents: () => this.#contentsOf(binder),
    });
  }

  readonly #contentsOf = memoized((declaration: Declaration): Contents => {
    const term = "opens" in declaration ? declaration.opens() : declaration.definition?.();
    return term ? this.#evaluate(term) : opaque("an abstract module type decides what it holds");
  }, CIRCULAR);

  readonly #body = memoized(
    (start: number): Contents => ({
      find: guarded((namespace, name) => {
        this.#learn(name);
        const members = this.#members.get(start)?.get(name) ?? [];
        const last = members
          .filter((each) => each.namespace === namespace)
          .sort(byInnerness)
          .at(-1);
        return firstOf(this.#search(last, this.includesOf(start), namespace, name));
      }),
    }),
    CIRCULAR,
  );

  readonly #evaluate = memoized((term: ModuleTerm): Contents => {
    switch (term.kind) {
      case "path": {
        const { reference } = term;
        const held = contentsOf(this.#follow(reference), `nothing in view declares ${reference.path.at(-1)?.name}`);
        if (reference.namespace !== "class") return held;
        // Whatever is unknown of a class, it holds only instance variables.
        return { find: (namespace, name) => (namespace === "value" ? held.find(namespace, name) : ABSENT) };
      }
      case "body":
        return this.#body(term.start);
      case "functor":
        return {
          find: () => ABSENT,
          apply: () => this.#evaluate(term.result),
          parameter: () => term.parameter && this.#evaluate(term.parameter),
        };
      case "parameter":
        return this.#evaluate(term.functor).parameter?.() ?? opaque("the functor's parameter is not known");
      case "member":
        return contentsOf(this.#evaluate(term.module).find("module", term.name), `nothing declares ${term.name}`);
      case "interface":
        return this.ownInterface() ?? opaque("the file has no interface");
      case "application":
        return resultOf(this.#evaluate(term.functor));
      case "constraint":
        return constrained(() => this.#evaluate(term.module), this.#evaluate(term.type));
      case "type of":
        return typeOf(this.#evaluate(term.module));
      case "without":
        return amended(this.#evaluate(term.type), term, () => ABSENT);
      case "with": {
        const redefined = ({ origin }: Entity): Entity => ({ origin, contents: () => this.#evaluate(term.definition) });
        return amended(this.#evaluate(term.type), term, (member) => mapEntities(member, redefined));
      }
      case "opaque":
        return opaque(term.reason);
    }
  }, CIRCULAR);
}

/** Remembers a search, and ends it where it leads back to itself, as in `module rec A : S = A`. */
function guarded(find: Contents["find"]): Contents["find"] {
  const search = memoized(
    (key: string) => find(...(key.split("\n") as [Namespace, string])),
    CIRCULAR.find("module", ""),
  );
  return (namespace, name) => search(`${namespace}\n${name}`);
}

/** A path into an outside module names a member, even one that the tables of the standard library lack. */
function memberOf({ origin, contents }: Entity, namespace: Namespace, name: string): Lookup {
  const lookup = contents().find(namespace, name);
  if (isAbsent(lookup) && origin.kind === "outside") return found(outside([...origin.path, name]));
  return settled(namespace === "module" && lookup.found ? presumed(lookup) : lookup);
}

/** Keeps only the doubts about a module for which there is a reason. */
function presumed({ doubts, found }: Lookup): Lookup {
  return { doubts: doubts.filter(({ isLikely }) => isLikely), found };
}

/** Where the type cannot say whether it has a name, the module still shows that it has not. */
function constrained(module: () => Contents, type: Contents): Contents {
  const implemented = implementedBy(type, module);
  return {
    parameter: () => type.parameter?.(),
    find: guarded((namespace, name) => {
      const declared = implemented.find(namespace, name);
      return !declared.found && !isAbsent(declared) && isAbsent(module().find(namespace, name)) ? ABSENT : declared;
    }),
    apply: () => resultOf(type),
  };
}

/** A module type with one member changed. */
function amended(
  type: Contents,
  member: Pick<Binder, "namespace" | "name">,
  change: (old: Lookup) => Lookup,
): Contents {
  return {
    find(namespace, name) {
      const lookup = type.find(namespace, name);
      return namespace === member.namespace && name === member.name ? change(lookup) : lookup;
    },
  };
}

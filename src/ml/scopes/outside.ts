// Modules that are not the project's. Those of OCaml's distribution are known member by member, others by name only.
import { standardAlias, standardHolds } from "../stdlib/members.js";
import { replacesStandardModule } from "../stdlib/other-libraries.js";
import type { Namespace } from "./declarations.js";
import { ABSENT, type Contents, contentsOf, type Entity, found, type Lookup, mapEntities } from "./lookup.js";

export function outside(written: readonly string[]): Entity {
  const path = standardAlias(written.join("."))?.split(".") ?? written;
  return { origin: { kind: "outside", path }, contents: () => contentsAt(path) };
}

/** Every outside module holds it, and no code can declare it. */
export const ANY_NAME = "any name";

const SEEDED_KEY = ["Stdlib", "Hashtbl", "SeededHashedType"];

export const STDLIB: Contents = contentsAt(["Stdlib"]);

export const isStandardModule = (name: string): boolean =>
  name === "Stdlib" || standardHolds("Stdlib", "module", name) === true;

function contentsAt(path: readonly string[]): Contents {
  const spelling = path.join(".");
  return {
    find(namespace: Namespace, name: string): Lookup {
      const holds = name === ANY_NAME || standardHolds(spelling, namespace, name);
      if (holds === false) return ABSENT;
      const entity = outside([...path, name]);
      if (holds) return found(entity);
      const isLikely = namespace === "module" && isStandardModule(name) && replacesStandardModule(path, name);
      return { doubts: [{ reason: `${spelling} is open`, entity, isLikely }] };
    },
    apply: () => outside([...path.slice(0, -1), `${path.at(-1)}()`]).contents(),
    parameter: () =>
      /^MakeSeeded/.test(path.at(-1) ?? "") && path[0] === "Stdlib" ? contentsAt(SEEDED_KEY) : undefined,
  };
}

/** `module type of`: the same names, which need not be the same values. */
export function typeOf(module: Contents): Contents {
  const declared = ({ origin, contents }: Entity): Entity => ({
    origin: origin.kind === "outside" ? { ...origin, isOnlyDeclared: true } : origin,
    contents: () => typeOf(contents()),
  });
  return {
    find: (namespace, name) => mapEntities(module.find(namespace, name), declared),
    apply: module.apply?.bind(module),
  };
}

/** A type's members, where a name that `module type of` declares is sure if the module has it from the same place. */
export function implementedBy(type: Contents, module: () => Contents): Contents {
  return {
    ...type,
    find(namespace, name) {
      const defined = (): Lookup => module().find(namespace, name);
      return mapEntities(type.find(namespace, name), (entity) => {
        const { origin, contents } = entity;
        if (namespace === "module") {
          const inner = (): Contents => contentsOf(defined(), `nothing defines ${name}`);
          return { origin, contents: () => implementedBy(contents(), inner) };
        }
        if (origin.kind !== "outside" || !origin.isOnlyDeclared) return entity;
        const { doubts, found } = defined();
        const isSame =
          doubts.length === 0 && found?.origin.kind === "outside" && found.origin.path.join() === origin.path.join();
        return isSame ? found : entity;
      });
    },
  };
}

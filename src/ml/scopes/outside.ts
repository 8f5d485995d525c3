// Modules that are not the project's. Those of OCaml's distribution are known member by member, others by name only.
import { standardAlias, standardHolds } from "../stdlib/members.js";
import { replacesStandardModule } from "../stdlib/other-libraries.js";
import type { Namespace } from "./declarations.js";
import { ABSENT, type Contents, type Entity, found, type Lookup, mapEntities } from "./lookup.js";

export function outside(written: readonly string[]): Entity {
  const path = standardAlias(written.join("."))?.split(".") ?? written;
  return { origin: { kind: "outside", path }, contents: () => contentsAt(path) };
}

export const STDLIB: Contents = contentsAt(["Stdlib"]);

export const isStandardModule = (name: string): boolean =>
  name === "Stdlib" || standardHolds("Stdlib", "module", name) === true;

function contentsAt(path: readonly string[]): Contents {
  const spelling = path.join(".");
  return {
    find(namespace: Namespace, name: string): Lookup {
      const holds = standardHolds(spelling, namespace, name);
      if (holds === false) return ABSENT;
      const entity = outside([...path, name]);
      if (holds) return found(entity);
      const isLikely = namespace === "module" && isStandardModule(name) && replacesStandardModule(path, name);
      return { doubts: [{ reason: `${spelling} is open`, entity, isLikely }] };
    },
    apply: () => outside([...path.slice(0, -1), `${path.at(-1)}()`]).contents(),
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

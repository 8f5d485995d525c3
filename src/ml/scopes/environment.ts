import { oncePer } from "../../engine/maps.js";
import { unlessUnreadable } from "../../engine/project.js";
import type { Neighbours, Surroundings } from "../../engine/surroundings.js";
import { moduleNameOf } from "../files.js";
import { locator } from "../manifests/locator.js";
import type { OcamlProject } from "../manifests/project.js";
import { PREDEFINED_TYPES } from "../stdlib/members.js";
import type { Namespace } from "./declarations.js";
import { type Contents, contentsOf, firstOf, found, type Lookup, memoized, opaque, settled, within } from "./lookup.js";
import { isStandardModule, outside, STDLIB } from "./outside.js";
import type { Environment } from "./scopes.js";
import { unitsAround } from "./units.js";

/** The modules that the build opens, then the project's own, then the standard library. */
export function environmentOf(file: string, surroundings: Surroundings<OcamlProject>): Environment {
  const { neighbours } = surroundings;
  const project = projectOf(file, surroundings);
  const unitNamed = project && neighbours && unitsAround(neighbours.absolute(file), project.root, neighbours);
  const opens = (project?.opens ?? []).filter((path) => path !== moduleNameOf(file));

  function* places(count: number, namespace: Namespace, name: string): Generator<Lookup> {
    if (project?.flagsInDoubt !== undefined && count === opens.length) {
      const isLikely = namespace === "module" && isStandardModule(name);
      yield { doubts: [{ reason: `${project.flagsInDoubt}, so the build may open any module`, isLikely }] };
    }
    for (let index = count - 1; index >= 0; index--) yield opened(index).find(namespace, name);
    if (namespace === "module" && unitNamed) yield unitNamed(name);
    yield STDLIB.find(namespace, name);
    if (namespace === "type" ? PREDEFINED_TYPES.has(name) : name === "Stdlib") yield found(outside([name]));
  }

  const opened = memoized((index: number): Contents => {
    const [head = "", ...rest] = (opens[index] ?? "").split(".");
    let module = found(firstOf(places(index, "module", head)).found ?? outside([head]));
    for (const name of rest) module = settled(within(module, (entity) => entity.contents().find("module", name)));
    return contentsOf(module, `the build passes -open ${opens[index]}`);
  }, opaque("the modules that the build opens depend on each other"));

  return (namespace, name) => firstOf(places(opens.length, namespace, name));
}

const locatorOf = oncePer(({ workspace }: Neighbours) => locator(workspace, true));

/** Outside OCaml's step no manifest governs a Reason file, so a run reads them only when it is asked. */
export function projectOf(file: string, { project, neighbours }: Surroundings<OcamlProject>): OcamlProject | undefined {
  if (project || !neighbours) return project;
  const locate = locatorOf(neighbours);
  return unlessUnreadable(() => locate(neighbours.absolute(file)).project);
}

// What the distribution's modules hold, by the compiler's own reading of their interfaces.
import { existsSync, readdirSync } from "node:fs";
import { basename } from "node:path";

const LIBRARIES = ["stdlib", "otherlibs/unix", "otherlibs/str", "otherlibs/systhreads"];
const WITHOUT_LIBRARY = ["stdlib/pervasives.ml", "otherlibs/dynlink/dynlink.mli"];
const TOP_LEVEL = /^(?:Stdlib|Camlinternal\w+|Unix|UnixLabels|Str|Thread|ThreadUnix|Event|Dynlink)$/;

function pathOf(file) {
  const name = basename(file).replace(/^(.)(.*)\.mli?$/, (_, first, rest) => first.toUpperCase() + rest);
  return TOP_LEVEL.test(name) ? name : `Stdlib.${name}`;
}

/** Adds one release to `members`, where each path has a set of "namespace name", and to `aliases`. */
export function readMembers(list, source, { members, aliases }) {
  const files = LIBRARIES.flatMap((folder) => readdirSync(`${source}/${folder}`).map((name) => `${folder}/${name}`))
    .filter((file) => file.endsWith(".mli") && !/std_exit|\.template\./.test(file))
    .concat(WITHOUT_LIBRARY.filter((file) => existsSync(`${source}/${file}`)));
  const output = list(
    source,
    files.flatMap((file) => [pathOf(file), file]),
  );
  const rows = output
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t"));
  const own = new Map();
  for (const [path, ...row] of rows) own.set(path, [...(own.get(path) ?? []), row]);

  const lookUp = (name, from) => {
    const outer = from.split(".").map((_, depth, parts) => [...parts.slice(0, depth), name].join("."));
    return [...outer.reverse(), `Stdlib.${name}`].find((path) => path !== from && own.has(path));
  };
  const membersOf = (path) => {
    const held = new Set();
    for (const [kind, name] of own.get(path)) {
      if (kind === "include") membersOf(lookUp(name, path)).forEach((member) => held.add(member));
      else if (kind === "without type") held.delete(`type ${name}`);
      else if (kind !== "alias") held.add(`${kind} ${name}`);
      else if (lookUp(name, path)) aliases.set(path, lookUp(name, path));
    }
    return held;
  };
  for (const path of own.keys()) {
    const held = membersOf(path);
    if (!aliases.has(path)) members.set(path, new Set([...(members.get(path) ?? []), ...held]));
  }
}

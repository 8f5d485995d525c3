// A package's entry under `[compat]` in Project.toml.
import path from "node:path";
import type { DependencySupport } from "../../../engine/dependencies.js";
import { type Edit, insert, replace } from "../../../engine/edits.js";
import { SourceError } from "../../../engine/errors.js";
import type { Workspace } from "../../../engine/project.js";
import { compareVersions } from "../../../engine/versions.js";
import { lowestAllowed } from "./compat.js";
import { PROJECT_NAMES } from "./project-file.js";
import { type Entry, entryAt, isUnder, readToml, stringAt } from "./toml.js";
import { lineAfter, tableAtEnd } from "./update.js";

export const juliaDependencies: DependencySupport = {
  manifestsIn,
  // A project without a name, as under test/ or docs/, belongs to the package around it.
  isRoot: (folder, workspace) =>
    manifestsIn(folder, workspace).some((manifest) => /^name\s*=/m.test(workspace.read(manifest)?.text ?? "")),
  boundsIn({ text }, library) {
    const entries = readToml(text);
    const compat = stringAt(entries, ["compat"], library);
    if (compat) return [lowestOf(compat, compat.string)];
    return ["deps", "weakdeps", "extras"].some((table) => entryAt(entries, [table, library])) ? [undefined] : [];
  },
  require({ text }, library, version) {
    const entries = readToml(text);
    const compat = stringAt(entries, ["compat"], library);
    return [compat ? raised(text, compat, version) : added(text, entries, library, version)];
  },
};

function manifestsIn(folder: string, workspace: Workspace): string[] {
  const name = PROJECT_NAMES.find((each) => workspace.list(folder).includes(each));
  return name ? [path.join(folder, name)] : [];
}

function lowestOf({ start, key }: Entry, specifiers: string): string | undefined {
  const lowest = lowestAllowed(specifiers);
  if ("cause" in lowest) throw new SourceError(`${key.join(".")} is not valid: ${lowest.cause}`, start);
  return lowest.some((part) => part > 0) ? lowest.join(".").replace(/\.0$/, "") : undefined;
}

/** The specifiers that start at the version or later stay. One that starts at it takes the place of the others. */
function raised(text: string, compat: Entry & { string: string }, version: string): Edit {
  const specifiers = compat.string.split(",").map((each) => each.trim());
  const order = (specifier: string): number => compareVersions(lowestOf(compat, specifier) ?? "0", version);
  const newer = specifiers.filter((each) => order(each) >= 0);
  const older = specifiers.filter((each) => order(each) < 0);
  const first = newer.some((each) => order(each) === 0) ? [] : [startingAt(version, older)];
  const quote = text[compat.start] === "'" ? "'" : '"';
  return replace(compat, quote + [...first, ...newer].join(", ") + quote);
}

/** Keeps what the old specifiers allowed beyond the version. */
function startingAt(version: string, older: readonly string[]): string {
  const open = older.map((each) => /^(?:>=|≥)\s*/.exec(each)?.[0]).find(Boolean);
  if (open) return open + version;
  const ends = older.flatMap((each) => /\s-\s+(\S+)$/.exec(each)?.[1] ?? []).sort(compareVersions);
  const end = ends.at(-1);
  if (end !== undefined && compareVersions(end, version) > 0) return `${version} - ${end}`;
  return (/^[~^]/.exec(older.at(-1) ?? "")?.[0] ?? "") + version;
}

function added(text: string, entries: readonly Entry[], library: string, version: string): Edit {
  const pair = `${/^[\w-]+$/.test(library) ? library : JSON.stringify(library)} = "${version}"`;
  const table = entryAt(entries, ["compat"]);
  const members = entries.filter((entry) => entry !== table && isUnder(entry, ["compat"]));
  const [first] = members;
  if (table?.kind === "header") {
    // Pkg keeps the names in order.
    return lineAfter(text, (members.findLast(({ key }) => String(key[1]) < library) ?? table).end, pair);
  }
  if (table) return first ? insert(first.end, `, ${pair}`) : insert(table.start + 1, ` ${pair} `);
  if (first) return lineAfter(text, first.end, `compat.${pair}`);
  return tableAtEnd(text, "compat", pair);
}

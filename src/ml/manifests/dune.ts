import { contentOf, field, headOf, type Sexp } from "./sexp.js";
import type { Removal } from "./removals.js";

/** The stanzas that one dune file gives to one folder: its own, or one that `(subdir …)` names. */
export interface Stanzas {
  readonly manifest: string;
  readonly stanzas: readonly Sexp[];
}

/** An atom among a file's compiler flags, with the dune file that it stands in. */
export interface Flag extends Sexp {
  readonly manifest: string;
}

/** `-keywords 5.2`, or `keywords=5.2` in `OCAMLPARAM`. */
export interface Pin<Atom extends Sexp> {
  readonly value: string;
  readonly atom: Atom;
  /** What goes when the pin is dropped. */
  readonly spans: readonly Removal[];
}

const FLAG_FIELDS = ["flags", "ocamlc_flags", "ocamlopt_flags"];
const COMPILING = new Set(["library", "executable", "executables", "test", "tests", "melange.emit"]);
const PARAMETER = /[,:|; ]keywords=([^,:|; ]*)|^keywords=([^,:|; ]*),?/g;

/**
 * Gives the compiler flags of each module in a folder; modules of one stanza share one array. `folders` holds the
 * folder's stanzas, then those of each folder above it. Every build profile counts, and `OCAMLPARAM` comes first.
 */
export function flagsIn(folders: readonly (readonly Stanzas[])[]): (module: string) => readonly Flag[] {
  const home = homeAmong(folders);
  const environments = folders
    .slice(home)
    .flatMap((folder) => bodiesOf(folder, "env"))
    .map(({ manifest, stanzas }) => stanzas.map(({ items }) => ({ manifest, stanzas: items })))
    .reverse();
  const parameters = environments.flat().flatMap(({ manifest, stanzas }) => tagged(parametersIn(stanzas), manifest));
  const flagsUnder = (layers: readonly (readonly Stanzas[])[]): Flag[] => [
    ...parameters,
    ...FLAG_FIELDS.flatMap((name) => layers.reduce((inherited: Flag[], layer) => overlay(inherited, layer, name), [])),
  ];
  const owners = [...COMPILING]
    .flatMap((name) => bodiesOf(folders[home] ?? [], name))
    .map((owner) => ({ modules: field(owner.stanzas, "modules"), flags: flagsUnder([...environments, [owner]]) }));
  const unowned = flagsUnder(environments);
  return (module) => owners.find(({ modules }) => includesModule(modules, module))?.flags ?? unowned;
}

/** What dune compiles a module with. Nothing if no stanza takes it. */
export function duneCompilerOf(
  folders: readonly (readonly Stanzas[])[],
  module: string,
): "OCaml" | "Melange" | undefined {
  const home = folders[homeAmong(folders)] ?? [];
  const modes = [...COMPILING].flatMap((name) =>
    bodiesOf(home, name)
      .filter(({ stanzas }) => includesModule(field(stanzas, "modules"), module))
      .flatMap(({ stanzas }) =>
        name === "melange.emit" ? ["melange"] : (field(stanzas, "modes")?.map(({ atom }) => atom) ?? [":standard"]),
      ),
  );
  if (modes.length === 0) return undefined;
  return modes.every((mode) => mode === "melange") ? "Melange" : "OCaml";
}

/** The index of the folder whose stanzas compile the files of the first. */
function homeAmong(folders: readonly (readonly Stanzas[])[]): number {
  const grouping = folders.findIndex((folder) => bodiesOf(folder, "include_subdirs").length > 0);
  const [mode] = bodiesOf(folders[grouping] ?? [], "include_subdirs");
  return mode && mode.stanzas[0]?.atom !== "no" ? grouping : 0;
}

/** What each `(name …)` stanza of a folder holds. */
function bodiesOf(folder: readonly Stanzas[], name: string): Stanzas[] {
  return folder.flatMap(({ manifest, stanzas }) =>
    stanzas.filter((stanza) => headOf(stanza) === name).map(({ items }) => ({ manifest, stanzas: items.slice(1) })),
  );
}

/** The flags of all stanzas in a dune file, one list a field. */
export function allFlagsIn(stanzas: readonly Sexp[]): Sexp[][] {
  return stanzas.flatMap((stanza) => {
    const head = headOf(stanza) ?? "";
    if (head === "subdir") return allFlagsIn(stanza.items);
    const holders = head === "env" ? stanza.items : COMPILING.has(head) ? [stanza] : [];
    return holders.flatMap(({ items }) => [
      parametersIn(items),
      ...FLAG_FIELDS.map((name) => atomsOf(field(items, name) ?? [])),
    ]);
  });
}

export function pinsAmong<Atom extends Sexp>(flags: readonly Atom[]): Pin<Atom>[] {
  return flags.flatMap((atom, index): Pin<Atom>[] => {
    const text = atom.atom ?? "";
    const next = flags[index + 1];
    if (text === "-keywords") return next?.atom ? [{ value: next.atom, atom, spans: [atom, next] }] : [];
    if (text.startsWith("-keywords=")) return [{ value: text.slice("-keywords=".length), atom, spans: [atom] }];
    return [...text.matchAll(PARAMETER)].map((found) => {
      const start = contentOf(atom).start + found.index;
      return { value: found[1] ?? found[2] ?? "", atom, spans: [{ start, end: start + found[0].length }] };
    });
  });
}

export function opensAmong(flags: readonly Sexp[]): string[] {
  return flags.flatMap(({ atom = "" }, index) => {
    if (atom === "-open") return flags[index + 1]?.atom ?? [];
    return atom.startsWith("-open=") ? atom.slice("-open=".length) : [];
  });
}

export function keywordsInParameter(ocamlparam: string): string | undefined {
  const found = [...ocamlparam.matchAll(PARAMETER)].at(-1);
  return found?.[1] ?? found?.[2];
}

/** A field replaces the flags from further out, unless it names them as `:standard`. */
function overlay(inherited: readonly Flag[], profiles: readonly Stanzas[], name: string): Flag[] {
  const written = profiles.flatMap(({ manifest, stanzas }) => {
    const value = field(stanzas, name);
    return value ? [tagged(atomsOf(value), manifest)] : [];
  });
  const inherits =
    written.length < profiles.length || written.length === 0 || written.flat().some(({ atom }) => atom === ":standard");
  return [...(inherits ? inherited : []), ...written.flat()];
}

function tagged(atoms: readonly Sexp[], manifest: string): Flag[] {
  return atoms.map((atom) => ({ ...atom, manifest }));
}

function parametersIn(fields: readonly Sexp[]): Sexp[] {
  return field(field(fields, "env-vars") ?? [], "OCAMLPARAM")?.slice(0, 1) ?? [];
}

/** The atoms that an ordered set adds. What follows a backslash is taken away instead. */
function atomsOf(set: readonly Sexp[]): Sexp[] {
  return splitAtBackslash(set)[0].flatMap((sexp) => (sexp.atom === undefined ? atomsOf(sexp.items) : [sexp]));
}

/** A set that is computed at build time may hold any module. */
function includesModule(set: readonly Sexp[] | undefined, module: string): boolean {
  if (!set) return true;
  const [added, taken] = splitAtBackslash(set);
  const matches = ({ atom, items }: Sexp): boolean =>
    atom === undefined
      ? includesModule(items, module)
      : /^:|%\{/.test(atom) || atom.toLowerCase() === module.toLowerCase();
  return added.some(matches) && !taken.some(matches);
}

function splitAtBackslash(set: readonly Sexp[]): [added: readonly Sexp[], taken: readonly Sexp[]] {
  const backslash = set.findIndex(({ atom }) => atom === "\\");
  return backslash < 0 ? [set, []] : [set.slice(0, backslash), set.slice(backslash + 1)];
}

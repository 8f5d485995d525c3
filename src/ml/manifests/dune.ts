// The compiler flags that dune files give.
import path from "node:path";
import { COMPILING, type DuneFolder, type DuneTree, lineageOf, type Stanzas } from "./dune-tree.js";
import type { Removal } from "./removals.js";
import { contentOf, field, headOf, type Sexp, splitAtBackslash } from "./sexp.js";

/** An atom among a file's compiler flags, with the file that it stands in. */
export interface Flag extends Sexp {
  readonly manifest: string;
  /** It stands for flags that only a build can tell, and says why. */
  readonly doubt?: string;
}

/** `-keywords 5.2`, or `keywords=5.2` in `OCAMLPARAM`. */
export interface Pin<Atom extends Sexp> {
  readonly value: string;
  readonly atom: Atom;
  /** What goes when the pin is dropped. */
  readonly spans: readonly Removal[];
}

/** Stands for those that dune gives by itself. */
export const STANDARD_FLAGS: Flag = { start: 0, end: 0, items: [], atom: ":standard", manifest: "" };

const FLAG_FIELDS = ["flags", "ocamlc_flags", "ocamlopt_flags"];
const PARAMETER = /[,:|; ]keywords=([^,:|; ]*)|^keywords=([^,:|; ]*),?/g;
/** Variables that may hold any flags. */
const COMPUTED = /^%\{(?:read|env)\b/;
/** What follows one of these is its value, and no flag. */
const TAKES_VALUE = /^-(?:I|w|warn-error|alert|pp|ppx|cclib|ccopt|inline|color)$/;

/** The fields of one profile of an `env`, or of one stanza. Nothing for a build that takes no fields from a layer. */
type Choice = Stanzas | undefined;

/**
 * Gives the compiler flags of each module in a folder; modules of one stanza share one array. Every build profile and
 * context counts, and `OCAMLPARAM` comes first.
 */
export function flagsIn(folder: DuneFolder, tree: DuneTree): (module: string) => readonly Flag[] {
  const lineage = lineageOf(folder);
  const home = homeOf(folder);
  const workspace = folder.workspace ? [folder.workspace] : [];
  const environments = [
    profilesOf(workspace),
    bodiesOf(workspace, "context").flatMap((context) => profilesOf([{ ...context, stanzas: fieldsOf(context) }])),
    ...lineageOf(home)
      .reverse()
      .map(({ own }) => profilesOf(own)),
  ].filter((choices) => choices.some(Boolean));
  const parameters = environments
    .flat()
    .flatMap((choice) => (choice ? tagged(parametersIn(choice.stanzas), choice.manifest) : []));
  const unreadable = [...workspace, ...lineage.flatMap(({ own }) => own)]
    .filter(({ isUnreadable }) => isUnreadable)
    .map(({ manifest }) => unknown(manifest, `${path.basename(manifest)} cannot be read`));
  const flagsUnder = (layers: readonly (readonly Choice[])[]): Flag[] => [
    ...parameters,
    ...FLAG_FIELDS.flatMap((name) =>
      layers.reduce(
        (standard: Flag[], layer) => overlay(standard, layer, name, tree),
        name === "flags" ? [STANDARD_FLAGS] : [],
      ),
    ),
    ...unreadable,
  ];
  const owners = [...COMPILING]
    .flatMap((name) => bodiesOf(home.own, name))
    .map((owner) => ({ modules: field(owner.stanzas, "modules"), flags: flagsUnder([...environments, [owner]]) }));
  const generated = bodiesOf(home.own, "dynamic_include").map(({ manifest }) =>
    unknown(manifest, `${path.basename(manifest)} includes generated stanzas`),
  );
  const unowned = [...flagsUnder(environments), ...generated];
  return (module) => owners.find(({ modules }) => includesModule(modules, module))?.flags ?? unowned;
}

/** What dune compiles a module with. Nothing if no stanza takes it. */
export function duneCompilerOf(folder: DuneFolder, module: string): "OCaml" | "Melange" | undefined {
  const { own } = homeOf(folder);
  const modes = [...COMPILING].flatMap((name) =>
    bodiesOf(own, name)
      .filter(({ stanzas }) => includesModule(field(stanzas, "modules"), module))
      .flatMap(({ stanzas }) =>
        name === "melange.emit" ? ["melange"] : (field(stanzas, "modes")?.map(({ atom }) => atom) ?? [":standard"]),
      ),
  );
  if (modes.length === 0) return undefined;
  return modes.every((mode) => mode === "melange") ? "Melange" : "OCaml";
}

/** A stanza that compiles code, with the file that it stands in. */
export interface Compiling {
  readonly manifest: string;
  readonly stanza: Sexp;
}

/** The stanzas that take a module. One that none takes may be part of any, through cppo or a rule. */
export function stanzasTaking(folder: DuneFolder, module: string): Compiling[] {
  const all = homeOf(folder).own.flatMap(({ manifest, stanzas }) =>
    stanzas.filter((stanza) => COMPILING.has(headOf(stanza) ?? "")).map((stanza) => ({ manifest, stanza })),
  );
  const owners = all.filter(({ stanza }) => includesModule(field(stanza.items, "modules"), module));
  return owners.length > 0 ? owners : all;
}

/** Whether a folder has stanzas, and the `modules` of each leave a module out. */
export function isLeftOut(folder: DuneFolder, module: string): boolean {
  const stanzas = stanzasTaking(folder, module);
  return stanzas.length > 0 && !stanzas.some(({ stanza }) => includesModule(field(stanza.items, "modules"), module));
}

/** The folder whose stanzas compile the files of a folder. */
export function homeOf(folder: DuneFolder): DuneFolder {
  const grouping = lineageOf(folder).find(({ own }) => bodiesOf(own, "include_subdirs").length > 0) ?? folder;
  const [mode] = bodiesOf(grouping.own, "include_subdirs");
  return mode?.stanzas[0]?.atom === "no" ? folder : grouping;
}

/** What each `(name …)` stanza of a folder holds. */
function bodiesOf(parts: readonly Stanzas[], name: string): Stanzas[] {
  return parts.flatMap((part) =>
    part.stanzas.filter((stanza) => headOf(stanza) === name).map(({ items }) => ({ ...part, stanzas: items.slice(1) })),
  );
}

/** Of `(context (default …))` or `(context (opam …))`. */
function fieldsOf({ stanzas }: Stanzas): readonly Sexp[] {
  return stanzas[0]?.items ?? [];
}

/** A build takes the first profile that has its name or `_`, and there may be none. */
function profilesOf(parts: readonly Stanzas[]): Choice[] {
  const profiles = bodiesOf(parts, "env").flatMap((env) =>
    env.stanzas.map(({ items }) => ({ ...env, stanzas: items })),
  );
  const last = profiles.findIndex(({ stanzas }) => stanzas[0]?.atom === "_");
  return last < 0 ? [undefined, ...profiles] : profiles.slice(0, last + 1);
}

/** The flags in a dune file, a dune-workspace or a file that one includes, one list a field. */
export function allFlagsIn(stanzas: readonly Sexp[]): Sexp[][] {
  return stanzas.flatMap((stanza) => {
    const head = headOf(stanza) ?? "";
    if (head === "subdir") return allFlagsIn(stanza.items.slice(2));
    if (head === "context") return allFlagsIn(stanza.items[1]?.items ?? []);
    // No stanza starts so. It is the set that an `(:include …)` reads.
    if (!/^[a-z]/.test(head)) return [atomsOf(stanza.items)];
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

/** A field replaces the flags from further out, which it may name as `:standard`. */
function overlay(standard: readonly Flag[], choices: readonly Choice[], name: string, tree: DuneTree): Flag[] {
  const flags = choices.flatMap((choice) => {
    const set = choice && field(choice.stanzas, name);
    return set ? evaluate(set, choice, standard, tree) : standard;
  });
  return [...new Set(flags)];
}

/** Dune's ordered sets. Without a `tree`, the set is itself included, and may include no other. */
function evaluate(set: readonly Sexp[], place: Stanzas, standard: readonly Flag[], tree?: DuneTree): readonly Flag[] {
  const { manifest, folder } = place;
  const computed = (what: string): Flag[] => [unknown(manifest, `${path.basename(manifest)} takes flags from ${what}`)];
  if (set[0]?.atom === ":include") {
    const name = set[1]?.atom ?? "";
    const file = path.resolve(folder, name);
    const included = tree?.sexpsIn(file);
    return included ? evaluate(included, { ...place, manifest: file }, standard) : computed(name);
  }
  const [added, taken] = splitAtBackslash(set);
  const flags = added.flatMap((sexp, index) => {
    const { atom, items } = sexp;
    if (atom === undefined) return evaluate(items, place, standard, tree);
    if (atom === ":standard") return standard;
    const before = added[index - 1]?.atom ?? "";
    const isComputed = before === "-open" ? atom.includes("%{") : COMPUTED.test(atom) && !TAKES_VALUE.test(before);
    return isComputed || /^-args0?$/.test(before) ? computed(atom) : tagged([sexp], manifest);
  });
  if (taken.length === 0) return flags;
  const dropped = evaluate(taken, place, standard, tree);
  const kept = flags.filter(({ atom, doubt }) => doubt ?? !dropped.some((other) => other.atom === atom));
  return [...kept, ...dropped.filter(({ doubt }) => doubt)];
}

function unknown(manifest: string, doubt: string): Flag {
  return { start: 0, end: 0, items: [], manifest, doubt };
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

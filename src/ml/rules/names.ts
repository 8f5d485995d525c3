// Names in rules, for OCaml and Reason alike.
import type { Edit, Span } from "../../engine/edits.js";
import { addTo } from "../../engine/maps.js";
import { type Name, type NameKind, type Names, type Renaming, samePath, type Verdict } from "../../rules/syntax.js";
import type { SyntaxNode } from "../../syntax/tree.js";
import type { MlFile } from "../file.js";
import type { Namespace, Segment } from "../scopes/declarations.js";
import { standardHolds } from "../stdlib/members.js";
import { isSelfContained } from "../stdlib/other-libraries.js";
import { constructorsNamed, rivalOfConstructor } from "./constructors.js";
import { isNamesake, meaningAt, meaningOf, verdictOn } from "./judging.js";
import { respell } from "./respell.js";

/** Gives a pun such as `~x` or `{ x }` a value of its own. */
export type WriteOut<File extends MlFile> = (holder: SyntaxNode<File>, value: string, pun: Segment) => Edit[];

export interface Path<File extends MlFile> {
  readonly node: SyntaxNode<File>;
  readonly kind: NameKind;
  readonly segments: readonly Segment[];
  readonly isPun?: boolean;
  /** Where its kind does not say: a module type counts as a module, and a class as a type. */
  readonly namespace?: Namespace;
}

const PATH = /^(?:[A-Z][\w']*\.)*(?:[A-Z][\w']*|([a-z_][\w']*))$/;
const LEAVES = new Set(["Name", "Operator", "TypePath", "Constructor", "Label", "FieldName"]);

export function mlNames<File extends MlFile>(writeOut: WriteOut<File>, reserved: ReadonlySet<string>): Names<File> {
  return {
    pathIn: (text) => (reserved.has(text) || text === "_" ? [] : pathIn(text)),
    nameOf,
    usesOf: (file, name) => pathsEndingIn(file, name).map(({ node }) => node),
    judge(use, name) {
      const path = pathAt(use);
      if (path?.kind !== name.kind || path.segments.at(-1)?.name !== name.path.at(-1)) return false;
      return verdictOnPath(path, name);
    },
    spell,
    renamings: (file, from, to) => renamings(file, from, to, writeOut),
    variablesOf,
    isBoundAt: (variable, { file, start }) => meaningAt(file, start, "value", [variable]).kind === "local",
    opensAround(node) {
      const modules: string[] = [];
      for (let outer = node.parent; outer; outer = outer.parent) {
        const opened = outer.kind === "LocalOpen" ? outer : outer.child("Open");
        if (opened) modules.push(/[A-Z][\w'.]*[\w']|[A-Z]/.exec(opened.text)?.[0] ?? "a module");
      }
      return modules;
    },
  };
}

export function verdictOnPath<File extends MlFile>(
  { node: { file }, kind, segments, namespace }: Path<File>,
  name: Name,
): Verdict {
  const meaning = namespace ? file.scopes.resolve({ namespace, path: segments }) : meaningOf(file, kind, segments);
  const verdict = verdictOn(meaning, name, isNamesake(name));
  const isBareConstructor = verdict === true && kind === "constructor" && segments.length === 1;
  return (isBareConstructor && rivalOfConstructor(file, (segments[0] as Segment).name)) || verdict;
}

function pathIn(text: string): Name[] {
  const [whole, lowercase] = PATH.exec(text) ?? [];
  if (!whole) return [];
  const written = text.split(".");
  const kinds: NameKind[] = lowercase ? ["value", "type"] : written.length > 1 ? ["module", "constructor"] : ["module"];
  return kinds.map((kind) => {
    const namespace = written.length > 1 || kind === "constructor" ? "module" : kind;
    const isStandard = standardHolds("Stdlib", namespace, written[0] as string) === true;
    return { kind, written, path: isStandard ? ["Stdlib", ...written] : written };
  });
}

const namesIn = (segments: readonly Segment[]): string[] => segments.map(({ name }) => name);

function pathAt<File extends MlFile>(node: SyntaxNode<File>): Path<File> | undefined {
  if (!LEAVES.has(node.kind)) return undefined;
  const references = node.file.referencesOf(node);
  if (node.kind === "Constructor") {
    const { text: name, start, end, kind } = node.last;
    const isPlain = kind === "capitalized" || kind === "upper";
    return isPlain
      ? { node, kind: "constructor", segments: [...(references[0]?.path ?? []), { name, start, end }] }
      : undefined;
  }
  const { namespace, path, isPun } = references.find(({ isQualifier }) => !isQualifier) ?? {};
  return path && (namespace === "value" || namespace === "type")
    ? { node, kind: namespace, segments: path, isPun }
    : undefined;
}

function nameOf<File extends MlFile>(node: SyntaxNode<File>): Name | undefined {
  const found = pathAt(node);
  if (!found || found.isPun || (found.kind === "constructor" && found.segments.length === 1)) return undefined;
  const { kind, segments } = found;
  const written = namesIn(segments);
  const meaning = meaningOf(node.file, kind, segments);
  const known = meaning.kind === "unknown" ? meaning.candidates.at(written.length > 1 ? -1 : 0) : meaning;
  if (known && known.kind !== "outside") return undefined;
  return { kind, written, path: known?.path ?? written };
}

/** The paths of a name's kind whose last segment is the name's. For a module, those may be the start of longer ones. */
function pathsEndingIn<File extends MlFile>(file: File, { kind, path }: Name): Path<File>[] {
  const last = path.at(-1) as string;
  if (kind === "constructor") return constructorsNamed(file, last).map((use) => ({ ...use, kind }));
  const akin =
    path.length === 1 ? undefined : kind === "module" ? "module type" : kind === "type" ? "class" : undefined;
  return file.usesOf([last]).flatMap(({ node, reference: { namespace, path: segments, isPun } }): Path<File>[] => {
    const namespaceAt = (index: number): Namespace => (index < segments.length - 1 ? "module" : namespace);
    const index = segments.findIndex(({ name }, at) => name === last && [kind, akin].includes(namespaceAt(at)));
    return index < 0
      ? []
      : [{ node, kind, segments: segments.slice(0, index + 1), isPun, namespace: namespaceAt(index) }];
  });
}

/** A way in which a file reaches a name. */
interface Precedent {
  readonly name: Name;
  readonly written: readonly string[];
}

/** A rule's author knows what its library holds. One that replaces the standard library hides much of that. */
function isOfRule({ path }: Name, precedents: readonly Precedent[]): (rival: readonly string[]) => boolean {
  return ([library = ""]) =>
    precedents.some(({ name }) => name.path[0] === library) && !(path[0] === "Stdlib" && isSelfContained(library));
}

/** The path that means a name at an offset, in the manner of the precedents if that is sure to work. */
function spellingAt(
  file: MlFile,
  offset: number,
  name: Name,
  precedents: readonly Precedent[],
): readonly string[] | undefined {
  const { kind, path } = name;
  const meansIt = (names: readonly string[], isDismissed?: (rival: readonly string[]) => boolean): boolean =>
    verdictOn(meaningAt(file, offset, kind, names), name, isDismissed) === true;
  const isOwnLibrary = isOfRule(name, precedents);
  const isUnlikely = (rival: readonly string[]): boolean => isOwnLibrary(rival) || isNamesake(name)(rival);
  for (const { name: old, written } of precedents) {
    const shared = old.path.findIndex((segment, index) => segment !== path[index] || index === path.length - 1);
    const implied = old.path.length - written.length;
    if (implied < 0 || shared < implied || path[0] !== old.path[0]) continue;
    const names = [...written.slice(0, shared - implied), ...path.slice(shared)];
    // A start that reached the old name reaches the new one.
    if (meansIt(names, names[0] === written[0] || names.length === 1 ? isUnlikely : isOwnLibrary)) return names;
  }
  const shorter = path.slice(1);
  const isShortened = precedents.some(({ name, written }) => written.length < name.written.length);
  if (isShortened && shorter.length > 1 && meansIt(shorter, isOwnLibrary)) return shorter;
  return [name.written, path].find(
    (names, index) => (index === 0 || path[0] !== "Stdlib") && meansIt(names, isUnlikely),
  );
}

function spell<File extends MlFile>(
  node: SyntaxNode<File>,
  site: SyntaxNode<File>,
  matched: ReadonlyMap<SyntaxNode<File>, Name>,
): string | undefined {
  const name = nameOf(node);
  const isInOpen = (inner: SyntaxNode<File> | undefined): boolean =>
    inner !== undefined && (inner.kind === "LocalOpen" || inner.child("Open") !== undefined || isInOpen(inner.parent));
  if (!name || (name.written.length === 1 && isInOpen(node))) return node.text;
  const precedents = [...matched].map(([use, old]) => ({ name: old, written: namesIn(pathAt(use)?.segments ?? []) }));
  const isWord = /^\w/.test(node.last.text) && node.kind !== "Operator";
  if (!isWord && name.written.length === 1) {
    const isOwnLibrary = isOfRule(name, precedents);
    return verdictOn(meaningAt(site.file, site.start, name.kind, name.written), name, isOwnLibrary) === true
      ? node.text
      : undefined;
  }
  const names = spellingAt(site.file, site.start, name, isWord ? precedents : []);
  if (!names || samePath(names, name.written)) return names && node.text;
  return isWord ? [...names.slice(0, -1), node.last.text].join(".") : undefined;
}

function renamings<File extends MlFile>(
  file: File,
  from: Name,
  to: Name | undefined,
  writeOut: WriteOut<File>,
): Renaming[] {
  return pathsEndingIn(file, from).flatMap((path): Renaming[] => {
    const { node, segments, isPun } = path;
    const span = { start: (segments[0] as Segment).start, end: (segments.at(-1) as Segment).end };
    const verdict = verdictOnPath(path, from);
    if (verdict === false) return [];
    if (verdict !== true) return [{ ...span, outcome: verdict }];
    if (!to) return [{ ...span, outcome: [] }];
    const written = namesIn(segments);
    const names = spellingAt(file, span.start, to, [{ name: from, written }]);
    if (!names) return [{ ...span, outcome: `${to.written.join(".")} may mean something else here` }];
    if (samePath(names, written)) return [];
    const outcome = isPun ? writeOut(node, names.join("."), segments[0] as Segment) : respell(file, segments, names);
    return [{ ...span, outcome }];
  });
}

function variablesOf(pattern: MlFile): Map<string, Span[]> {
  const variables = new Map<string, Span[]>();
  const puns = new Set<string>();
  for (const { name, at } of pattern.scopes.binders("value")) {
    const holder = pattern.nodeAt(pattern.tokens.indexAt(at.start));
    if (pattern.text[at.start - 1] === "~" || /^(?:Label|FieldName)$/.test(holder?.kind ?? "")) puns.add(name);
    addTo(variables, name, at);
  }
  for (const { reference } of pattern.usesOf(variables.keys())) {
    const [segment, second] = reference.path;
    if (!segment || second || pattern.scopes.resolve(reference).kind !== "local") continue;
    if (reference.isPun) puns.add(segment.name);
    variables.get(segment.name)?.push(segment);
  }
  for (const name of puns) variables.set(name, []);
  return variables;
}

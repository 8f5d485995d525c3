// Which files a C file is compiled with. The build's `-I` flags are not known, so a header is sought by its name.
import path from "node:path";
import type { Source } from "../../../../src/engine/definitions.js";
import { hasExtension } from "../../../../src/engine/extensions.js";
import { startOfNextLine } from "../../../../src/engine/lines.js";
import { addTo, oncePer, remembered } from "../../../../src/engine/maps.js";
import type { Neighbours, Surroundings } from "../../../../src/engine/surroundings.js";
import { c, HEADER_EXTENSIONS } from "../../../../src/languages/c/index.js";
import { isInclusion, tokenize } from "../../../../src/languages/c/lexer.js";
import type { OcamlProject } from "../../../../src/ml/manifests/project.js";

/** What the compiler reads for one file. */
export interface Unit {
  /** The project's own, from the file itself on. */
  readonly sources: readonly Source[];
  /** The runtime's, without `caml/`. */
  readonly headers: ReadonlySet<string>;
  /** `CAML_NAME_SPACE` came before the first of those, so the old names were never the runtime's. */
  readonly hasNameSpace: boolean;
  /** It is written as a stub, and gets the runtime's headers through one that the build makes. Any may be among them. */
  readonly isPresumed: boolean;
}

const NAME_SPACE = "CAML_NAME_SPACE";
/** Some builds put `caml/` itself on the search path. */
const RUNTIME_HEADER = /(?:^|\/)caml\/(\w+\.h)$|^((?:mlvalues|unixsupport|socketaddr)\.h)$/;
const STUB_WORDS = /\bCAML(?:prim|param[0-5N]|return)\b/;
const RUNTIME_WORDS = /\b(?:CAML[a-z]|caml_|Val_\w|\w_val\b)|_val\(/;

export function runtimeHeaderOf(included: string): string | undefined {
  const [, prefixed, bare] = RUNTIME_HEADER.exec(included) ?? [];
  return prefixed ?? bare;
}

export function isStub(source: Source, surroundings: Surroundings<OcamlProject>): boolean {
  return unitsOf(source, surroundings).length > 0;
}

/** The units with the runtime's headers that a file is part of: its own, and those of the files that include it. */
export function unitsOf(source: Source, surroundings: Surroundings<OcamlProject>): Unit[] {
  const tree = treeOf(surroundings);
  const file = { path: surroundings.neighbours?.absolute(source.path) ?? source.path, text: source.text };
  // A copy of the runtime's own headers is not the project's to change.
  if (path.basename(path.dirname(file.path)) === "caml" && source.text.includes(`#ifndef CAML_`)) return [];
  const own = tree.unitOf(file);
  const outer = tree.unitsIncluding(file.path);
  const stubs = outer.filter(hasRuntime);
  if (hasRuntime(own)) return [own, ...stubs];
  // A header may count on its includers for the runtime's.
  return stubs.length === outer.length || RUNTIME_WORDS.test(source.text) ? stubs : [];
}

const hasRuntime = ({ headers, isPresumed }: Unit): boolean => headers.size > 0 || isPresumed;

/** The project's C files that hold a word. */
export function sourcesMentioning(word: string, surroundings: Surroundings<OcamlProject>): Source[] {
  return treeOf(surroundings).sources.filter(({ text }) => text.includes(word));
}

const MAX_TREES = 3;
const treesOf = oncePer<Neighbours, Map<string, SourceTree>>(() => new Map());

function treeOf({ neighbours, project }: Surroundings<OcamlProject>): SourceTree {
  if (!neighbours || !project) return new SourceTree([]);
  const trees = treesOf(neighbours);
  // Files come in path order, so an earlier project is seldom asked about again.
  if (trees.size >= MAX_TREES && !trees.has(project.root)) trees.clear();
  return remembered(trees, project.root, () => new SourceTree(sourcesUnder(project.root, neighbours)));
}

function sourcesUnder(folder: string, neighbours: Neighbours): Source[] {
  return neighbours.entries(folder).flatMap(({ name, isFolder }) => {
    if (isFolder) return /^(?:[._]|node_modules$)/.test(name) ? [] : sourcesUnder(path.join(folder, name), neighbours);
    return (hasExtension(name, c.extensions) && neighbours.read(path.join(folder, name))) || [];
  });
}

/** The C files of a project, by absolute path. */
class SourceTree {
  readonly #byName = new Map<string, Source[]>();
  readonly #linesOf = oncePer(({ text }: Source) => linesOf(text));
  #includers: Map<string, Unit[]> | undefined;

  constructor(readonly sources: readonly Source[]) {
    for (const source of sources) addTo(this.#byName, path.basename(source.path), source);
  }

  unitOf(file: Source): Unit {
    const sources = new Map<string, Source>();
    const headers = new Set<string>();
    let hasNameSpace = false;
    let lacksHeader = false;
    const visit = (source: Source): void => {
      sources.set(source.path, source);
      for (const line of this.#linesOf(source)) {
        hasNameSpace ||= line === NAME_SPACE && headers.size === 0;
        const own = line.includes("caml/") ? undefined : this.#find(line, source);
        const header = own ? undefined : runtimeHeaderOf(line);
        if (header) headers.add(header);
        lacksHeader ||= !own && line !== NAME_SPACE;
        if (own && !sources.has(own.path)) visit(own);
      }
    };
    visit(file);
    const isPresumed = lacksHeader && headers.size === 0 && STUB_WORDS.test(file.text);
    return { sources: [...sources.values()], headers, hasNameSpace, isPresumed };
  }

  unitsIncluding(file: string): readonly Unit[] {
    if (!this.#includers) {
      this.#includers = new Map();
      for (const source of this.sources.filter((each) => !hasExtension(each.path, HEADER_EXTENSIONS))) {
        const unit = this.unitOf(source);
        for (const included of unit.sources.slice(1)) addTo(this.#includers, included.path, unit);
      }
    }
    return this.#includers.get(file) ?? [];
  }

  /** The one beside the includer, or else the nearest whose path ends so. */
  #find(included: string, from: Source): Source | undefined {
    const namesakes = this.#byName.get(path.basename(included)) ?? [];
    const folder = path.dirname(from.path);
    const ending = path.sep + path.normalize(included.replace(/^(?:\.\.?\/)+/, ""));
    const distance = (source: Source): number => path.relative(folder, source.path).split(path.sep).length;
    return (
      namesakes.find((source) => source.path === path.join(folder, included)) ??
      namesakes.filter((source) => source.path.endsWith(ending)).sort((a, b) => distance(a) - distance(b))[0]
    );
  }
}

/** What a text includes, in order, with `CAML_NAME_SPACE` where it defines that. */
function linesOf(text: string): string[] {
  // Most of a file lies below its last include, and need not be read.
  let last: number | undefined;
  for (const { index } of text.matchAll(/#\s*(?:include|import|define\s+CAML_NAME_SPACE)\b/g)) last = index;
  if (last === undefined) return [];
  const tokens = tokenize(text.slice(0, startOfNextLine(text, last)));
  return tokens.directives.flatMap((directive) => {
    const [word, operand] = [tokens.spelling(directive + 1), tokens.spelling(directive + 2)];
    if (isInclusion(tokens, directive)) return [operand.slice(1, -1)];
    return word === "define" && operand === NAME_SPACE ? [NAME_SPACE] : [];
  });
}

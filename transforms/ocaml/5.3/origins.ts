// Which module a name comes from, where that decides whether a rename here is matched by one there.
import type { Span } from "../../../src/engine/edits.js";
import type { Renaming } from "../../../src/languages/ocaml/fact.js";
import { headOf, isNoAttribute } from "../../../src/languages/ocaml/names/modules.js";
import { declarationsIn, modulesIn, type Use } from "../../../src/languages/ocaml/names/uses.js";
import type { OcamlFile, OcamlNode } from "../../../src/languages/ocaml/tree.js";

/** A module's path, and the text in which its names are in view. */
interface Opened extends Span {
  readonly module: readonly string[];
}

export class Origins {
  readonly #known: ReadonlySet<string>;
  /** As `role word`. */
  readonly #declaredHere: ReadonlySet<string>;
  readonly #opened = new Map<OcamlFile, Opened[]>();

  constructor(
    uses: readonly Use[],
    private readonly renaming: Renaming,
  ) {
    this.#known = new Set(renaming.modules);
    this.#declaredHere = new Set(uses.flatMap(declarationsIn));
  }

  /** The modules that are open at a node, innermost first. */
  openAt({ file, start }: OcamlNode): (readonly string[])[] {
    const opened = this.#opened.get(file) ?? openingsIn(file);
    this.#opened.set(file, opened);
    return opened.filter((span) => span.start <= start && start < span.end).map(({ module }) => module);
  }

  /** The module outside the run that is written at a use: before it, before its function, or in its record. */
  writtenOutside(use: Use): readonly string[] | undefined {
    const module = use.path.length > 0 ? use.path : moduleBeside(use);
    return module.length > 0 && this.#isOutside(module) ? module : undefined;
  }

  /** For a bare name that the run cannot have declared, the open module outside the run that may have, or else none. */
  impliedOutside({ node, role, word, path, isGeneratorBound }: Use): readonly string[] | undefined {
    const named = role === "label-pun" ? "label" : role === "field-pun" ? "field" : role;
    const isMember = named === "label" || named === "field" || named === "method";
    if (!node || path.length > 0 || this.#declaredHere.has(`${named} ${word}`)) return undefined;
    if (!isMember && (isGeneratorBound || !["value", "type", "module-type"].includes(named))) return undefined;
    const open = this.openAt(node);
    const outside = open.filter((module) => this.#isOutside(module));
    // A member is found by its type, so an `open` says nothing of it.
    const mayBeOurs = isMember || outside.length < open.length;
    if (mayBeOurs && this.renaming.declared.includes(`${named} ${word}`)) return undefined;
    return isMember ? [] : outside[0];
  }

  #isOutside(module: readonly string[]): boolean {
    return !this.#known.has(module.at(-1) ?? "");
  }
}

function moduleBeside({ node }: Use): readonly string[] {
  const [part, whole] = [node?.parent, node?.parent?.parent];
  if (part?.kind === "LabelledArgument") {
    const callee = whole?.children[0];
    return callee?.kind === "Name" ? modulesIn(callee) : [];
  }
  if (part?.kind !== "RecordField" && part?.kind !== "FieldPattern") return [];
  const fields = whole?.children.flatMap((field) => (field.kind === part.kind ? (field.child("FieldName") ?? []) : []));
  const qualified = fields?.map(modulesIn).find((path) => path.length > 0);
  const around = whole?.parent;
  return (
    qualified ?? (around?.kind === "LocalOpen" || around?.kind === "OpenPattern" ? headOf(around.children[0]) : [])
  );
}

function openingsIn(file: OcamlFile): Opened[] {
  const items = [...file.nodes("Open"), ...file.nodes("Include")].map(({ children, end, parent }) => ({
    module: headOf(children.find(isNoAttribute)),
    start: end,
    end: parent && parent.kind !== "Header" ? parent.end : file.text.length,
  }));
  const local = (["LocalOpen", "OpenPattern", "OpenType"] as const)
    .flatMap((kind) => file.nodes(kind))
    .map(({ children, start, end }) => ({ module: headOf(children[0]), start, end }));
  return [...items, ...local].filter(({ module }) => module.length > 0).sort((a, b) => b.start - a.start);
}

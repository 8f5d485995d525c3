// Which module a name comes from, where that decides whether a rename here is matched by one there.
import type { Renaming } from "../../../src/languages/ocaml/fact.js";
import { headOf } from "../../../src/languages/ocaml/names/modules.js";
import { declarationsIn, modulesIn, type Use } from "../../../src/languages/ocaml/names/uses.js";
import type { OcamlNode } from "../../../src/languages/ocaml/tree.js";
import { moduleNameOf } from "../../../src/ml/files.js";
import type { Known } from "../../../src/ml/scopes/meaning.js";

/** A module's path. That of the file itself is empty. */
type Module = readonly string[];

interface Homes {
  /** Those that may declare the name, in the order in which the compiler would look. */
  readonly modules: readonly Module[];
  readonly isCertain: boolean;
}

/** Where a leaf's path would lead if it ended in `name`. */
function homesOf(node: OcamlNode | undefined, name?: string): Homes {
  const reference = node?.file.referencesOf(node).find(({ isQualifier }) => !isQualifier);
  const last = reference?.path.at(-1);
  if (!node || !reference || !last) return { modules: [], isCertain: false };
  const path = reference.path.with(-1, { ...last, name: name ?? last.name });
  const meaning = node.file.scopes.resolve({ ...reference, path });
  const isCertain = meaning.kind !== "unknown";
  return { modules: (isCertain ? [meaning] : meaning.candidates).map(moduleOf), isCertain };
}

function moduleOf(meaning: Known): Module {
  if (meaning.kind === "outside") return meaning.path.slice(0, -1);
  return meaning.kind === "project" ? [moduleNameOf(meaning.file)] : [];
}

/** The renamed entry point of a lexer or parser that a use may mean, as `Lexer.effect`. */
export function entryMeantBy(
  { node, word, role }: Use,
  suffixed: string,
  { entries }: Renaming,
): { entry: string; isCertain: boolean } | undefined {
  if (entries.length === 0 || (role !== "value" && !role.endsWith("-pun"))) return undefined;
  const old = homesOf(node);
  if (old.isCertain && old.modules[0]?.length === 0) return undefined;
  // The run may have rewritten the generator's file already.
  for (const { modules, isCertain } of [old, homesOf(node, suffixed)]) {
    const entry = modules.map((module) => `${module.at(-1)}.${word}`).find((name) => entries.includes(name));
    if (entry) return { entry, isCertain };
  }
  return undefined;
}

/** Tells which names are declared where the run does not rename them. */
export class Origins {
  readonly #known: ReadonlySet<string>;
  /** As `role word`. */
  readonly #declared: ReadonlySet<string>;

  constructor(uses: readonly Use[], { modules, declared }: Renaming) {
    this.#known = new Set(modules);
    this.#declared = new Set([...declared, ...uses.flatMap(declarationsIn)]);
  }

  /** The module outside the run that a use comes from, or nothing if it may be one of the run's. */
  outsideModuleOf(use: Use, suffixed: string): Module | undefined {
    const { node, role, path } = use;
    if (role === "field" || role === "field-pun" || role === "label" || role === "label-pun") {
      const owner = this.#firstOutside(path.length > 0 ? [path] : ownersOf(node));
      if (owner || !role.endsWith("-pun") || path.length > 0) return owner;
    }
    const { modules } = homesOf(node);
    // The run may have rewritten the declaring file already.
    const isRenamed = homesOf(node, suffixed).modules.some((module) => module.length > 0 && this.#isOurs(module));
    return isRenamed ? undefined : this.#firstOutside(modules.length > 0 ? modules : [path]);
  }

  /** A field, label or method is found by its type, so only the lack of any declaration shows that it is foreign. */
  isUndeclaredMember({ node, role, word, path }: Use): boolean {
    const member = role.replace("-pun", "");
    const isMember = member === "field" || member === "label" || member === "method";
    return isMember && node !== undefined && path.length === 0 && !this.#declared.has(`${member} ${word}`);
  }

  #firstOutside(modules: readonly Module[]): Module | undefined {
    return modules.some((module) => this.#isOurs(module)) ? undefined : modules[0];
  }

  #isOurs(module: Module): boolean {
    return module.length === 0 || this.#known.has(module.at(-1) ?? "");
  }
}

/** The module that is written at a label's function, or in a field's record. */
function ownersOf(member: OcamlNode | undefined): readonly Module[] {
  const [part, whole] = [member?.parent, member?.parent?.parent];
  if (part?.kind === "LabelledArgument") {
    const callee = whole?.children[0];
    return callee?.kind === "Name" ? [modulesIn(callee)] : [];
  }
  if (part?.kind !== "RecordField" && part?.kind !== "FieldPattern") return [];
  const fields = whole?.children.flatMap((field) => (field.kind === part.kind ? (field.child("FieldName") ?? []) : []));
  const qualified = fields?.map(modulesIn).find((path) => path.length > 0);
  if (qualified) return [qualified];
  const around = whole?.parent;
  return around?.kind === "LocalOpen" || around?.kind === "OpenPattern" ? [headOf(around.children[0])] : [];
}

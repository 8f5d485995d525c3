import { addTo } from "../../../engine/maps.js";
import type { OcamlFile, OcamlNode } from "../tree.js";
import { modulesIn } from "./uses.js";

export interface ModuleDeclaration {
  readonly name: string;
  /** For `module M = A.B` and `module M = A.B (X)`, that is `B`. */
  readonly source?: string;
}

/** The modules and functor parameters that a file declares. */
export function declaredModules(file: OcamlFile): ModuleDeclaration[] {
  return file.readings
    .flatMap((reading) => reading.nodes("ModuleName"))
    .map(({ text, parent }) => ({
      name: text,
      source: parent?.kind === "ModuleBinding" ? headOf(parent.children.findLast(isNoAttribute)).at(-1) : undefined,
    }));
}

/** The path of a module expression, or of the functor that it applies. */
export function headOf(module: OcamlNode | undefined): string[] {
  let head = module;
  while (head?.kind === "ModuleApplication") head = head.children[0];
  return head?.kind === "ModulePath" ? modulesIn(head) : [];
}

function isNoAttribute({ kind }: OcamlNode): boolean {
  return kind !== "Attribute" && kind !== "AttributeName";
}

/** The names of the declared modules, less the aliases of modules from elsewhere. */
export function modulesDefinedBy(declarations: readonly ModuleDeclaration[]): string[] {
  const aliases = new Map<string | undefined, string[]>();
  for (const { name, source } of declarations) addTo(aliases, source, name);
  const defined = new Set(aliases.get(undefined));
  for (const name of defined) for (const alias of aliases.get(name) ?? []) defined.add(alias);
  return [...defined];
}

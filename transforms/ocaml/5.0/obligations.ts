// The places where a module must have what a module type asks for.
import type { ModuleTerm } from "../../../src/ml/scopes/declarations.js";
import { TOP_LEVEL } from "../../../src/ml/scopes/declarations.js";
import { firstPartOf, lastPartOf, partsOf } from "../../../src/languages/ocaml/scopes/parts.js";
import { termOf } from "../../../src/languages/ocaml/scopes/terms.js";
import type { OcamlFile, OcamlNode } from "../../../src/languages/ocaml/tree.js";

export interface Obligation {
  /** Nothing for the file itself. */
  readonly module?: OcamlNode;
  readonly type: ModuleTerm;
}

/** Each module expression that has a type to meet, down to those that a structure or a functor holds. */
export function obligationsIn(file: OcamlFile): Obligation[] {
  const pending: Obligation[] = [
    ...(file.path.endsWith(".mli") ? [] : [{ type: { kind: "interface" } } as const]),
    ...file.nodes("ModuleBinding").flatMap((binding) => {
      const [type, module] = partsOf(binding).slice(-2) as [OcamlNode, OcamlNode];
      return binding.ownToken(":") && binding.ownToken("=") ? [{ module, type: termOf(type) }] : [];
    }),
    ...[...file.nodes("ModuleConstraint"), ...file.nodes("PackedModule")].flatMap((node) => {
      const [module, type] = partsOf(node);
      return type ? [{ module, type: termOf(type) }] : [];
    }),
    ...file.nodes("ModuleApplication").flatMap((application): Obligation[] => {
      const [functor, module] = partsOf(application) as [OcamlNode, OcamlNode?];
      return module ? [{ module, type: { kind: "parameter", functor: termOf(functor) } }] : [];
    }),
  ];
  const obligations: Obligation[] = [];
  for (const { module, type } of pending) {
    if (module?.kind === "ModuleParentheses") pending.push({ module: firstPartOf(module), type });
    else if (module?.kind === "Functor") pending.push({ module: lastPartOf(module), type: resultOf(module, type) });
    else {
      obligations.push({ module, type });
      for (const binding of itemsOf(file, module).flatMap((item) => (item.kind === "Modules" ? partsOf(item) : []))) {
        if (binding.ownToken(":") || !binding.ownToken("=")) continue;
        const member: ModuleTerm = { kind: "member", module: type, name: firstPartOf(binding).text };
        pending.push({ module: lastPartOf(binding), type: resultOf(binding, member) });
      }
    }
  }
  return obligations;
}

/** Nothing unless it is the file or a structure. */
export function itemsOf(file: OcamlFile, module: OcamlNode | undefined): OcamlNode[] {
  if (module) return module.kind === "Structure" ? module.children : [];
  return file.roots.flatMap((root) => (root.kind === "Header" ? root.children : [root]));
}

export const termOfModule = (module: OcamlNode | undefined): ModuleTerm =>
  module ? termOf(module) : { kind: "body", start: TOP_LEVEL };

function resultOf(functor: OcamlNode, type: ModuleTerm): ModuleTerm {
  const parameters = functor.children.filter(({ kind }) => kind === "FunctorParameter");
  return parameters.reduce<ModuleTerm>((applied) => ({ kind: "application", functor: applied }), type);
}

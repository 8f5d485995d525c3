import { type Detail, detailed } from "../../../../src/languages/reason/scopes/detailed.js";
import { termOf } from "../../../../src/languages/reason/scopes/modules.js";
import type { ReasonFile } from "../../../../src/languages/reason/tree.js";
import { type ModuleTerm, TOP_LEVEL } from "../../../../src/ml/scopes/declarations.js";
import type { Report } from "../findings.js";
import inOcaml from "../promised-names.js";
import { brokenPromise, lacksSeededHash, lostPromises, newlyAsked } from "../promises.js";
import { counterpartOf } from "./counterpart.js";

/** A module, the type that it must meet, and where to say so. */
interface Obligation {
  readonly offset: number;
  readonly module: ModuleTerm;
  readonly type: ModuleTerm;
}

/** It reports what the module lacks, and leaves the definition to the user. */
export default counterpartOf(inOcaml, { find: (file) => obligationsIn(file).flatMap((each) => reportsOn(file, each)) });

function reportsOn(file: ReasonFile, { offset, module, type }: Obligation): Report[] {
  const lacking = (name: string, advice: string): Report => ({
    offset,
    message: `OCaml 5 asks this module for ${name}`,
    advice,
  });
  return [
    ...lostPromises(file, module, type).flatMap(({ name, verdict }) =>
      verdict ? brokenPromise(offset, name, verdict) : [],
    ),
    ...newlyAsked(file, module, type).map(({ name, type: home }) => lacking(name, `Define it as ${home} declares it.`)),
    ...(lacksSeededHash(file, module, type) ? [lacking("seeded_hash", "Add let seeded_hash = hash; at its end.")] : []),
  ];
}

function obligationsIn(file: ReasonFile): Obligation[] {
  if (file.path.endsWith(".rei")) return [];
  const details = detailed(file);
  const offset = details.nodes("Include")[0]?.start ?? 0;
  return [
    { offset, module: { kind: "body", start: TOP_LEVEL }, type: { kind: "interface" } },
    ...[...details.nodes("Module"), ...details.nodes("ModuleOperand")].flatMap(constrained),
    ...details.nodes("ModuleExpression").flatMap(applied),
  ];
}

function constrained(node: Detail): Obligation[] {
  const [module, type] = [node.child("ModuleExpression") ?? node.child("ModuleBody"), node.child("ModuleType")];
  return module && type ? [{ offset: module.start, module: termOf(module), type: termOf(type) }] : [];
}

function applied({ children: [head, ...operands] }: Detail): Obligation[] {
  if (head?.kind !== "ModuleUse") return [];
  let functor = termOf(head);
  return operands.map((operand) => {
    const obligation = {
      offset: operand.start,
      module: termOf(operand),
      type: { kind: "parameter", functor },
    } as const;
    functor = { kind: "application", functor, argument: obligation.module };
    return obligation;
  });
}

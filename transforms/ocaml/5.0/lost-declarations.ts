import { defineTransform } from "../../../src/engine/definitions.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import { firstPartOf } from "../../../src/languages/ocaml/scopes/parts.js";
import { pathsOf } from "../../../src/languages/ocaml/scopes/paths.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import { REMOVALS_IN } from "../../../src/ml/editions.js";
import type { MlFile } from "../../../src/ml/file.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import type { Part } from "../../../src/syntax/terms.js";
import type { TokenTable } from "../../../src/syntax/tokens.js";
import type { Finding, Report } from "./findings.js";
import { gcAssignments, withoutCopies } from "./gc-fields.js";
import { DROPPED_PRIMITIVES } from "./primitives.js";
import { rewriting, type Suspect } from "./rewriting.js";
import { sourcesMentioning } from "./stubs/includes.js";
import { surePath } from "./verdicts.js";

const SIGN = /"(?:caml|unix)_\w+"|\bGc\b[^]*<-|\bMakeSeeded\s*\(|\|\s*Complex64\s*:|\bstart_char\s*:/;

/** The standard types that have gained a constructor or fields, which a repeated definition must have too. */
const GROWN: Readonly<Record<string, { member: string; advice: string }>> = {
  "Bigarray.kind": {
    member: "Float16",
    advice: "Add | Float16 : (float, Bigarray.float16_elt) kind as the last case.",
  },
  "Printexc.location": { member: "end_line", advice: "Add end_line : int; end_col : int as the last fields." },
};

/** Mends or reports what OCaml 5 lost besides the names of values, types and modules. */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "lost-declarations",
  summary: "an external takes its primitive's new name, and an assignment to a field of Gc.control becomes a copy",
  concerns: (text) => SIGN.test(text),
  ...rewriting({
    find: (file) => [...primitives(file), ...gcAssignments(file), ...seededTypes(file), ...repeatedTypes(file)],
    suspects: (file) => droppedPrimitives(file, file.everyToken),
    normalise: (kind, parts, make) => withoutCopies(kind, withNewPrimitives(parts), make),
  }),
});

/** The strings that name a dropped primitive, unless the project's C mentions it: a macro may make the definition. */
export function droppedPrimitives({ surroundings }: MlFile, tokens: TokenTable): Suspect[] {
  const isOwn = (name: string): boolean =>
    sourcesMentioning(name, surroundings).some(({ text }) => new RegExp(String.raw`\b${name}\b`).test(text));
  return [...tokens.holding('"caml_'), ...tokens.holding('"unix_')]
    .map((index) => ({ offset: tokens.start(index), name: tokens.spelling(index).slice(1, -1), index }))
    .filter(({ index }) => ["=", "string"].includes(tokens.kind(index - 1)))
    .filter(({ name }) => DROPPED_PRIMITIVES.has(name) && !isOwn(name));
}

export function findingOnPrimitive({ offset, name }: Suspect): Finding {
  const text = DROPPED_PRIMITIVES.get(name);
  return text === undefined
    ? { offset, message: `OCaml 5 has no primitive ${name}`, advice: "Do without it, or define it in a C stub." }
    : { offset, edits: [{ start: offset + 1, end: offset + 1 + name.length, text }], since: REMOVALS_IN };
}

/** Gives a primitive's old name the form of its new one. */
export function withNewPrimitives(parts: readonly Part[]): Part[] {
  return parts.map((part) => {
    const successor = typeof part === "string" && part.startsWith('"') && DROPPED_PRIMITIVES.get(part.slice(1, -1));
    return successor ? `"${successor}"` : part;
  });
}

function primitives(file: OcamlFile): Finding[] {
  return droppedPrimitives(file, file.everyToken)
    .filter(({ offset }) => file.leafAt(offset)?.parent?.kind === "ValueDescription")
    .map(findingOnPrimitive);
}

/** `Hashtbl.MakeSeeded(Key).t` takes only a path, which cannot gain a name. */
function seededTypes(file: OcamlFile): Report[] {
  return file.usesOf(["MakeSeeded"]).flatMap(({ node, reference }) => {
    const [, ...operands] = pathsOf(node);
    const lacking = operands.filter((operand) => {
      const module = { kind: "path", reference: { namespace: "module", path: operand } } as const;
      return !file.scopes.member(module, "value", "seeded_hash");
    });
    return lacking.map((operand) => ({
      offset: reference.path[0]?.start ?? node.start,
      message: `OCaml 5 asks the argument of MakeSeeded for seeded_hash`,
      advice: `Define seeded_hash in ${operand.map(({ name }) => name).join(".")}, as its hash.`,
    }));
  });
}

/** As in `type location = Printexc.location = { … }`. */
function repeatedTypes(file: OcamlFile): Report[] {
  return file.usesOf(["kind", "location"]).flatMap(({ node, reference }) => {
    const type = node.parent?.kind === "TypeApplication" ? node.parent : node;
    const parts = type.parent?.kind === "TypeDeclaration" ? type.parent.children : [];
    const members = parts.filter(({ kind }) => kind === "ConstructorDeclaration" || kind === "FieldDeclaration");
    const path = (members.length > 0 && surePath(file.scopes.resolve(reference))) || "";
    const grown = GROWN[path];
    if (!grown || members.some((member) => firstPartOf(member).text === grown.member)) return [];
    const message = `in OCaml 5.3, ${path} also has ${grown.member}, which this definition lacks`;
    return [{ offset: node.start, message, advice: `${grown.advice} That needs OCaml 5.2.` }];
  });
}

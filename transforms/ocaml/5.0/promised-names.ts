import { defineTransform } from "../../../src/engine/definitions.js";
import { type Edit, insert } from "../../../src/engine/edits.js";
import { lineBefore } from "../../../src/engine/lines.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import type { NodeKind } from "../../../src/languages/ocaml/node-kinds.js";
import { firstPartOf } from "../../../src/languages/ocaml/scopes/parts.js";
import { termOf } from "../../../src/languages/ocaml/scopes/terms.js";
import { OcamlFile, type OcamlNode } from "../../../src/languages/ocaml/tree.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import type { InProject, Local } from "../../../src/ml/scopes/meaning.js";
import { isTerm, type Normalise, NOTHING, type Part } from "../../../src/syntax/terms.js";
import type { Finding, Rewrite } from "./findings.js";
import { inlinedAt } from "./inlining.js";
import { itemsOf, type Obligation, obligationsIn, termOfModule } from "./obligations.js";
import {
  brokenPromise,
  GAINED,
  lacksSeededHash,
  lostPromises,
  NAMES,
  newlyAsked,
  owedNewcomers,
  PATHS,
} from "./promises.js";
import { isOperator, isReplacement, type Removal, STDLIB } from "./removed.js";
import { rewriting } from "./rewriting.js";
import { spellingOf } from "./spelling.js";
import { asFunction, wrapperAt } from "./wrapping.js";

const HOMES = [...new Set(PATHS.flatMap((path) => path.match(/\w+(?=\.\w+$)/) ?? []))];
const SIGN = new RegExp(
  String.raw`\binclude\b|Seeded|Ephemeron|\btype\s+of\b|\bmin_(?:elt|binding)\b|\blet\s+hash\b|[(=]\s*(?:module\s+)?(?:\w+\.)*(?:${HOMES.join("|")})\b(?!\.)`,
);

/** OCaml 4 would find the definition unused. */
const MAY_BE_UNUSED = '[@@ocaml.warning "-32"]';

const ADDED = new Set([...NAMES, "seeded_hash", ...GAINED.map(({ name }) => name)]);

/** What defines a promised name counts for nothing, and a structure that only includes a module is that module. */
const withoutPromised: Normalise<NodeKind> = (kind, parts, make) => {
  const inside = (part: Part | undefined, index: number): Part | undefined =>
    isTerm(part) ? part.parts[index] : undefined;
  const binder = kind === "Values" ? inside(parts[1], 0) : kind === "ValueDescription" ? parts[1] : undefined;
  const name = inside(binder, inside(binder, 0) === "(" ? 1 : 0);
  if (typeof name === "string" && ADDED.has(name)) return make(NOTHING, []);
  const included = kind === "Structure" && parts.length === 3 && isTerm(parts[1], "Include") && inside(parts[1], 1);
  return included && isTerm(included) ? included : make(kind, parts);
};

/**
 * A module keeps a name that its type asks for and a standard module used to bring, and the argument of `MakeSeeded`
 * gains the name that is now asked of it. https://github.com/ocaml/ocaml/pull/11157
 */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "promised-names",
  summary: "a module gains what its interface or a functor asks for, such as seeded_hash",
  concerns: (text) => SIGN.test(text),
  ...rewriting({ find, suspects: () => [], normalise: withoutPromised }),
});

/** A definition that a module lacks. */
interface Addition extends Pick<Rewrite, "since" | "caveat"> {
  readonly definition: string;
  /** The item that it follows, or the module expression that it extends. */
  readonly anchor: OcamlNode;
}

function find(file: OcamlFile): Finding[] {
  const findings: Finding[] = [];
  const additions = new Map<OcamlNode, Map<string, Addition>>();
  for (const obligation of obligationsIn(file)) {
    for (const each of [
      ...lostNames(file, obligation),
      ...seededHash(file, obligation),
      ...gainedNames(file, obligation),
      ...owedNewcomers(file, obligation.module?.start ?? 0, termOfModule(obligation.module), obligation.type),
    ]) {
      if (!("anchor" in each)) findings.push(each);
      else
        additions.set(
          each.anchor,
          (additions.get(each.anchor) ?? new Map<string, Addition>()).set(each.definition, each),
        );
    }
  }
  for (const [anchor, own] of additions) {
    // One finding holds the edits, and each says what it needs.
    const edits = editsAt(anchor, [...own.keys()]);
    findings.push(
      ...[...own.values()].map(({ since, caveat }, index) => ({
        offset: anchor.start,
        edits: index ? [] : edits,
        since,
        caveat,
      })),
    );
  }
  return findings;
}

function seededHash(file: OcamlFile, { module, type }: Obligation): Addition[] {
  const anchor = itemsOf(file, module).at(-1) ?? module;
  return anchor && lacksSeededHash(file, termOfModule(module), type)
    ? [{ anchor, definition: `let seeded_hash = hash ${MAY_BE_UNUSED}`, since: "4.02" }]
    : [];
}

function gainedNames(file: OcamlFile, { module, type }: Obligation): Addition[] {
  const anchor = itemsOf(file, module).at(-1) ?? module;
  if (!anchor) return [];
  return newlyAsked(file, termOfModule(module), type).map(({ name, value }) => {
    const definition = `let ${name} ${value} ${MAY_BE_UNUSED}`;
    const since = value.includes(STDLIB.path) ? STDLIB.since : "4.02";
    return { anchor, definition, since };
  });
}

function lostNames(file: OcamlFile, { module, type }: Obligation): (Addition | Finding)[] {
  const { scopes } = file;
  const isStructure = !module || module.kind === "Structure";
  const includes = itemsOf(file, module).filter(({ kind }) => kind === "Include");
  if (isStructure && includes.length === 0) return [];
  const lost = lostPromises(file, termOfModule(module), type);
  return lost.flatMap(({ name, asked, verdict, oldPrimitive }): (Addition | Finding)[] => {
    const anchor = includes.findLast((item) => scopes.member(termOf(firstPartOf(item)), "value", name)) ?? module;
    if (!anchor) return [];
    const external = asked.kind === "outside" ? undefined : externalOf(file, asked);
    if (!verdict) return external?.includes(`"${oldPrimitive}"`) ? [{ anchor, definition: external }] : [];
    if (external) return [{ anchor, definition: external }];
    const value = valueOf(anchor, verdict.removal);
    if (value) return [{ ...value, anchor, definition: `let ${name} = ${value.text}` }];
    return [brokenPromise(anchor.start, name, verdict)];
  });
}

/** Only the same `external` meets one. It is given on one line, and without comments. */
function externalOf(file: OcamlFile, declared: Local | InProject): string | undefined {
  const { neighbours } = file.surroundings;
  const source = declared.kind === "project" ? neighbours?.read(declared.file) : undefined;
  const home = declared.kind === "local" ? file : source && neighbours?.parse(source);
  const declaration = home instanceof OcamlFile && declared.at ? home.leafAt(declared.at.start)?.parent : undefined;
  if (declaration?.first.text !== "external") return undefined;
  const { tokens } = declaration.file;
  let text = "external";
  for (let index = declaration.first.index + 1; index <= declaration.last.index; index++) {
    text += (tokens.end(index - 1) < tokens.start(index) ? " " : "") + tokens.spelling(index);
  }
  return text;
}

function valueOf(anchor: OcamlNode, removal: Removal): { text: string; since?: string; caveat?: string } | undefined {
  // Other definitions may join it, so a bare name is not safe.
  const inFull = (path: string): string[] => path.split(".");
  const { file, end } = anchor;
  const offset = anchor.kind === "Include" ? end : anchor.start;
  if (isReplacement(removal)) {
    // A function would evaluate both operands.
    if (isOperator(removal.path)) return undefined;
    const spelling = spellingOf(file, offset, inFull(removal.path), removal);
    return spelling && { text: spelling.names.join("."), since: spelling.since, caveat: removal.caveat };
  }
  if (removal.inlined) return inlinedAt(file, offset, removal.inlined);
  const wrapper = removal.wrapping && wrapperAt(file, offset, inFull(removal.wrapping.outer.path), removal.wrapping);
  return wrapper && { text: asFunction(wrapper), since: wrapper.since };
}

function editsAt(anchor: OcamlNode, definitions: readonly string[]): Edit[] {
  const { file, parent, start, end } = anchor;
  if (parent && parent.kind !== "Structure" && parent.kind !== "Header") {
    return [insert(start, "struct include "), insert(end, ` ${definitions.join(" ")} end`)];
  }
  const indentation = lineBefore(file.text, start);
  const restOfLine = /^[ \t]*(?:;;)?[ \t]*(?:\(\*(?:(?!\(\*|\*\)|").)*\*\)[ \t]*)?(?=(\r?\n))/.exec(
    file.text.slice(end),
  );
  const isOnOwnLines = restOfLine && indentation.trim() === "";
  if (!isOnOwnLines) return [insert(end, ` ${definitions.join(" ")}`)];
  const terminator = /^\s*;;/.test(restOfLine[0]) ? ";;" : "";
  return [
    insert(
      end + restOfLine[0].length,
      definitions.map((each) => restOfLine[1] + indentation + each + terminator).join(""),
    ),
  ];
}

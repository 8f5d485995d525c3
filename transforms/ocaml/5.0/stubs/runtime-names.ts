import { defineTransform, type TransformContext } from "../../../../src/engine/definitions.js";
import type { CFile } from "../../../../src/languages/c/index.js";
import { isInclusion } from "../../../../src/languages/c/lexer.js";
import { REMOVALS_IN } from "../../../../src/ml/editions.js";
import type { OcamlProject } from "../../../../src/ml/manifests/project.js";
import { announce, type Finding, type Report } from "../findings.js";
import { runtimeHeaderOf, unitsOf } from "./includes.js";
import { DROPPED, DROPPED_HEADERS, IN_MINOR_GC, RENAMED, STATE_FIELDS, STATE_SINCE, UNIX_NAMES } from "./names.js";
import { readingOf } from "./reading.js";
import { runtimeUses } from "./uses.js";

/**
 * OCaml 5 dropped `compatibility.h`, which gave the runtime's names without a prefix.
 * https://github.com/ocaml/ocaml/pull/10863
 */
export default defineTransform<CFile, OcamlProject>({
  name: "runtime-names",
  summary: "a C stub takes the runtime's prefixed names: copy_string becomes caml_copy_string",
  edits(file, context) {
    const surroundings = { neighbours: file.surroundings.neighbours, project: context.project };
    const units = unitsOf(file, surroundings);
    if (units.length === 0) return [];
    blockHeaders(file, context);
    const hadOldNames = units.some(({ hasNameSpace }) => !hasNameSpace);
    const includers = units.length > 1 && units[0]?.sources[0]?.text === file.text ? units.slice(1) : units;
    const lacks = (header: string): boolean =>
      includers.some(({ headers, isPresumed }) => !isPresumed && !headers.has(header));
    const unixNames = new Map(
      Object.entries(UNIX_NAMES).flatMap(([header, names]) => (lacks(header) ? [...names] : [])),
    );

    const uses = runtimeUses(file, units, surroundings).filter(
      ({ name }) => hadOldNames || /^(?:caml_|[A-Z])/.test(name) || unixNames.has(name),
    );
    const declared = new Set(uses.flatMap(({ name, role }) => (role.kind === "declaration" ? name : [])));
    const findings = uses.flatMap(({ name, index }): Finding[] => {
      const [start, end] = [file.tokens.start(index), file.tokens.end(index)];
      const rewrite = (text: string, since?: string): Finding[] => [
        { offset: start, edits: [{ start, end, text }], since },
      ];
      const renamed = hadOldNames ? RENAMED.get(name) : undefined;
      const loss = lossOf(name, renamed ?? name, lacks("minor_gc.h"));
      const field = declared.has(name) ? undefined : STATE_FIELDS.get(name);
      if (loss) return field ? rewrite(`Caml_state_field(${field})`, STATE_SINCE) : [{ offset: start, ...loss }];
      const ofUnix = unixNames.get(name);
      return ofUnix ? rewrite(ofUnix, REMOVALS_IN) : renamed ? rewrite(renamed) : [];
    });
    return announce(findings, context);
  },
});

/** Why a name does not build even with its prefix. */
function lossOf(name: string, prefixed: string, lacksMinorGc: boolean): Omit<Report, "offset"> | undefined {
  const advice = DROPPED.get(name);
  if (advice !== undefined) return { message: `OCaml 5 has no ${name}`, advice, topic: name };
  if (!lacksMinorGc || !IN_MINOR_GC.includes(prefixed)) return undefined;
  return {
    message: `OCaml 5 has ${prefixed} only in caml/minor_gc.h`,
    advice: "Include that header in place of any declaration, or ask Is_young from caml/address_class.h.",
    topic: name,
  };
}

function blockHeaders(file: CFile, context: TransformContext<OcamlProject>): void {
  const { tokens, directives } = readingOf(file);
  for (const directive of directives.filter((index) => isInclusion(tokens, index))) {
    const header = runtimeHeaderOf(tokens.spelling(directive + 2).slice(1, -1));
    if (header === undefined || !DROPPED_HEADERS.includes(header)) continue;
    const advice = "Drop the line, and rewrite what needed it with the documented interface.";
    context.block(tokens.start(directive + 2), `OCaml 5 has no caml/${header}`, advice);
  }
}

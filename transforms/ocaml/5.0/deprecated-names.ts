import { defineTransform } from "../../../src/engine/definitions.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import type { MlFile } from "../../../src/ml/file.js";
import { silencesDeprecation } from "../../../src/ml/manifests/alerts.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import type { SyntaxNode } from "../../../src/syntax/tree.js";
import type { Finding } from "./findings.js";
import { ocamlDialect, withoutOldNames } from "./ocaml-dialect.js";
import { adviceOn, isReplacement, lastNameOf, type Removal } from "./removed.js";
import { type Dialect, replaceValue } from "./renaming.js";
import { rewriting } from "./rewriting.js";
import { surePath } from "./verdicts.js";

/** The values that 5.3 marks as deprecated and 4.14 does not. */
export const DEPRECATED: ReadonlyMap<string, Removal> = new Map<string, Removal>([
  ["Printf.kprintf", { path: "Printf.ksprintf" }],
  ["Thread.select", { path: "Unix.select" }],
  ["Thread.exit", { advice: "Write raise Thread.Exit, and let no handler swallow it." }],
  ["Thread.wait_pid", { advice: "Use Unix.waitpid []." }],
  ["Thread.wait_timed_read", { advice: "Use Unix.select." }],
  ["Thread.wait_timed_write", { advice: "Use Unix.select." }],
  ["Printexc.catch", { advice: "Call the function itself: the runtime prints an uncaught exception." }],
  ["Gc.eventlog_pause", { advice: "Use Runtime_events.pause." }],
  ["Gc.eventlog_resume", { advice: "Use Runtime_events.resume." }],
]);

const NAMES = [...DEPRECATED.keys()].map(lastNameOf);

/** These still build, unless the build makes an error of the alert, as `dune build` does. */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "deprecated-names",
  summary: "where the build makes an error of it, a newly deprecated name such as Printf.kprintf takes its replacement",
  concerns: (text) => [...DEPRECATED.keys()].some((path) => path.split(".").every((word) => text.includes(word))),
  ...rewriting({ find: (file) => deprecatedNames(file, ocamlDialect), suspects: () => [], normalise: withoutOldNames }),
});

export function deprecatedNames<File extends MlFile>(file: File, dialect: Dialect<File>): Finding[] {
  if (!file.surroundings.project?.rejectsDeprecated) return [];
  return file.usesOf(NAMES).flatMap((use): Finding[] => {
    const path = surePath(file.scopes.resolve(use.reference)) ?? "";
    const removal = DEPRECATED.get(path);
    if (!removal || isSilenced(use.node)) return [];
    const offset = use.reference.path[0]?.start ?? use.node.start;
    const outcome = isReplacement(removal) ? replaceValue(use, removal, dialect) : undefined;
    if (outcome && "edits" in outcome) return [{ offset, ...outcome }];
    const message = `OCaml 5 deprecates ${path}, which the build's flags make an error`;
    return [{ offset, message, advice: `${adviceOn(removal)} Or mark the use with [@alert "-deprecated"].` }];
  });
}

/** By an attribute on something around it, or a floating one before it. */
function isSilenced(use: SyntaxNode<MlFile>): boolean {
  const { file } = use;
  const reaches = ({ parent, start, text }: SyntaxNode<MlFile>): boolean =>
    (!text.startsWith("[@@@") || start < use.start) &&
    (!parent || (parent.start <= use.start && use.end <= parent.end));
  return file.nodes("Attribute").some((attribute) => {
    const setting = /^\[@+\s*(?:ocaml\.)?(?:warning|warnerror|alert)\s*"(.*)"/.exec(attribute.text)?.[1];
    return setting !== undefined && silencesDeprecation(setting) && reaches(attribute);
  });
}

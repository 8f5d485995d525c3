import { defineTransform } from "../../../src/engine/definitions.js";
import type { Fact } from "../../../src/languages/ocaml/fact.js";
import type { Tokens } from "../../../src/languages/ocaml/old-lexer/tokens.js";
import type { OcamlProject } from "../../../src/ml/manifests/project.js";
import type { OcamlFile } from "../../../src/languages/ocaml/tree.js";
import { type Reference, referencesIn } from "../../../src/languages/ocaml/stdlib/references.js";
import { isReplacement } from "../../../src/languages/ocaml/stdlib/removed.js";
import { type Finding, rewriting } from "../../../src/languages/ocaml/stdlib/rewrites.js";
import { spell } from "../../../src/languages/ocaml/stdlib/spelling.js";

const IN_CAMLP_STREAMS = ["Stream", "Genlex"];

/** What the standard library lost takes its exact replacement, or is reported. https://github.com/ocaml/ocaml/pull/10867 */
export default defineTransform<OcamlFile, OcamlProject, Fact>({
  name: "removed-names",
  summary: "a name that the standard library lost, such as Pervasives or String.create, takes its replacement",
  ...rewriting((file, context) => {
    const { hasStreams } = context.project ?? {};
    return referencesIn(file, context)
      .filter(({ path }) => !(hasStreams && IN_CAMLP_STREAMS.includes(path)))
      .map((reference) => findingOn(file.tokens, reference));
  }),
});

function findingOn(tokens: Tokens, reference: Reference): Finding {
  const { first: index, path, removal, doubt } = reference;
  const name = shown(path);
  const advice = isReplacement(removal) ? `Use ${shown(removal.path)}.` : removal.advice;
  if (doubt !== undefined) {
    const message = `${name} was left as it is: ${doubt}, so it may not be the one that OCaml 5 removed`;
    return { index, message, advice: `${advice} If it is another, nothing needs to change.`, topic: message };
  }
  const message = `OCaml 5 has no ${name}`;
  if (!isReplacement(removal)) return { index, message, advice, topic: IN_CAMLP_STREAMS.find((each) => each === path) };
  const spelling = spell(tokens, reference, removal);
  if ("edits" in spelling) return { index, ...spelling, caveat: removal.caveat };
  return { index, message: `${message}, but ${spelling.obstacle}`, advice: `${advice} That takes a change by hand.` };
}

function shown(path: string): string {
  return path.replace(/^Stdlib\.(.*)/, "( $1 )");
}

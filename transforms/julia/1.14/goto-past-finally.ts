import { defineTransform } from "../../../src/engine/definitions.js";
import { lastAtOrBelow } from "../../../src/engine/edits.js";
import { ancestorFinder, argumentsOf, callsOf } from "../../../src/languages/julia/nodes.js";
import type { JuliaFile, JuliaNode } from "../../../src/languages/julia/tree.js";

/**
 * Warns of a `@goto` out of the `catch` or `else` of a `try` with a `finally`, which 1.14 no longer lets pass.
 * https://github.com/JuliaLang/julia/pull/60979
 */
export default defineTransform<JuliaFile>({
  name: "goto-past-finally",
  summary: "warns of @goto out of a catch that has a finally",
  optional: true,
  concerns: (text) => text.includes("goto") && text.includes("finally"),
  edits(file, context) {
    if (file.fault) return [];
    const labels = new Map<string | undefined, number[]>();
    for (const label of callsOf(file, "@label")) {
      if (!labels.get(labelOf(label))?.push(label.start)) labels.set(labelOf(label), [label.start]);
    }
    const clauseAround = ancestorFinder(file, "Catch", "Else");
    for (const jump of callsOf(file, "@goto").filter(({ start }) => file.isOld(start))) {
      const targets = labels.get(labelOf(jump)) ?? [];
      let clause = clauseAround(jump);
      while (clause && !(clause.parent?.kind === "Try" && clause.parent.child("Finally")))
        clause = clauseAround(clause);
      if (!clause || (targets[lastAtOrBelow(targets, clause.end)] ?? -1) > clause.start) continue;
      context.warn(
        jump.start,
        `this @goto leaves the ${clause.first.text} of a try that has a finally, which 1.14 does not allow`,
        "Set a flag here, and jump after the end of the try.",
      );
    }
    return [];
  },
});

const labelOf = (call: JuliaNode): string | undefined => argumentsOf(call)[0]?.text;

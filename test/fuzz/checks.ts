// A check gives the outcome of one input, and throws if that input shows a fault.
import assert from "node:assert/strict";
import path from "node:path";
import { applyEdits, orderEdits } from "../../src/engine/edits.js";
import { SourceError } from "../../src/engine/errors.js";
import { loneSurvey } from "../../src/engine/lone-survey.js";
import { migrateText } from "../../src/engine/migrate-text.js";
import { makePlan, planFor, type Request } from "../../src/engine/plan.js";
import { ManifestError } from "../../src/engine/project.js";
import { QUOTED_NAMES } from "../../src/languages/julia/escapes.js";
import { parse as parseJulia } from "../../src/languages/julia/parse.js";
import { parseUntilFault } from "../../src/languages/ocaml/parse.js";
import { RAW_COUNT } from "../../src/ml/manifests/counts.js";
import type { SyntaxFile } from "../../src/syntax/tree.js";
import { registry } from "../../transforms/index.js";

export type Check = (text: string) => "changed" | "unchanged" | "skipped" | "error";

/** A source gives a result that a second run leaves alone, or an error with a position. */
export function sourceCheck(name: string, request: Request): Check {
  const plan = planFor(makePlan(registry, request), name);
  const migrate = (source) => migrateText(plan, source, { survey: loneSurvey(plan, source) });
  return (text) => {
    const { outcome, error, text: result } = migrate({ path: name, text });
    if (error) assert.ok(error.line, `an error has no position: ${error.message}`);
    if (outcome === "changed") {
      const again = migrate({ path: name, text: result });
      assert.ok(!again.error, `a second run fails: ${again.error?.message}`);
      assert.ok(again.text === result, "a second run changes more");
    }
    return outcome;
  };
}

/** OCaml gives nodes that nest, each after those inside it, or an error with a position. */
export function ocamlTreeCheck(name: string): Check {
  return (text) => {
    const { file, fault = file.fault } = parseUntilFault({ path: name, text }, "5.3");
    if (fault) {
      assert.ok(fault.offset >= 0 && fault.offset <= text.length, `an error has no position: ${fault.message}`);
      return "error";
    }
    assertNested(file);
    return "unchanged";
  };
}

/** The same for Julia, where every node can also be asked what it means. */
export const juliaTreeCheck: Check = (text) => {
  try {
    const file = parseJulia({ path: "a.jl", text }, "1.13");
    assertNested(file);
    for (const id of file.table.kinds.keys()) file.resolve(file.node(id));
    return "unchanged";
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    assert.ok(error.offset >= 0 && error.offset <= text.length, `an error has no position: ${error.message}`);
    return "error";
  }
};

function assertNested({ table, tokens }: SyntaxFile): void {
  const open: number[] = [];
  for (const [id, kind] of table.kinds.entries()) {
    const [first, last] = [table.first(id), table.last(id)];
    assert.ok(first >= 0 && first <= last && last < tokens.length - 1, `a ${kind} has no tokens`);
    assert.ok(last >= table.last(id - 1), `a ${kind} is out of order`);
    while (open.length > 0 && table.first(open.at(-1)) >= first) open.pop();
    assert.ok(open.length === 0 || table.last(open.at(-1)) < first, `a ${kind} overlaps its neighbour`);
    open.push(id);
  }
}

/** As `sourceCheck` for a manifest, which stands beside the source file `governed`. */
export function manifestCheck(name: string, governed: string): Check {
  const plan = planFor(makePlan(registry, { to: ["latest"] }), governed);
  const [manifest, file] = [name, governed].map((base) => path.resolve("/project", base));

  function updated(text: string): string {
    const source = { path: manifest, text };
    const workspace = {
      read: (wanted) => (wanted === manifest ? source : undefined),
      list: (folder) => (folder === path.dirname(manifest) ? [name] : []),
      entries: () => [],
      mentions: () => false,
      paths: [],
      env: {},
    };
    const { manifests, project } = plan.language.project.locator(workspace)(file);
    if (!manifests.includes(manifest)) return text;
    const files = [{ path: file, project, counts: { [RAW_COUNT]: 1, [QUOTED_NAMES]: 1 } }];
    const { edits } = plan.language.project.update(source, files, plan, workspace);
    return applyEdits(text, orderEdits(edits));
  }

  return (text) => {
    let result: string;
    try {
      result = updated(text);
    } catch (thrown) {
      const error = thrown instanceof ManifestError ? thrown.fault : thrown;
      if (!(error instanceof SourceError)) throw error;
      assert.ok(error.offset >= 0 && error.offset <= text.length, `an error has no position: ${error.message}`);
      return "error";
    }
    if (result === text) return "unchanged";
    assert.ok(updated(result) === result, "a second run changes more");
    return "changed";
  };
}

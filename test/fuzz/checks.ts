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
import { RAW_COUNT } from "../../src/ml/manifests/counts.js";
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

/** The same for a manifest, which stands beside the source file `governed`. */
export function manifestCheck(name: string, governed: string): Check {
  const plan = planFor(makePlan(registry, { to: ["latest"] }), governed);
  const [manifest, file] = [name, governed].map((base) => path.resolve("/project", base));

  function updated(text: string): string {
    const source = { path: manifest, text };
    const { manifests, project } = plan.language.project.locator({
      read: (wanted) => (wanted === manifest ? source : undefined),
      list: (folder) => (folder === path.dirname(manifest) ? [name] : []),
      mentions: () => false,
      paths: [],
      env: {},
    })(file);
    if (!manifests.includes(manifest)) return text;
    const files = [{ path: file, project, counts: { [RAW_COUNT]: 1, [QUOTED_NAMES]: 1 } }];
    const { edits } = plan.language.project.update(source, files, plan);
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

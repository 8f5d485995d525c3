import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

async function faultsIn(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.filter(({ ruleId }) => ruleId === "local/layers");
}

test.each([
  ["src/languages/ocaml/a.ts", 'import "../reason/index.js"'],
  ["src/languages/julia/lexer/a.ts", 'export * from "../../ocaml/index.js"'],
  ["src/languages/ocaml/a.ts", 'import "../../../transforms/index.js"'],
  ["src/ml/a.ts", 'import type { A } from "../languages/ocaml/a.js"'],
  ["src/syntax/a.ts", 'import "../ml/a.js"'],
  ["src/rules/a.ts", 'import "../languages/reason/a.js"'],
  ["src/engine/a.ts", 'import "../syntax/a.js"'],
  ["src/engine/a.ts", 'import "node:fs"'],
  ["src/library/a.ts", 'await import("../cli/main.js")'],
  ["src/runner/a.ts", 'import "../../transforms/index.js"'],
  ["transforms/a.ts", 'import "../src/runner/run.js"'],
])("%s may not %s", async (file, code) => {
  expect(await faultsIn(file, code)).toHaveLength(1);
});

test.each([
  ["src/languages/ocaml/lexer/a.ts", 'import "../parse.js"; import "../../../ml/a.js"; import "node:path"'],
  ["src/languages/ocaml/a.ts", 'import { a } from "../../rules/a.js"'],
  ["src/runner/workers/worker.ts", 'import "../../../transforms/index.js"'],
  ["transforms/a.ts", 'import "../src/rules/a.js"; import "../src/languages/ocaml/a.js"'],
])("%s may %s", async (file, code) => {
  expect(await faultsIn(file, code)).toEqual([]);
});

import { expect, test } from "vitest";
import { project } from "../support/project.js";

const FILES = {
  "a.re": "let a = 1;\n",
  "stop.mjs": `export default {
    name: "stop",
    summary: "",
    edits: (file, context) => (context.block(4, "a is gone", "Use b."), context.warn(8, "look here"), []),
  };`,
};
const ARGS = ["-t", "./stop.mjs", "a.re"];

test("a blocker is counted, and fails --check but not a run that writes", async () => {
  const { call } = project(FILES);
  const { status, stderr } = await call(ARGS);
  expect(status).toBe(0);
  expect(stderr).toContain("a.re:1:5: warning (blocker): a is gone");
  expect(stderr).toContain("2 warnings (1 blocker)");
  expect((await call(["--check", ...ARGS])).status).toBe(1);
});

test("a blocker is marked in JSON, and is an error in SARIF and annotations", async () => {
  const { call } = project(FILES);
  const printed = async (format: string) => (await call(["--format", format, ...ARGS])).stdout;
  const { summary, files } = JSON.parse(await printed("json"));
  expect(summary).toMatchObject({ warnings: 2, blockers: 1, errors: 0 });
  expect(files[0].warnings.map(({ blocker }) => blocker)).toEqual([true, undefined]);
  expect(JSON.parse(await printed("sarif")).runs[0].results.map(({ level }) => level)).toEqual(["error", "warning"]);
  expect((await printed("github")).match(/^::\w+/gm)).toEqual(["::error", "::warning"]);
});

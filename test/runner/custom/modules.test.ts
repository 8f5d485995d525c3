import { expect, test } from "vitest";
import { project } from "../../support/project.js";

const RENAME = '({ source }) => source.replace("old", "fresh")';
const DEFINED = `defineTransform({
  name: "fresh", summary: "old becomes fresh", language: "reason",
  edits: (file) => file.nodes("Name").map((name) => replace(name, "fresh")),
})`;

test.each([
  ["t.mjs", `export default async ${RENAME};`],
  ["t.js", `export default ${RENAME};`],
  ["t.js", `module.exports = ${RENAME};`],
  ["t.cjs", `exports.__esModule = true; exports.default = ${RENAME};`],
  ["t.mjs", `import { defineTransform, replace } from "edition-migrate"; export default ${DEFINED};`],
  ["t.cjs", `const { defineTransform, replace } = require("edition-migrate"); module.exports = ${DEFINED};`],
  [
    "a b#/t.ts",
    `import { Word } from "../word.js"; export default ({ source }: any) => source.replace("old", Word.New);`,
  ],
])("loads %s: %s", async (name, code) => {
  const { call, read, list } = project({
    "a.re": "old;",
    [name]: code,
    "word.ts": 'export enum Word { New = "fresh" }',
  });
  expect(await call(["-t", name, "-q"])).toMatchObject({ status: 0, stderr: "" });
  expect(read("a.re")).toBe("fresh;");
  expect(list()).toHaveLength(3);
});

test.each([
  [undefined, "there is no such file"],
  ["export default (;", "t.mjs:1:16"],
  ['import "./missing.js";', "Cannot find module './missing.js'"],
  ['throw new Error("boom");', "boom"],
  ["process.exit(0);", "exited"],
  ["export const a = 1;", "it has no default export"],
  ["export default 1;", "expected a function, or the result of defineTransform, and found a number"],
  ['export default { name: "t" };', 'needs "edits" to be a function'],
])("%j is one error, before any file is touched", async (code, cause) => {
  const { call, read } = project({ "a.re": "`A;", ...(code && { "t.mjs": code }) });
  const { status, stdout, stderr } = await call(["--to", "3.8", "-t", "./t.mjs"]);
  expect([status, stdout, read("a.re")]).toEqual([2, "", "`A;"]);
  expect(stderr).toMatch(/^migrate: --transform t\.mjs: cannot load it: .*\n {2}.*\n$/);
  expect(stderr).toContain(cause);
});

test.each([
  ["process.exit(0)", "the worker died"],
  ['throw new Error("boom")', "the transform t failed: boom"],
  ['return new Promise(() => setTimeout(() => { throw new Error("late"); }))', "late"],
  ["return source + '\"'", "after t, this would not be valid Reason"],
  ["return 1", "not a string"],
])("%s costs only its file, even with --run-in-band", async (fault, message) => {
  const { call, read } = project({
    "a.re": "old;",
    "b.re": "old(bad);",
    "c.re": "old;",
    "t.mjs": `export default ({ source }) => { if (source.includes("bad")) ${fault}; return (${RENAME})({ source }); };`,
  });
  const { status, stderr } = await call(["-t", "./t.mjs", "--run-in-band"]);
  expect([status, ...["a.re", "b.re", "c.re"].map(read)]).toEqual([2, "fresh;", "old(bad);", "fresh;"]);
  expect(stderr).toMatch(new RegExp(`^b\\.re:.*${message}`));
});

test("what a transform prints goes to stderr, and what it reports is in the report", () => {
  const { run } = project({
    "a.re": "old;",
    "t.mjs": `console.log("loading");
      export default ({ path }, api, options) => {
        process.stdout.write("working\\n");
        api.report(path + " at " + options.printWidth);
        api.stats("seen");
      };`,
  });
  const { stdout, stderr } = run(["-t", "./t.mjs", "--format", "json", "--print-width", "60"]);
  expect(JSON.parse(stdout)).toMatchObject({
    files: [{ outcome: "unchanged", warnings: [{ message: "a.re at 60", transform: "t" }] }],
    counts: { seen: 1 },
  });
  expect(stderr).toMatch(/loading\n[^]*working\n/);
});

test("a module in the config is relative to that file, runs after the steps, and serves stdin too", async () => {
  const { call } = project({
    "migrate.config.json": '{ "to": "3.8", "transform": "tools/t.mjs" }',
    "tools/t.mjs": 'export default ({ source }) => source.replace("#A", "#B");',
    "src/.keep": "",
  });
  expect((await call(["--stdin-filename", "a.re"], { cwd: "src", input: "`A;" })).stdout).toBe(
    "[@reason.version 3.8];\n#B;",
  );
});

test.each([
  ['{ language: "reasn", name: "4.0", transforms: [] }', "Did you mean reason?"],
  ['{ language: "reason", name: "3.8", transforms: [] }', "reason@3.8 is defined twice"],
  ['{ language: "reason", name: "v4.0", transforms: [] }', "Spell it like 3.8."],
  [
    '{ language: "reason", name: "4.0" }',
    'migrate.config.json:1:15: e.mjs: cannot load it: an edition needs "transforms"',
  ],
])("the edition %s is refused", async (edition, message) => {
  const { call } = project({ "migrate.config.json": '{ "editions": "e.mjs" }', "e.mjs": `export default ${edition};` });
  expect(await call(["--list"])).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

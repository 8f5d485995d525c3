import { expect, test } from "vitest";
import { readTree } from "../conformance/support/trees.js";
import { mixedProject } from "../support/mixed-project.js";
import { project } from "../support/project.js";

const KILLER = new URL("../support/kill-at-step.js", import.meta.url);

test.each(["raw", "suffix"])("a run killed at any write is finished by the next, with --escape %s", async (escape) => {
  const args = ["--to", "latest", "--escape", escape];
  const files = mixedProject(1);
  const clean = project(files);
  expect((await clean.call(args)).status).toBe(0);
  const wanted = readTree(clean.dir);
  expect([...wanted].filter(([path, text]) => text === files[path])).toEqual([]);

  // Each file is renamed into place. So is the journal, whose removal is the last step.
  for (let step = 1; step <= wanted.size + 2; step++) {
    const { dir, call, run, read } = project(files);
    expect(run(args, { env: { NODE_OPTIONS: `--import=${KILLER}`, KILL_AT_STEP: `${step}` } }).status).toBeNull();
    for (const [path, text] of wanted) expect([files[path], text]).toContain(read(path));
    expect((await call(args)).status).toBe(0);
    expect(readTree(dir), `after step ${step}`).toEqual(wanted);
  }
});

test("a swap that is killed at any write still happens once", async () => {
  const rules = "[{ match: Geo.point $A $B, rewrite: Geo.point $B $A }]";
  const files = {
    "geo.yml": `{ library: geo, language: ocaml, versions: [{ version: 2, rules: ${rules} }] }`,
    "a.ml": "Geo.point a b",
    "b.ml": "Geo.point c d",
    "p.opam": 'depends: ["geo"]',
  };
  const wanted = { ...files, "a.ml": "Geo.point b a", "b.ml": "Geo.point d c", "p.opam": 'depends: ["geo" {>= "2"}]' };

  // The undo log and three files are renamed into place, and then the log is removed.
  for (let step = 1; step <= 5; step++) {
    const { dir, call, run } = project(files);
    const env = { NODE_OPTIONS: `--import=${KILLER}`, KILL_AT_STEP: `${step}` };
    expect(run(["--rules", "geo.yml"], { env }).status).toBeNull();
    expect((await call(["--rules", "geo.yml"])).status).toBe(0);
    expect(Object.fromEntries(readTree(dir)), `after step ${step}`).toEqual(wanted);
  }
});

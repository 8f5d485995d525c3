import { expect, test } from "vitest";
import { readTree } from "../../conformance/support/trees.js";
import { project } from "../../support/project.js";
import { opam, USE } from "./migrated.js";

const KILLER = new URL("../../support/kill-at-step.js", import.meta.url);
const ARGS = ["--to", "5.3"];
const OLD = opam('>= "4.02" & < "5.0"');
const NEW = opam('>= "4.07"', '  "camlp-streams"\n');

test.each([
  ["a new name", { "a.ml": `${USE}let f = Pervasives.abs`, dune: "(library (name a))" }, 5],
  ["bigarray", { "a.ml": USE, dune: "(library (name a) (libraries bigarray))" }, 4],
])("a run killed at any write still raises the lower bound for %s", async (_, files, steps) => {
  const clean = project({ ...files, "a.opam": OLD });
  await clean.call(ARGS);
  expect(clean.read("a.opam")).toBe(NEW);
  for (let step = 2; step <= steps; step++) {
    const { dir, call, run } = project({ ...files, "a.opam": OLD });
    expect(run(ARGS, { env: { NODE_OPTIONS: `--import=${KILLER}`, KILL_AT_STEP: `${step}` } }).status).toBeNull();
    await call(ARGS);
    expect(readTree(dir), `after step ${step}`).toEqual(readTree(clean.dir));
  }
});

test("so does one that partly failed", async () => {
  const { call, read, write, list } = project({ "a.ml": "let f = Pervasives.abs", "b.ml": "(* effect", "a.opam": OLD });
  expect([(await call(ARGS)).status, read("a.opam")]).toEqual([2, OLD]);
  write("b.ml", "");
  expect([(await call(ARGS)).status, read("a.opam"), list()]).toEqual([
    0,
    opam('>= "4.07"'),
    ["a.ml", "a.opam", "b.ml"],
  ]);
});

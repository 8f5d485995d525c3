import { expect, test } from "vitest";
import { withRequirements } from "../../src/engine/dependencies.js";
import { applyEdits } from "../../src/engine/edits.js";
import { juliaDependencies } from "../../src/languages/julia/manifests/dependencies.js";
import { mlDependencies } from "../../src/ml/manifests/dependencies.js";

const FRAMES = {
  "p.opam": (entry: string) => `depends: [ "ocaml" ${entry} ]`,
  "dune-project": (entry: string) => `(package (name p) (depends ocaml ${entry}))`,
  "package.json": (entry: string) => `{ "dependencies": { ${entry} } }`,
  "Project.toml": (entry: string) => entry,
};
const supportOf = (path: string) => (path.endsWith(".toml") ? juliaDependencies : mlDependencies);

test.each([
  ["p.opam", '"geo" {>= "1.2.3" & < "2.0"}', "1.2.3", '"geo" {>= "2.0"}'],
  ["p.opam", '"geo" {>= "v1.2" & < "3"}', "v1.2", '"geo" {>= "2.0" & < "3"}'],
  ["p.opam", '"geo" {= "1.0"}', "1.0", '"geo" {>= "2.0"}'],
  ["p.opam", '"geo"', undefined, '"geo" {>= "2.0"}'],
  ["dune-project", "(geo (and (>= 1.2) (< 2.0)))", "1.2", "(geo (>= 2.0))"],
  ["dune-project", "(geo :with-test)", undefined, "(geo (and (>= 2.0) :with-test))"],
  ["package.json", '"geo": "^1.2.0"', "1.2.0", '"geo": "^2.0.0"'],
  ["package.json", '"geo": "1.x || ^3.0.0"', "1", '"geo": "^2.0.0 || ^3.0.0"'],
  ["package.json", '"geo": "^1.0.0 || ^2.0.0"', "1.0.0", '"geo": "^2.0.0"'],
  ["package.json", '"geo": "1.2.0 - 3.0.0"', "1.2.0", '"geo": ">=2.0.0 <=3.0.0"'],
  ["package.json", '"@opam/geo": ">= 1.2.0 < 2.0.0"', "1.2.0", '"@opam/geo": ">=2.0.0"'],
  ["package.json", '"geo": "*"', undefined, '"geo": ">=2.0.0"'],
  ["Project.toml", '[compat]\ngeo = "1.4" # old\n', "1.4", '[compat]\ngeo = "2.0" # old\n'],
  ["Project.toml", '[compat]\ngeo = "0.9, 1, 2"\n', "0.9", '[compat]\ngeo = "2"\n'],
  ["Project.toml", '[compat]\ngeo = ">= 1.4"\n', "1.4", '[compat]\ngeo = ">= 2.0"\n'],
  ["Project.toml", '[compat]\ngeo = "1.4 - 3"\n', "1.4", '[compat]\ngeo = "2.0 - 3"\n'],
  ["Project.toml", '[deps]\r\ngeo = "u"\r\n', undefined, '[deps]\r\ngeo = "u"\r\n\r\n[compat]\r\ngeo = "2.0"\r\n'],
  [
    "Project.toml",
    'deps.geo = "u"\n[compat]\nA = "1"\njulia = "1"\n',
    undefined,
    'deps.geo = "u"\n[compat]\nA = "1"\ngeo = "2.0"\njulia = "1"\n',
  ],
])("%s: %j starts at %s", (path, before, bound, after) => {
  const manifest = { path, text: FRAMES[path](before) };
  expect(supportOf(path).boundsIn(manifest, "geo")).toEqual([bound]);
  const { edits } = withRequirements(manifest, undefined, new Map([["geo", "2.0"]]), supportOf(path));
  expect(applyEdits(manifest.text, edits)).toBe(FRAMES[path](after));
});

test.each([
  ["p.opam", '"geo-lwt"'],
  ["p.opam", '("geo" {>= "1"} | "other")'],
  ["package.json", '"geo": "github:a/geo#v1"'],
  ["Project.toml", 'name = "geo"'],
])("%s: %s can hold no marker", (path, entry) => {
  expect(supportOf(path).boundsIn({ path, text: FRAMES[path](entry) }, "geo")).toEqual([]);
});

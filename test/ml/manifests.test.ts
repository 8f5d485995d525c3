import path from "node:path";
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../src/engine/edits.js";
import { locator } from "../../src/ml/manifests/locator.js";
import { update } from "../../src/ml/manifests/update.js";
import { CachedWorkspace } from "../../src/runner/projects/workspace.js";

function updated(name, text, { raw = true, to = "5.3" } = {}) {
  const files = [{ counts: raw ? { "raw identifiers": 1 } : {} }];
  const { edits, warnings = [] } = update({ path: `/p/${name}`, text }, files, { to }, new CachedWorkspace([]));
  return { text: applyEdits(text, edits), warnings: warnings.map(({ message }) => message) };
}

/** Each row holds a text, what it becomes with raw identifiers, and what it becomes without. */
function boundsTable(name, wrap, rows) {
  test.each(rows)("%j", (before, withRaw, withoutRaw = before) => {
    expect(updated(name, wrap(before))).toEqual({ text: wrap(withRaw), warnings: [] });
    expect(updated(name, wrap(withRaw)).text).toBe(wrap(withRaw));
    expect(updated(name, wrap(before), { raw: false }).text).toBe(wrap(withoutRaw));
  });
}

describe("dune-project", () => {
  boundsTable("dune-project", (entry) => `(lang dune 3.0) ; ocaml\n(package (name p) (depends dune ${entry}))`, [
    ["ocaml", "(ocaml (>= 5.2))"],
    ["(ocaml (>= 4.08.0))", "(ocaml (>= 5.2.0))"],
    ['(ocaml (> "5.1"))', '(ocaml (>= "5.2"))'],
    ["(ocaml (>= 5.3))", "(ocaml (>= 5.3))"],
    ["(ocaml (< 5.3))", "(ocaml (>= 5.2))", "ocaml"],
    ["(ocaml (< 6))", "(ocaml (and (>= 5.2) (< 6)))"],
    ["(ocaml (= 4.14.1))", "(ocaml (>= 5.2.0))", "(ocaml (>= 4.14.1))"],
    ["(ocaml (and (>= 4.14) (< 5.3)))", "(ocaml (>= 5.2))", "(ocaml (>= 4.14))"],
    ["(ocaml (and (<= 5.2.1) (>= 4.14) :build))", "(ocaml (and (>= 5.2) :build))", "(ocaml (and (>= 4.14) :build))"],
    ["(ocaml\r\n (and\r\n  (>= 4.14)\r\n  (< 5.3)))", "(ocaml\r\n (>= 5.2))", "(ocaml\r\n (>= 4.14))"],
    ["(ocaml (and (>= 5.2) ; why\n (< 5.3)))", "(ocaml (>= 5.2) ; why\n )", "(ocaml (>= 5.2) ; why\n )"],
    ["(ocaml (or (and (>= 4.08) (< 5.0)) (>= 5.1)))", "(ocaml (>= 5.2))"],
    ["(ocaml (and (>= 4.08) (or (not :with-test) (< 5.0))))", "(ocaml (>= 5.2))", "(ocaml (>= 4.08))"],
    ["(ocaml (not (or (< 4.08) (>= 5.0))))", "(ocaml (not (< 5.2)))", "(ocaml (not (< 4.08)))"],
    ["(ocaml (and (>= 4.08) (<> 5.3.0)))", "(ocaml (and (>= 5.2) (<> 5.3.0)))"],
  ]);
});

describe("opam", () => {
  const wrap = (entry) =>
    `description: """depends: " [ """\n# "ocaml" {< "5.3"}\ndepends: [\n  ${entry}\n  "x" {< "5.3"}\n]`;
  boundsTable("p.opam", wrap, [
    ['"ocaml"', '"ocaml" {>= "5.2"}'],
    ['"ocaml" {< "5.3.0~"}', '"ocaml" {>= "5.2"}', '"ocaml"'],
    ['"ocaml" { >= "4.14" & < "5.3" } (* a *)', '"ocaml" { >= "5.2" } (* a *)', '"ocaml" { >= "4.14" } (* a *)'],
    ['"ocaml" {<= "5.3" & >= "4.14.0"}', '"ocaml" {>= "5.2.0"}', '"ocaml" {>= "4.14.0"}'],
    ['"ocaml" {>= "4.14" & < "5.4" & != "5.0.0"}', '"ocaml" {>= "5.2" & < "5.4" & != "5.0.0"}'],
    ['"ocaml" {build & os != "win32"}', '"ocaml" {>= "5.2" & build & os != "win32"}'],
    ['"ocaml" {< "4.10" | >= "4.12"}', '"ocaml" {>= "5.2" & (< "4.10" | >= "4.12")}'],
    [
      '"ocaml" {(>= "4.08" & < "5.0") | >= "5.1" & < "5.3"}',
      '"ocaml" {>= "5.2"}',
      '"ocaml" {(>= "4.08" & < "5.0") | >= "5.1"}',
    ],
    [
      '"ocaml" {>= "4.14"} "ocaml" {with-test & < "5.3"}',
      '"ocaml" {>= "5.2"} "ocaml" {with-test}',
      '"ocaml" {>= "4.14"} "ocaml" {with-test}',
    ],
    ['"ocaml" {>= "4.08" & (!with-test | < "5.0")}', '"ocaml" {>= "5.2"}', '"ocaml" {>= "4.08"}'],
    ['"ocaml" {>= "4.08" & !(>= "5.0")}', '"ocaml" {>= "5.2"}', '"ocaml" {>= "4.08"}'],
    ['"ocaml" {!(< "4.08" | >= "5.0")}', '"ocaml" {!(< "5.2")}', '"ocaml" {!(< "4.08")}'],
    ['"ocaml" {!= "5.3.0" & < "5.0"}', '"ocaml" {>= "5.2" & != "5.3.0"}', '"ocaml" {!= "5.3.0"}'],
    ['"ocaml" {>= "4.08" < "5.0"}', '"ocaml" {>= "5.2"}', '"ocaml" {>= "4.08"}'],
    ['"ocaml" {>= "4.08" & (!with-test | < "6")}', '"ocaml" {>= "5.2" & (!with-test | < "6")}'],
    ['"ocaml" {with-test & >= "4.14"} "ocaml"', '"ocaml" {with-test & >= "5.2"} "ocaml" {>= "5.2"}'],
    ['"ocaml" {>= "4.14"} ("ocaml" {< "5.0"} | "domains")', '"ocaml" {>= "5.2"} ("ocaml" {< "5.0"} | "domains")'],
  ]);

  test("an upper bound that admits the target stays", () => {
    const text = wrap('"ocaml" {< "5.3"}');
    expect(updated("opam", text, { raw: false, to: "5.2" }).text).toBe(text);
  });
});

describe("dune", () => {
  test.each([
    ["(library (flags (:standard -w +a -keywords 5.2)))", "(library (flags (:standard -w +a)))"],
    ['(test (ocamlc_flags (-keywords "4.14" -g)))', "(test (ocamlc_flags (-g)))"],
    ["(library (flags -g -keywords 5.2+effect))", "(library (flags -g))"],
    ["(env (_ (flags :standard -keywords=5.2)))", "(env (_ (flags :standard)))"],
    ["(library\r\n (flags\r\n  -g\r\n  -keywords\r\n  5.2))", "(library\r\n (flags\r\n  -g))"],
    ["(subdir a (library (flags -g ; why\n -keywords 5.2)))", "(subdir a (library (flags -g ; why\n )))"],
    ['(env (_ (env-vars (OCAMLPARAM "_,keywords=5.2,g=1"))))', '(env (_ (env-vars (OCAMLPARAM "_,g=1"))))'],
  ])("%j loses its pin", (before, after) => {
    expect(updated("dune", before).text).toBe(after);
  });

  test.each([
    ["(library (flags -keywords 5.2+macro))", "5.3"],
    ["(library (flags -keywords 5.3+macro))", "5.3+macro"],
    ["(library (flags -keywords 4.01))", "5.2"],
    ["(rule (action (run ocamlc -keywords 5.2))) ; -keywords 5.2", "5.3"],
  ])("%j stays for %s", (text, to) => {
    expect(updated("dune", text, { to }).text).toBe(text);
  });
});

test.each([
  ["dune", "(* -*- tuareg -*- *)\nlet flags = {|-keywords 5.2|}", /OCaml script/],
  ["dune-project", "(package (depends ocaml)", /never closed/],
  ["dune-project", "(package (depends dune))", /no bound on ocaml/],
  ["p.opam", 'depends: [ "ocaml" {>= "4" &} ]', /lacks an operand/],
  ["p.opam", 'depends: [ "ocaml" {>= "4" build < "5"} ]', /neither one bound nor one filter/],
  ["p.opam", `depends: [ "ocaml" {${[..."abcdefghijk"].join(" | ")}} ]`, /more than 10 filters/],
  ["p.opam", 'depends: [ "ocaml" {< "5" | >= "5.4"} "ocaml" {< "5.4"} ]', /beyond us/],
  ["p.opam", "(".repeat(1000), /nested deeper/],
])("%s that we cannot follow stays, with a warning", (name, text, warning) => {
  expect(updated(name, text)).toEqual({ text, warnings: [expect.stringMatching(warning)] });
});

describe("placing a file", () => {
  function place(file, files, env = {}, given = []) {
    const paths = Object.keys(files).map((name) => `/p/${name}`);
    const read = (at) => (paths.includes(at) ? { path: at, text: files[at.slice(3)] } : undefined);
    const list = (folder) =>
      [...new Set(paths.map((at) => path.relative(folder, at).split("/")[0]))].filter((name) => name && name !== "..");
    const entries = (folder) => list(folder).map((name) => ({ name, isFolder: !read(path.join(folder, name)) }));
    const mentions = (at, word) => read(at)?.text.includes(word);
    return locator({ read, list, entries, mentions, env, paths: given })(`/p/${file}`);
  }
  const PIN = "(flags :standard -keywords 5.1)";

  test.each([
    ["a.ml", { dune: `(library (modules A) ${PIN})` }, "5.1"],
    ["a.mll", { dune: `(library (modules (:standard \\ a)) ${PIN}) (executable (modules a))` }, undefined],
    ["sub/a.ml", { dune: `(library ${PIN})` }, undefined],
    ["sub/a.ml", { dune: `(include_subdirs unqualified) (library ${PIN})` }, "5.1"],
    [
      "sub/a.ml",
      { dune: `(include_subdirs qualified) (library ${PIN})`, "sub/dune": "(include_subdirs no)" },
      undefined,
    ],
    ["sub/a.ml", { dune: `(subdir sub (library ${PIN}))` }, "5.1"],
    ["sub/a.ml", { dune: `(env (dev ${PIN}))`, "sub/dune": "(library (flags :standard -g))" }, "5.1"],
    ["sub/a.ml", { dune: `(env (_ ${PIN}))`, "sub/dune": "(library (flags -g))" }, undefined],
    ["sub/a.ml", { dune: `(env (_ ${PIN}))`, "sub/dune": "(library (flags :standard -keywords 4.2))" }, "4.02"],
    ["a.ml", { dune: `(library ${PIN}` }, undefined],
  ])("%s under %j is pinned to %s", (file, files, edition) => {
    expect(place(file, files).project.pin?.edition).toBe(edition);
  });

  test.each([
    [["a/dune-project", "a/b/dune-project", "a/b/c/x.opam", ".git/HEAD"], [], "/p/a"],
    [["dune-project", "a/.git", "a/b/dune-project"], [], "/p/a/b"],
    [["x.opam", "a/opam", "a/b/opam/notes", ".git/HEAD"], [], "/p/a"],
    [["a/.git/HEAD"], ["/p"], "/p/a"],
    [[], ["/p/a/b", "/p/a", "/p/other"], "/p/a"],
    [[], ["/p/a/b/c/m.ml"], "/p/a/b/c"],
  ])("among %j, in a run over %j, the root is %s", (names, given, root) => {
    const files = Object.fromEntries(names.map((name) => [name, ""]));
    expect(place("a/b/c/m.ml", files, {}, given).project.root).toBe(root);
  });

  test("OCAMLPARAM pins what dune does not", () => {
    const env = { OCAMLPARAM: "_,keywords=4.14+macro,g=1" };
    expect(place("a.ml", {}, env).project.pin).toMatchObject({
      edition: "4.14+macro",
      evidence: { kind: "environment" },
    });
    expect(place("a.ml", { dune: `(library ${PIN})` }, env).project.pin.edition).toBe("5.1");
  });

  test.each([
    ['"ocaml" "ocaml" {with-test & >= "5.3"}', undefined, undefined],
    ['"ocaml" {build & !(< "4.08")}', "4.08", undefined],
    ['"ocaml" {!with-test | !(>= "5.0")}', undefined, "4.14"],
  ])("%s is bounded by %s and %s", (entries, lower, upper) => {
    const { lowerBound, upperBound } = place("a.ml", { "p.opam": `depends: [ ${entries} ]` }).project;
    expect([lowerBound?.edition, upperBound?.edition]).toEqual([lower, upper]);
  });

  test("the nearest project governs, with the lowest of its bounds", () => {
    const { manifests, project } = place("in/lib/a.ml", {
      "outer.opam": 'depends: [ "ocaml" {>= "4.02"} ]',
      "in/dune-project": "(package (depends (ocaml (>= 4.14))))",
      "in/opam/b.opam": 'depends: "ocaml" {>= "4.08.1"}',
      "in/lib/dune": "(library)",
    });
    expect(manifests).toEqual(["/p/in/lib/dune", "/p/in/dune-project", "/p/in/opam/b.opam"]);
    expect(project.lowerBound).toMatchObject({ edition: "4.08", evidence: { manifest: "/p/in/opam/b.opam" } });
  });
});

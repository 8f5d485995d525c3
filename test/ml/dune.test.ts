import { describe, expect, test } from "vitest";
import { migrate } from "../../src/library/migrate.js";
import { locator } from "../../src/ml/manifests/locator.js";
import { unbuilt } from "../../src/ml/manifests/unbuilt.js";
import { CachedWorkspace } from "../../src/runner/projects/workspace.js";
import { project } from "../support/project.js";

const LANG = "(lang dune 2.9)\n";
const opening = (module: string) => `(flags :standard -open ${module})`;
const library = (fields = "") => `(library (name p) ${fields})`;
const env = (module: string) => `(env (_ ${opening(module)}))`;

function lookAt(file: string, files: Record<string, string>) {
  const { at } = project({ "dune-project": LANG, [file]: "", ...files });
  const workspace = new CachedWorkspace([]);
  return { ...locator(workspace)(at(file)).project, reason: unbuilt(workspace)(at(file))?.reason };
}

test.each([
  [{ "s/dune": "(include a.inc)", "s/a.inc": "(include b.inc)", "s/b.inc": library(opening("A")) }, "A"],
  [{ "s/dune": library("(flags (:include ../flags))"), flags: "(-open A)" }, "A"],
  [{ dune: `(subdir s/ ${library(opening("A"))})` }, "A"],
  [{ dune: `${env("A")} (subdir s ${env("B")})`, "s/dune": library(opening("C")) }, "A B C"],
  [{ dune: env("A"), "s/dune": library("(flags -open B)") }, "B"],
  [{ dune: env("A"), "s/dune-project": LANG, "s/dune": library() }, ""],
  [{ "dune-workspace": `${LANG}${env("A")} (context (default ${env("B")}))`, "s/dune-project": LANG }, "A B"],
  [{ dune: `(data_only_dirs s) (subdir s ${library(opening("A"))})`, "s/dune": env("B") }, "A"],
])("under %j, the build opens %j", (files, opens) => {
  expect(lookAt("s/a.ml", files)).toMatchObject({ opens: opens.match(/\w+/g) ?? [], flagsInDoubt: undefined });
});

test.each([
  ["(* -*- tuareg -*- *)\nlet () = ()", "dune cannot be read"],
  ["(include generated.inc)", "generated.inc cannot be read"],
  ["(dynamic_include ../gen/dune.inc)", "dune includes generated stanzas"],
  [library("(flags (:include generated))"), "dune takes flags from generated"],
  [library("(flags %{read-lines:flags})"), "dune takes flags from %{read-lines:flags}"],
  [library("(flags -I %{read:folder})"), undefined],
])("the doubt about the flags of %j is %j", (dune, doubt) => {
  expect(lookAt("a.ml", { dune, "gen/gen.ml": 'print_string "-open Base"' }).flagsInDoubt).toBe(doubt);
  expect(lookAt("a.ml", { dune, "b.ml": 'let flag = "--open"' }).flagsInDoubt).toBeUndefined();
});

test.each([
  ["in/deep/a.ml", "(data_only_dirs i*)", "data"],
  ["_attic/a.ml", "", "does not look"],
  [".cache/a.ml", "(dirs *)", "does not look"],
  ["b/a.ml", "(dirs :standard \\ {a,b})", "does not look"],
  ["b/a.ml", `(dirs a) (subdir b ${library()})`, "does not look"],
  ["a/b/a.ml", "(subdir a (data_only_dirs b))", "data"],
  ["in/a.ml", "(data_only_dirs in) (subdir in (rule (copy x y)))", "data"],
  ["in/test/a.ml", `(data_only_dirs in) (subdir in ${library()})`, "data"],
  ["_in/a.ml", "(dirs :standard _in)"],
  ["in/a.ml", "(vendored_dirs in)"],
  ["in/a.ml", `(data_only_dirs in) (subdir in ${library()})`],
  ["in/a.ml", `(data_only_dirs in) (include_subdirs unqualified) ${library()}`],
  ["in/a.ml", "(data_only_dirs in) (copy_files in/*.ml)"],
  ["old.t/a.ml", ""],
])("%s under %j is left for %j", (file, dune, reason = undefined) => {
  expect(lookAt(file, { dune }).reason).toEqual(reason && expect.stringContaining(reason));
});

describe("a run", () => {
  const BARE = "let effect = 1\n";
  const outcomes = ({ files }) => files.map(({ path, outcome }) => `${path} ${outcome}`);

  test("counts what dune leaves, which moves no bound until it is named", async () => {
    const { dir } = project({
      "dune-project": "(lang dune 3.0) (package (name p) (depends (ocaml (>= 4.14))))",
      "a.ml": "",
      "x.t/a.ml": BARE,
      "x.t/stubs.c": "#include <caml/fail.h>\n",
      "x.t/plain.c": "",
    });
    const report = await migrate({ cwd: dir, to: "5.3" });
    expect(outcomes(report)).toEqual(["a.ml unchanged"]);
    expect(report.notices).toEqual(["Left 2 files in folders of cram tests: x.t. Name a folder to take it."]);
    expect(outcomes(await migrate({ cwd: dir, to: "5.3", paths: [".", "x.t"] }))).toContain("x.t/a.ml changed");
  });

  test("takes hidden folders where dune is not in use", async () => {
    const { dir } = project({ "_src/a.ml": BARE });
    expect(outcomes(await migrate({ cwd: dir, to: "5.3" }))).toEqual(["_src/a.ml changed"]);
  });

  test("says why names stay where the build opens Base", async () => {
    const { dir } = project({ dune: library(opening("Base")), "a.ml": "let s = String.lowercase t" });
    const report = await migrate({ cwd: dir, from: "4.14", to: "5.3" });
    expect([outcomes(report), report.notices]).toEqual([["a.ml unchanged"], [expect.stringContaining("opens Base")]]);
  });

  test.each([
    ["migrates", {}, undefined],
    ["fails", { "p/a.ml": `${BARE}(* open` }, "p/a.ml failed"],
    ["is ignored", { ".gitignore": "p\n" }, "p/a.ml was left out"],
    ["is another repository", { ".git/HEAD": "", "p/.git/HEAD": "" }, "p/a.ml was left out"],
  ])("waits with a workspace's pin for a project that %s", async (_, files, reason) => {
    const { dir, read } = project({
      "dune-workspace": `${LANG}(env (_ (flags :standard -keywords 5.2)))`,
      "a.ml": "",
      "p/dune-project": LANG,
      "p/a.ml": BARE,
      ...files,
    });
    const report = await migrate({ cwd: dir, to: "5.3" });
    expect(report.files.find(({ path }) => path === "dune-workspace")?.heldBack?.reason).toBe(reason);
    expect(read("dune-workspace").includes("-keywords")).toBe(reason !== undefined);
  });
});

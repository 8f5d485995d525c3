import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { makePlan } from "../../../src/engine/plan.js";
import type { WalkOptions } from "../../../src/runner/options.js";
import { withConfig } from "../../../src/runner/settings/run-options.js";
import { noticesOf } from "../../../src/runner/walk/notices.js";
import { Walk } from "../../../src/runner/walk/walk.js";
import { project } from "../../support/project.js";
import { registry } from "../../support/toy/language.js";

const plan = makePlan(registry, { to: ["2"] });
const empty = (names: string) => Object.fromEntries(names.split(" ").map((name) => [name, ""]));
const walk = (cwd: string, options: Partial<WalkOptions> = {}) =>
  new Walk(plan, { cwd, paths: ["."], ignorePatterns: [], gitignore: true, ...options });
const found = (...args: Parameters<typeof walk>) => walk(...args).files.map(({ path }) => path);

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test("leaves out just what git does, from any folder of the repository", () => {
  const { dir, at, write } = project({
    ...empty("a.toy top.toy A.gen.toy a.GEN.toy keep.gen.toy private.toy gen/a.toy out/keep.toy .../a.toy"),
    ...empty("src/top.toy src/b.gen.toy src/gen/a.toy src/gen/b.gen.toy src/deep/gen/a.toy src/local.toy"),
    ...empty("only/a.toy only/b.toy src/private.toy"),
    ".gitignore": "\ufeff/top.toy\r\n*.gen.toy\n!keep.gen.toy\ngen/\nout/\n!out/keep.toy\nonly/*\n!only/b.toy\n",
    "src/.gitignore": "!/gen/\nlocal.toy\n!private.toy\n",
  });
  execFileSync("git", ["init", "-q"], { cwd: dir });
  write(".git/info/exclude", "private.toy\n");
  const settings = ["-c", "core.ignoreCase=false"];
  for (const cwd of [dir, at("src"), at("src/gen")]) {
    const listed = execFileSync("git", [...settings, "ls-files", "-o", "--exclude-standard", "*.toy"], { cwd });
    expect(found(cwd)).toEqual(String(listed).trim().split("\n"));
  }
});

test.each([
  ["by default", { ".config/git/ignore": "*.toy\n" }],
  ["in the settings", { ".gitconfig": "[core]\nexcludesfile = ~/mine\n", mine: "*.toy\n" }],
  ["in an include", { ".gitconfig": "[include]\npath = more", more: "[core]\nexcludesFile = ~/mine", mine: "*.toy" }],
])("the user's own excludes, named %s, yield to the repository's", (_, files) => {
  vi.stubEnv("HOME", project(files).dir);
  vi.stubEnv("XDG_CONFIG_HOME", undefined);
  vi.stubEnv("GIT_CONFIG_GLOBAL", undefined);
  const { dir, write } = project({ ...empty("a.toy b.toy c.toy"), ".gitignore": "!b.toy\n" });
  expect(found(dir)).toHaveLength(3);
  execFileSync("git", ["init", "-q"], { cwd: dir });
  write(".git/info/exclude", "!c.toy\n");
  expect(found(dir)).toEqual(["b.toy", "c.toy"]);
});

test("rules stop at the top of a repository, and a work tree shares its excludes", () => {
  const { dir, at } = project({
    ...empty("a.toy inner/a.toy inner/b.toy"),
    ".gitignore": "a.toy\n",
    "inner/.git": "gitdir: ../store/worktrees/inner\n",
    "store/worktrees/inner/commondir": "../..\n",
    "store/info/exclude": "b.toy\n",
  });
  expect(found(dir)).toEqual(["inner/a.toy"]);
  expect(found(at("inner"))).toEqual(["a.toy"]);
});

test.each([
  [{}, "a.toy src/b.toy src/x/c.toy"],
  [{ gitignore: false }, "a.toy gen/g.toy gen/no.toy src/b.toy src/x/c.toy"],
  [{ paths: ["gen"] }, "gen/g.toy"],
  [{ paths: [".", "gen"] }, "a.toy gen/g.toy src/b.toy src/x/c.toy"],
  [{ paths: ["gen/no.toy", "notes.txt", "node_modules/p"] }, "gen/no.toy node_modules/p/p.toy"],
  [{ paths: ["src/x", ".", "_build", "./src/../a.toy"] }, "_build/b.toy a.toy src/b.toy src/x/c.toy"],
  [{ ignorePatterns: ["x", "a.*"] }, "src/b.toy"],
  [{ ignorePatterns: ["**/x/**"] }, "a.toy src/b.toy"],
  [{ paths: ["src"], ignorePatterns: ["./src/b.toy"] }, "src/x/c.toy"],
  [{ paths: ["src/x", "a.toy"], ignorePatterns: ["src", "a.toy"] }, "src/x/c.toy"],
  [{ paths: ["src/x/c.toy", "a.toy"], ignorePatterns: ["src/"] }, "a.toy"],
])("%j finds %s", (options, wanted) => {
  const { dir } = project({
    ...empty("a.toy notes.txt src/b.toy src/x/c.toy gen/g.toy gen/no.toy node_modules/p/p.toy"),
    ...empty("_build/b.toy _opam/o.toy _esy/e.toy .git/g.toy"),
    ".gitignore": "gen/\nno.toy\n",
  });
  expect(found(dir, options).join(" ")).toBe(wanted);
});

test("follows only the links that are named, and passes over pipes", () => {
  const { dir, at } = project(empty("src/a.toy outside/b.toy"));
  const links = { "same.toy": "a.toy", loop: ".", out: "../outside", "out.toy": "../outside/b.toy", "dead.toy": "no" };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, at(`src/${name}`));
  execFileSync("mkfifo", [at("src/pipe.toy")]);
  expect(found(dir, { paths: ["src", "src/same.toy", "src/loop", "src/pipe.toy"] })).toEqual(["src/a.toy"]);
  expect(found(dir, { paths: ["src/out"] })).toEqual(["outside/b.toy"]);
});

test.each([
  ["../app/gen/a.toy", "gen/", ""],
  ["../app/gen/a.toy", "../app/gen", ""],
  ["../app/gen/a.toy", "app/gen/*.toy", ""],
  ["../app", "gen/", "../app/a.toy"],
  ["../app", "/gen", "../app/a.toy"],
  ["../app", "../app/gen", "../app/a.toy"],
  ["../app", "./gen", "../app/a.toy ../app/gen/a.toy"],
  ["..", "./gen", "../app/a.toy ../app/gen/a.toy a.toy"],
  [".", "TOP/link/gen", "a.toy"],
  [".", "TOP", "a.toy gen/a.toy"],
  ["TOP/link/gen/a.toy", "/gen", ""],
  ["out/a.toy", "out/", ""],
])("%s without %s finds %j", (given, pattern, wanted) => {
  const { dir, at } = project(empty("here/a.toy here/gen/a.toy app/a.toy app/gen/a.toy"));
  fs.symlinkSync("here", at("link"));
  fs.symlinkSync("../app", at("here/out"));
  const options = { paths: [given.replace("TOP", dir)], ignorePatterns: [pattern.replace("TOP", dir)] };
  expect(found(at("here"), options).join(" ")).toBe(wanted);
});

test("on Windows, a pattern may part its folders with backslashes", () => {
  const { dir } = project(empty("gen/a.toy src/gen/a.toy src/x/a.toy #.toy"));
  vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  expect(found(dir, { ignorePatterns: [".\\gen", "src\\x\\", "\\#.toy"] })).toEqual(["src/gen/a.toy"]);
});

test("says which named files it passes over, but for manifests", () => {
  const { dir, at } = project(empty("A.TOY a.toy gen.toy manifest"));
  const named = walk(dir, { paths: ["A.TOY", "a.toy", "gen.toy", "manifest"], ignorePatterns: ["gen*"] });
  const placing = { pending: [{ absolute: at("manifest"), path: "manifest" }], isStranger: () => false };
  expect(noticesOf(named, plan, placing, dir)).toEqual([
    "Passed over A.TOY: this run takes regular files that end in .toy.",
    "Passed over gen.toy: left out by an ignore pattern.",
  ]);
});

// Other systems let no such name be made.
test.runIf(process.platform === "linux")("refuses a name that is not UTF-8, and spells it out", async () => {
  const { dir, at } = project(empty("real\ufffd.toy"));
  const latin1 = (name: string) => Buffer.concat([Buffer.from(at("/")), Buffer.from(name, "latin1")]);
  for (const name of ["sé", "notés"]) fs.mkdirSync(latin1(name));
  for (const name of ["é.toy", "é.txt", "gené.toy", "sé/a.toy", "notés/a.txt"]) fs.writeFileSync(latin1(name), "");
  const refused = (paths: string[]) => walk(dir, { paths, ignorePatterns: ["gen*"] }).refused.map(({ path }) => path);
  expect(found(dir)).toEqual(["real\ufffd.toy"]);
  expect(refused(["."]).sort()).toEqual(["\\xe9.toy", "s\\xe9"]);
  expect(refused(["\ufffd.toy", "s\ufffd/a.toy", "gen\ufffd.toy"])).toEqual(["\\xe9.toy", "s\\xe9"]);
  fs.symlinkSync(latin1("é.toy"), at("link.toy"));
  expect(refused(["link.toy"])).toEqual(["\\xe9.toy"]);
  await expect(withConfig({}, at("s\ufffd"), vi.fn())).rejects.toThrow("s\\xe9: the name is not UTF-8");
  expect(() => refused(["no\ufffd.toy"])).toThrow("no such file");
});

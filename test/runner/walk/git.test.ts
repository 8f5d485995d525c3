import { execFileSync } from "node:child_process";
import fs from "node:fs";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { makePlan } from "../../../src/engine/plan.js";
import { IgnoreRules } from "../../../src/runner/walk/ignore-rules.js";
import { noticesOf } from "../../../src/runner/walk/notices.js";
import { Walk } from "../../../src/runner/walk/walk.js";
import { scaled } from "../../support/scaled.js";
import { project } from "../../support/project.js";
import { registry } from "../../support/toy/language.js";

const plan = makePlan(registry, { to: ["2"] });
const optionsIn = (cwd: string, paths = ["."]) => ({ cwd, paths, ignorePatterns: [], gitignore: true });
const walk = (cwd: string, paths?: string[]) => new Walk(plan, optionsIn(cwd, paths));
const found = (cwd: string, paths?: string[]) => walk(cwd, paths).files.map(({ path }) => path);
const notices = (cwd: string) => noticesOf(walk(cwd), plan, { pending: [], isStranger: () => false }, cwd);

const SETTINGS = [
  "user.name=test",
  "user.email=test@example.com",
  "commit.gpgSign=false",
  "protocol.file.allow=always",
];
const git = (cwd: string, ...args: string[]) =>
  String(execFileSync("git", [...SETTINGS.flatMap((setting) => ["-c", setting]), ...args], { cwd, stdio: "pipe" }));

function repository(files: Record<string, string>) {
  const made = project(files);
  git(made.dir, "init", "--template=");
  git(made.dir, "add", "-f", ".");
  git(made.dir, "commit", "-m", "Start");
  return made;
}

afterEach(() => {
  vi.unstubAllEnvs();
});

const pathOf = (part: fc.Arbitrary<string>, minLength: number) =>
  fc.array(part, { minLength, maxLength: 2 }).map((parts) => parts.join("/"));
const folder = pathOf(fc.constantFrom("src", "gen", "Lib", "a b", "[x]"), 0).map((name) => name && `${name}/`);
const file = fc.tuple(folder, fc.constantFrom("a", "b", "Up", "é", "#", "!")).map((parts) => `${parts.join("")}.toy`);
const part = fc.constantFrom(
  ...["src", "gen", "GEN", "lib", "a b", "a\\ b", "\\[x]", "[x]", "*", "**", "g*", "???", "[a-h]*", "[!s]*"],
  ...["a.toy", "*.toy", "*.TOY", "up.toy", "é.toy", "\\#.toy", "#.toy", "\\!.toy", "[[:upper:]]*"],
);
const rules = fc
  .array(fc.tuple(fc.constantFrom("", "", "!", "/", "!/"), pathOf(part, 1), fc.constantFrom("", "", "/", " ", "/**")), {
    maxLength: 4,
  })
  .map((lines) => lines.map((line) => `${line.join("")}\n`).join(""));

test("takes just the files that git lists", () => {
  const tree = fc.record({
    files: fc.array(fc.tuple(file, fc.constantFrom(false, false, true)), { minLength: 8, maxLength: 20 }),
    top: rules,
    excludes: rules,
    below: fc.array(fc.tuple(folder, rules), { maxLength: 3 }),
    ignoresCase: fc.boolean(),
  });
  fc.assert(
    fc.property(tree, ({ files, top, excludes, below, ignoresCase }) => {
      const { dir, at, write } = project({ ".gitignore": top });
      for (const [name] of files) write(name, "");
      for (const [name, text] of below) write(`${name}.gitignore`, text);
      git(dir, "init", "--template=");
      write(".git/config", `[core]\nignorecase = ${ignoresCase}\n`);
      write(".git/info/exclude", excludes);
      git(dir, "update-index", "--add", ...files.filter(([, isTracked]) => isTracked).map(([name]) => name));
      const listed = git(dir, "ls-files", "-zco", "--exclude-standard", "*.toy").split("\0").slice(0, -1).sort();
      expect(found(dir)).toEqual(listed);
      for (const [name] of files) expect(IgnoreRules.leaveOut(at(name), optionsIn(dir))).toBe(!listed.includes(name));
    }),
    { numRuns: scaled(25), seed: 1 },
  );
});

test("other repositories and submodules are left and counted, unless they are named", () => {
  const { dir, at, write } = repository({ "a.toy": "", "adopted/a.toy": "" });
  git(dir, "submodule", "add", repository({ "a.toy": "", "b.toy": "" }).dir, "sub");
  write("clone/a.toy", "");
  write("sham/a.toy", "");
  write("sham/.git/notes", "");
  for (const inner of ["clone", "adopted"]) git(at(inner), "init");
  const own = ["a.toy", "adopted/a.toy", "sham/a.toy"];
  const said = ["Left 3 files in folders of other repositories: clone, sub. Name a folder to take it."];
  expect([found(dir), notices(dir)]).toEqual([own, said]);
  expect(found(dir, [".", "sub"])).toEqual([...own, "sub/a.toy", "sub/b.toy"]);
  expect(walk(dir).covers(at("sub/manifest"))).toBe(false);
  fs.rmSync(at("sub/.git"));
  expect([found(dir), notices(dir)]).toEqual([own, said]);
});

test("repositories side by side in a plain folder are all taken", () => {
  const { dir, at } = project({ "one/a.toy": "", "two/a.toy": "" });
  for (const name of ["one", "two"]) git(at(name), "init");
  expect(found(dir)).toEqual(["one/a.toy", "two/a.toy"]);
});

test("a linked work tree has its own index, even for a hook of the main one", () => {
  const { dir, at, write } = repository({ ".gitignore": "gen*\n", "gen1.toy": "" });
  git(dir, "worktree", "add", "linked");
  for (const name of ["linked/gen2.toy", "linked/gen3.toy", "linked/mine.toy", "gen2.toy"]) write(name, "");
  write(".git/info/exclude", "mine.toy\n");
  git(at("linked"), "add", "-f", "gen2.toy");
  vi.stubEnv("GIT_INDEX_FILE", at(".git/index"));
  expect(found(at("linked"))).toEqual(["gen1.toy", "gen2.toy"]);
  expect(found(dir)).toEqual(["gen1.toy"]);
});

test("without git, the summary says that tracked files may have been left", () => {
  const { dir, write } = repository({ ".gitignore": "gen*\n", "gen.toy": "", "a.toy": "" });
  vi.stubEnv("PATH", dir);
  expect([found(dir), notices(dir)]).toEqual([["a.toy"], [expect.stringContaining("cannot start git")]]);
  write(".gitignore", "other\n");
  expect(notices(dir)).toEqual([]);
});

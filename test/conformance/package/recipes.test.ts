// The recipes of docs/ci-and-editors.md, as that page has them, each with its own tool.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { blocksOf } from "../../docs/markdown.js";
import { project } from "../../support/project.js";
import { fetchTool } from "../support/tools.js";
import { commitAll, exec, freshCopy, NPM_FLAGS, tarball } from "./sources.js";

const [BARE, RAW] = ["let effect = 1\n", "let \\#effect = 1\n"];

const recipeWith = (words: string) =>
  parse(blocksOf("docs/ci-and-editors.md").find(({ code }) => code.includes(words)).code);

test.each(["3.8.0", "4.7.0"])("pre-commit %s installs both hooks, which guard a commit", (version) => {
  const preCommit = fetchTool("pre-commit", version);
  const clone = freshCopy();
  const [recipe] = recipeWith("repos:").repos;
  const [hook] = recipe.hooks;
  const repo = { ...recipe, repo: clone, rev: commitAll(clone), hooks: [{ ...hook, id: "migrate-check" }, hook] };
  const { dir, env, read, write } = project({
    ".pre-commit-config.yaml": stringify({ repos: [repo] }),
    "old.ml": BARE,
  });
  commitAll(dir);
  const options = { cwd: dir, env: { ...env, PRE_COMMIT_HOME: project().dir, npm_config_prefer_offline: "true" } };
  const run = (command: string, ...args: string[]) => {
    const { status, stdout, stderr } = spawnSync(command, args, { ...options, encoding: "utf8" });
    return { status, printed: stdout + stderr };
  };
  const installed = run(preCommit, "install", "--install-hooks");
  expect(installed.status, installed.printed).toBe(0);

  write("a b.ml", BARE);
  run("git", "add", "--all");
  expect(run(preCommit, "run", "migrate-check")).toEqual({ status: 1, printed: expect.stringContaining(`+${RAW}`) });
  expect(read("a b.ml")).toBe(BARE);

  const refused = run("git", "commit", "-m", "Second");
  expect(refused).toEqual({ status: 1, printed: expect.stringContaining("files were modified by this hook") });
  expect([read("a b.ml"), read("old.ml")]).toEqual([RAW, BARE]);
  const accepted = run("git", "commit", "--all", "-m", "Second");
  expect(accepted).toEqual({ status: 0, printed: expect.stringMatching(/--check\.+Passed\nmigrate\.+Passed/) });
});

test("the workflow passes actionlint, and the steps of both CI systems report the work that is left", () => {
  const workflow = recipeWith("runs-on:");
  const { steps } = workflow.jobs.editions;
  steps.push(...recipeWith("upload-sarif"));
  const { dir, env, read } = project({ "package.json": "{}", "a.ml": BARE, "workflow.yml": stringify(workflow) });
  expect(exec(dir, fetchTool("actionlint", "1.7.12"), "workflow.yml")).toBe("");

  exec(dir, "npm", "install", "--save-dev", tarball(), ...NPM_FLAGS);
  const { script, artifacts } = recipeWith("artifacts:").editions;
  const results = [...steps.flatMap(({ run }) => run ?? []), ...script].map((line) =>
    spawnSync("bash", ["-e", "-c", line], { cwd: dir, env: { ...env, FORCE_COLOR: "1" }, encoding: "utf8" }),
  );
  expect(results.map(({ status }) => status)).toEqual([0, 1, 1, 0, 1]);
  expect(results[1].stdout).toMatch(/^::warning file=a\.ml,line=1,.*"\\#/);
  expect(JSON.parse(read(steps.at(-1).with.sarif_file)).runs[0].results).toHaveLength(1);
  exec(dir, "git", "apply", ...artifacts.paths);
  expect(read("a.ml")).toBe(RAW);
});

import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { FLAGS } from "../../src/runner/settings/flags.js";
import { project } from "../support/project.js";
import { manyFiles, toyProject } from "../support/toy/project.js";

const DIFF = "--- a/a.toy\n+++ b/a.toy\n@@ -1 +1 @@\n-old\n+new\n";

test("the built command shows its version, and help with every flag and examples", () => {
  const { run } = project();
  expect(run(["--version"])).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  const { stdout } = run(["--help"]);
  for (const word of [...Object.keys(FLAGS).map((name) => `--${name}`), "Examples:"]) expect(stdout).toContain(word);
});

test.each([
  [[], 0, DIFF, "new\n"],
  [["--dry-run"], 0, DIFF, "old\n"],
  [["--check"], 1, DIFF, "old\n"],
  [["--check", "-q"], 1, "", "old\n"],
  [["--check", "--from", "2"], 0, "", "old\n"],
])("%j exits with %i", (args, status, stdout, content) => {
  const { run, read } = toyProject({ "a.toy": "old\n" });
  expect(run(["--to", "2", ...args])).toMatchObject({ status, stdout });
  expect(read("a.toy")).toBe(content);
});

test.each([
  [["--to", "2", ".", "nowhere"], "migrate: nowhere: no such file or directory\n"],
  [["--to", "2", ""], "no such file or directory\n"],
  [["--to", "9"], "toy@2.10"],
  [["--to", "2", "--dryrun"], "Did you mean --dry-run?"],
  [["--to", "2", "--skip", "rename"], "--skip rename"],
])("%j is a usage error that touches nothing", async (args, message) => {
  const { call, read } = toyProject({ "a.toy": "old\n" });
  expect(await call(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(read("a.toy")).toBe("old\n");
});

test("stderr has the errors and warnings in path order, each notice once, and the outcomes", async () => {
  const { call, read } = toyProject({
    "a.toy": "old dubious\n",
    "b.toy": "old\n😀 ? x\n",
    "c.toy": "old old\n",
    "d.toy": "# migrate: ignore-file\nold\n",
    "e.toy": "fine\n",
  });
  const error = "b.toy:2:3: a stray character\n  😀 ? x\n     ^\n  Remove it.\n";
  expect(await call(["--to", "2", "--check", "-q"])).toMatchObject({ status: 2, stdout: "", stderr: error });
  expect((await call(["--to", "2"])).stderr).toBe(
    "a.toy:1:5: warning: this is dubious\n  old dubious\n      ^\n  Look again.\n" +
      error +
      "note: Edition 2 needs a new compiler.\n" +
      "Changed:\n  in 2 files, old becomes new\nrenamed: 3\n" +
      "Left to do by hand:\n  Mend 1 file that failed. Each stays as it was.\n  Look at 1 warning above.\n" +
      "Next, once that is done: migrate --to 2\n" +
      "5 files: 2 changed, 1 unchanged, 1 skipped (1 opted out), 1 error; 1 warning\n",
  );
  expect([read("b.toy"), read("c.toy")]).toEqual(["old\n😀 ? x\n", "new new\n"]);
});

test.each([
  [["--check", "it's here"], {}, "Next, to write the files: migrate --to 2 'it'\\''s here'"],
  [["-dp", "--dry", "--", "."], {}, "Next, to write the files: migrate --to 2 -p -- ."],
  [[], {}, "Next, build and test the project, and review the changes: git diff"],
  [[], { dryRun: true }, undefined],
  [["--from", "2"], {}, undefined],
])("after %j under the config %j, the next step is %s", async (args, config, next) => {
  const { call } = toyProject({ "it's here/a.toy": "old\n", "migrate.config.json": JSON.stringify(config) });
  expect(/^Next.*/m.exec((await call(["--to", "2", ...args])).stderr)?.[0]).toBe(next);
});

test("a quiet run writes every file, and prints nothing", async () => {
  const { call, read } = toyProject({ "a.toy": "old 1", "b.toy": "old 2 dubious" });
  expect(await call(["--to", "2", "-q"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(["a.toy", "b.toy"].map(read)).toEqual(["new 1", "new 2 dubious"]);
});

test("files past the target are counted as such", async () => {
  const { stderr } = await toyProject({ "a.toy": "new\n" }).call(["--from", "2", "--to", "1"]);
  expect(stderr).toContain("1 skipped (1 newer than the target)");
});

test("finding no file says so", async () => {
  const result = await toyProject({ "a.txt": "old\n" }).call(["--to", "2", "a.txt"]);
  expect(result).toMatchObject({ status: 0, stderr: expect.stringMatching(/^No files to migrate/m) });
});

test("options reach the transforms", async () => {
  const { stderr } = await toyProject({ "a.toy": "->\n" }).call(["-t", "arrows", "--print-width", "60", "-j", "2"]);
  expect(stderr).toContain("the width is 60\n");
});

test("--list shows the steps that do something, and marks what is optional", async () => {
  expect((await toyProject({}).call(["--list"])).stdout).toContain(
    [
      "Toy (.toy): toy@1, toy@2, toy@2.10 (stable)",
      "  1 → 2",
      "      rename  old becomes new",
      "  only with --transform",
      "    * arrows  -> becomes an arrow",
    ].join("\n"),
  );
});

test("a forced colour diff spells out control characters", async () => {
  const { stdout } = await toyProject({ "a.toy": "old \x1b[2J\r\n" }).call(["--to", "2"], {
    env: { FORCE_COLOR: "1" },
  });
  expect(stdout).toContain("\x1b[32m+new \\x1b[2J\x1b[39m\n");
});

test("a patch that is sent to a file takes no forced colour", async () => {
  const { command, dir, env, call, read } = toyProject({ "a.toy": "old \x1b[2J\r\n" });
  const line = `"${process.execPath}" "${command}" --to 2 -d > a.patch`;
  execSync(line, { cwd: dir, env: { ...env, FORCE_COLOR: "1" }, stdio: "ignore" });
  expect(read("a.patch")).toContain("+new \x1b[2J\r\n");
  expect(read("a.patch")).toBe((await call(["--to", "2", "-d"])).stdout);
});

describe("a run that is disturbed", () => {
  const LINE = `old ${"x".repeat(2000)}\n`;

  async function disturb(args: string[], how: (child: ReturnType<typeof spawn>) => void) {
    const { command, dir, env, list, read } = toyProject(manyFiles(300, LINE));
    const child = spawn(process.execPath, [command, "--to", "2", ...args], { cwd: dir, env });
    child.stdout.once("data", () => how(child));
    const [stderr, [status, signal]] = await Promise.all([text(child.stderr), once(child, "close")]);
    return { stderr, status, signal, names: list(), migrated: list().filter((name) => read(name) !== LINE).length };
  }

  test.each(["1", "2"])("a dry run ends quietly when its reader leaves, with -j %s", async (jobs) => {
    const result = await disturb(["-d", "-j", jobs], (child) => child.stdout?.destroy());
    expect(result).toMatchObject({ status: 0, stderr: "" });
  });

  test("a writing run finishes when its reader leaves", async () => {
    expect(await disturb([], (child) => child.stdout?.destroy())).toMatchObject({ status: 0, migrated: 300 });
  });

  test.each(["1", "2"])("Ctrl-C stops between two files, with -j %s", async (jobs) => {
    const { signal, stderr, names, migrated } = await disturb(["-j", jobs], (child) => child.kill("SIGINT"));
    expect(signal).toBe("SIGINT");
    expect(stderr).toMatch(new RegExp(`Stopped early.*\n.* ${migrated} changed`));
    expect(names).toHaveLength(300);
  });
});

test.each([
  [[], "--interactive needs a terminal"],
  [["--dry"], "--interactive does not go with --dry-run"],
  [["--format", "json"], "does not go with --format json"],
  [["--stdin-filename", "a.toy"], "does not go with --stdin-filename"],
])("--interactive with %j is refused", async (args, message) => {
  const { status, stderr } = await toyProject({ "a.toy": "old\n" }).call(["--to", "2", "-i", ...args]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

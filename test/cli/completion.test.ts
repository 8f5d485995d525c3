import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { toyProject } from "../support/toy/project.js";

test.each([
  ["--dry-", "--dry-run"],
  ["--to 2 --t", "--to --transform --timeout"],
  ["--to 2", "2 2.10"],
  ["--to l", "latest"],
  ["--format s", "sarif"],
  ["-t a", "arrows"],
  ["--to 2 sr", ""],
  ["--check ", ""],
])("in bash, %j completes to %j", (line, wanted) => {
  const { command, dir, env } = toyProject({});
  const script = `
    migrate() { "$NODE" "$COMMAND" "$@"; }
    eval "$(migrate --completion)"
    COMP_WORDS=(migrate "$@") COMP_CWORD=$#
    _migrate_yargs_completions
    echo "\${COMPREPLY[*]}"`;
  const options = { cwd: dir, env: { ...env, SHELL: "bash", NODE: process.execPath, COMMAND: command } };
  expect(String(execFileSync("bash", ["-c", script, "bash", ...line.split(" ")], options))).toBe(`${wanted}\n`);
});

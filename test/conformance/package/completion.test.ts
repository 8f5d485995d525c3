import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { blocksOf } from "../../docs/markdown.js";
import { project } from "../../support/project.js";
import { fetchTool } from "../support/tools.js";

const PRESS_TAB = fileURLToPath(new URL("press-tab.zsh", import.meta.url));
const RECIPE = blocksOf("docs/ci-and-editors.md")
  .find(({ code }) => code.includes("--completion"))
  .code.trim();
const COMPINIT = "autoload -Uz compinit; compinit -u -D";

const COMPLETED = {
  "--dry-r": "--dry-run ",
  "--to 3.8 --che": "--to 3.8 --check ",
  "--to la": "--to latest ",
  "--to=la": "--to=latest ",
  "--from reason@3.7": "--from reason@3.7 ",
  "--to=julia@l": "--to=julia@latest ",
  "--format sa": "--format sarif ",
  "-t pipe-f": "-t pipe-first ",
  "-t ./my": "-t ./my-transform.js ",
  "--editions=my": "--editions=my-transform.js ",
  "--check sr": "--check src/",
  "--to 3.8 src/a": "--to 3.8 src/a\\ b.re ",
  "src/a\\ b.re --qu": "src/a\\ b.re --quiet ",
};

test.each([
  ["bash", "bash --norc", RECIPE],
  ["zsh", "zsh -f", `bindkey -e; ${COMPINIT}; ${RECIPE}`],
  ["zsh, from its fpath", "zsh -f", `bindkey -e; migrate --completion > bin/_migrate; fpath+=$PWD/bin; ${COMPINIT}`],
])("a tab completes flags, editions and paths in %s", (_, shell, setup) => {
  const zsh = fetchTool("zsh", "5.9");
  const { dir, at, command, env } = project({ "src/a b.re": "", "my-transform.js": "" });
  fs.mkdirSync(at("bin"));
  fs.symlinkSync(command, at("bin/migrate"));
  const PATH = [at("bin"), path.dirname(zsh), env.PATH].join(path.delimiter);
  const typed = Object.keys(COMPLETED).map((line) => `migrate ${line}`);
  const options = { cwd: dir, env: { ...env, PATH, HOME: dir, TERM: "xterm", SHELL: "/bin/sh" }, timeout: 120_000 };
  const lines = String(execFileSync(zsh, ["-f", PRESS_TAB, shell, setup, ...typed], options)).split("\n");
  expect(lines.slice(0, -1)).toEqual(Object.values(COMPLETED).map((line) => `migrate ${line}+`));
});

// Runs every block of these pages in order, in a folder that is laid out like a clone with the package installed.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { project } from "../support/project.js";
import { blocksOf, ROOT, textOf } from "./markdown.js";

const PAGES = ["command", "ci-and-editors", "reports", "library", "rules", "writing-a-migration"].map(
  (name) => `docs/${name}.md`,
);

// npm cannot run inside its own test, so its stand-in checks only that the command exists.
const SHELL_FUNCTIONS = `
  migrate() { node "$ROOT/bin/migrate.js" "$@"; }
  npx() { [ "$1" = --no-install ] && shift && "$@"; }
  npm() { case "$*" in ci | link | test) ;; run\\ *) grep -q "\\"$2\\":" "$ROOT/package.json" ;; *) false ;; esac; }
  exec 2>&1
`;

function sandbox() {
  const folder = project();
  fs.cpSync(path.join(ROOT, "examples"), folder.at("examples"), { recursive: true });
  fs.mkdirSync(folder.at("node_modules"));
  fs.symlinkSync(ROOT, folder.at("node_modules/edition-migrate"));
  fs.symlinkSync(path.join(ROOT, "bin"), folder.at("bin"));
  const PATH = path.dirname(process.execPath) + path.delimiter + process.env.PATH;
  let cwd = folder.dir;
  return {
    write: folder.write,
    shell(script: string) {
      const [, target] = /^cd (\S+)$/.exec(script) ?? [];
      const env = { ...folder.env, ROOT, PATH, SHELL: "bash" };
      const result = spawnSync("bash", ["-c", SHELL_FUNCTIONS + script], { cwd, env, encoding: "utf8" });
      if (target) cwd = path.resolve(cwd, target);
      return result;
    },
  };
}

/** The commands of a CI job or of a pre-commit config. */
function commandsIn(node: unknown): string[] {
  if (typeof node !== "object" || node === null) return [];
  const { run, script, id, args } = node as Record<string, never>;
  const hook = id && parse(textOf(".pre-commit-hooks.yaml")).find((known) => known.id === id);
  const own = hook ? [hook.entry, args, "examples/ocaml"].flat().join(" ") : (run ?? script ?? []);
  return [own, Object.values(node).flatMap(commandsIn)].flat();
}

test.each(["README.md", ...PAGES])("the samples in %s hold", (page) => {
  const { write, shell } = sandbox();
  const diffLines = [];
  let printed = "";
  for (const { file, language, code } of blocksOf(page)) {
    if (file?.startsWith("examples/")) {
      expect(code, file).toBe(textOf(file));
    } else if (file) {
      write(file, code);
    } else if (language === "console") {
      for (const [, command, output] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        expect(shell(command).stdout, command).toBe(output);
      }
    } else if (language === "sh") {
      for (const command of code.trim().split("\n")) {
        const { status, stdout } = shell(command);
        expect(status, `${command}\n${stdout}`).toBe(0);
        printed += stdout;
      }
    } else if (language === "yaml") {
      const commands = commandsIn(parse(code));
      expect(commands.join()).toContain("migrate");
      for (const command of commands) expect(shell(command).status, command).toBe(command.includes("--check") ? 1 : 0);
    } else {
      expect(language, `no test runs this block:\n${code}`).toBe("diff");
      diffLines.push(...code.trim().split("\n"));
    }
  }
  expect(printed.split("\n")).toEqual(expect.arrayContaining(diffLines));
});

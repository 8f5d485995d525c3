import { expect, test } from "vitest";
import { completionsText } from "../../src/cli/completion.js";
import { flagEntries } from "../../src/runner/settings/flags.js";
import { registry } from "../../transforms/index.js";

const offers = (line: string) => completionsText(line.split(" "), registry, false).split("\n").slice(0, -1);

test.each([
  ["--dry-r", ["--dry-run"]],
  ["--to 3.8 --to", ["--to"]],
  ["--to 3.", ["3.6", "3.7", "3.8"]],
  ["--to reason@", ["reason@3.6", "reason@3.7", "reason@3.8", "reason@stable", "reason@latest"]],
  ["--to fm", ["fmt@0.9"]],
  ["--to=cmdliner@", ["--to=cmdliner@1.1"]],
  ["--to=l", ["--to=latest"]],
  ["--from l", []],
  ["--format s", ["sarif"]],
  ["--lang j", ["julia"]],
  ["-t pipe-f", ["pipe-first"]],
  ["--skip an", ["angle-brackets"]],
  ["--to 3.8 sr", []],
  ["--check ", []],
  ["-- --d", []],
])("%j completes to %j", (line, wanted) => {
  expect(offers(line)).toEqual(wanted);
});

test("every flag is offered, and described for zsh", () => {
  expect(offers("-")).toEqual(flagEntries.map(([name]) => `--${name}`));
  expect(completionsText(["--qu"], registry, true)).toBe("--quiet:Print errors only\n");
});

import { expect, test } from "vitest";
import { toyProject } from "../support/toy/project.js";

const ARGS = ["--to", "2", "--check", "--format", "github"];

test("changes, warnings, errors, manifests to edit and notices become annotations", async () => {
  const { call } = toyProject({ "a.toy": "old old\ndubious", "b.toy": "\n ?", "toy.project": "edition 1" });
  expect((await call(ARGS)).stdout.split("\n")).toEqual([
    '::warning file=a.toy,line=1,col=1,endColumn=7,title=rename::Column 1: Replace with "new".%0AColumn 5: Replace with "new".',
    "::warning file=a.toy,line=2,col=1,title=rename::this is dubious%0ALook again.",
    "::error file=b.toy,line=2,col=2,title=error::a stray character%0ARemove it.",
    "::warning file=toy.project,title=manifest::not edited, because b.toy failed%0ASet the edition to 2.",
    "::notice title=migrate::Edition 2 needs a new compiler.",
    "",
  ]);
});

test("a file's name stays text", async () => {
  const { stdout } = await toyProject({ "::a,b%0A\r\n\x1b[2J.toy": "?" }).call(ARGS);
  expect(stdout).toMatch(/^::error file=%3A%3Aa%2Cb%250A%0D%0A\\x1b\[2J\.toy,line=1,[^\n]*\n$/);
});

test.each([
  [ARGS, {}],
  [["--to", "2"], { GITHUB_ACTIONS: "true" }],
])("with %j and %j, no line on stderr is a command", (args, env) => {
  const { stderr } = toyProject({ "::error::a.toy": "  ::add-mask::x ##[error] ?" }).run(args, { env });
  expect(stderr).not.toMatch(/^\s*::|##\[/m);
  expect(stderr.replaceAll("\u200b", "")).toMatch(/^::error::a\.toy:1:27: .*\n {4}::add-mask::x ##\[error\] \?\n/);
});

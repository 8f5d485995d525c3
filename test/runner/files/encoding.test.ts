import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { pathsIn, toyProject } from "../../support/toy/project.js";

const latin1 = (text: string) => Buffer.from(text, "latin1");
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

const SAVED: Record<string, (word: string) => Buffer> = {
  "bom.toy": (word) => Buffer.from(`\ufeff${word} é\n`),
  "latin1.toy": (word) => latin1(`\xe9\x80\xff ${word}\n`),
  "bom-then-latin1.toy": (word) => latin1(`\xef\xbb\xbf${word} \xe9\n`),
  "mixed.toy": (word) => Buffer.from(`a\r\n${word}\r\nb\n\r${word}`),
  "nul.toy": (word) => Buffer.from(`"\0\0" ${word}\n`),
  "a b/c d.toy": (word) => Buffer.from(`😀 ${word}`),
  'é "\\\t\n\x1b.toy': (word) => Buffer.from(`${word}\n`),
};
const saved = (word: string) => Object.fromEntries(Object.entries(SAVED).map(([name, save]) => [name, save(word)]));

test.each([
  ["a run", []],
  ["git apply", ["git", "apply", "--whitespace=nowarn"]],
])("%s keeps every byte outside an edit", async (_, [tool, ...args]) => {
  const { dir, call, bytes } = toyProject(saved("old"));
  const { status, diff } = await call(["--to", "2", "-j", "2", ...(tool ? ["--dry-run"] : [])]);
  if (tool) execFileSync(tool, args, { cwd: dir, input: diff });
  expect(status).toBe(0);
  for (const [name, wanted] of Object.entries(saved("new"))) expect(bytes(name), name).toEqual(wanted);
});

test("UTF-16 is migrated, and stays out of the diff with a warning", async () => {
  const { call, bytes } = toyProject({ "be.toy": utf16("😀 old").swap16(), "le.toy": utf16("é old"), "z.toy": "old" });
  const { stdout, stderr } = await call(["--to", "2"]);
  expect([bytes("be.toy"), bytes("le.toy")]).toEqual([utf16("😀 new").swap16(), utf16("é new")]);
  expect(pathsIn(stdout)).toEqual(["z.toy"]);
  expect(stderr).toMatch(/^le\.toy: warning: .*UTF-16/m);
});

test("new text that the encoding cannot hold is an error", async () => {
  const { call, bytes } = toyProject({ "a.toy": latin1("\xe9 ->\n") });
  expect(await call(["-t", "arrows"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^a\.toy:1:3: .*U\+2192/),
  });
  expect(bytes("a.toy")).toEqual(latin1("\xe9 ->\n"));
});

test.each(["1", "2"])("a binary file is an error with a position, also with nothing to do from %s", async (from) => {
  const result = await toyProject({ "a.toy": latin1("\x89PNG\r\n\x1a\n\0\0\0\rold") }).call([
    "--from",
    from,
    "--to",
    "2",
  ]);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/^a\.toy:3:1: this is a binary file/) });
});

import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { readTree } from "../conformance/support/trees.js";
import { mixedProject } from "../support/mixed-project.js";
import { project } from "../support/project.js";

const COMMENTS: readonly (readonly [RegExp, string])[] = [
  [/\.re$/, "[@reason.version 3.7];\n/* é */ "],
  [/\.ml.?$/, "(* é *) "],
  [/\.jl$/, "#= é =# "],
  [/dune/, "; é\n"],
  [/\.(?:opam|toml)$/, "# é\n"],
];
const FILES = Object.entries(mixedProject(1)).map(([path, text]) => [
  `é dir/${path}`,
  COMMENTS.find(([name]) => name.test(path))[1] + text,
]);

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
const PATCHABLE: Record<string, (text: string) => Buffer> = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "Shift JIS": (text) => Buffer.from(text.replace("é", "\x82\xa0\x93\xfa"), "latin1"),
  emoji: (text) => Buffer.from(text.replace("é", "😀")),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "mixed line ends": (text) => Buffer.from(text.replace(/(é.*)\n/, "$1\r\n")),
  "no last line end": (text) => Buffer.from(text.trimEnd()),
};
const FORMS = { ...PATCHABLE, "UTF-16LE": utf16, "UTF-16BE": (text) => utf16(text).swap16() };

/** Every source and manifest in each of some forms, a folder for each. */
function savedAs(forms: typeof PATCHABLE, files: string[][]): Record<string, Buffer> {
  const entries = Object.entries(forms);
  return Object.fromEntries(
    entries.flatMap(([form, save]) => files.map(([path, text]) => [`${form}/${path}`, save(text)])),
  );
}

async function migrated() {
  const { call, read } = project(Object.fromEntries(FILES));
  expect((await call(["--to", "latest"])).stderr).toContain(`${FILES.length} changed`);
  return FILES.map(([path]) => [path, read(path)]);
}

test("sources and manifests get the same edits however they are saved, and stay saved so", async () => {
  const { dir, call } = project(savedAs(FORMS, FILES));
  expect((await call(["--to", "latest"])).status).toBe(0);
  expect(readTree(dir)).toEqual(readTree(project(savedAs(FORMS, await migrated())).dir));
});

test("git applies the diff to the real bytes", async () => {
  const { dir, call } = project(savedAs(PATCHABLE, FILES));
  execFileSync("git", ["apply", "--whitespace=nowarn"], {
    cwd: dir,
    input: (await call(["--to", "latest", "-d"])).diff,
  });
  expect(readTree(dir)).toEqual(readTree(project(savedAs(PATCHABLE, await migrated())).dir));
});

test("a column counts characters, however the file is saved", async () => {
  const broken = [
    ["a.re", '/* é */ "'],
    ["a.ml", '(* é *) "effect'],
    ["a.jl", '#= é =# "typegroup'],
  ];
  const forms = Object.fromEntries(Object.entries(FORMS).filter(([form]) => form !== "Shift JIS"));
  const files = savedAs(forms, broken);
  const positions = (await project(files).call(["--to", "latest"])).stderr.match(/:\d+:\d+:/g);
  expect(positions).toEqual(Object.keys(files).map(() => ":1:9:"));
});

import { expect, test } from "vitest";
import { migrate } from "../../dist/index.js";
import { withLineEndsOf } from "../../src/runner/custom/line-ends.js";
import { optionsOf } from "../../src/runner/settings/transform-options.js";
import { project } from "../support/project.js";

const UPPER = "export default ({ source }) => source.toUpperCase();\n";
const TEXTS = { "upper.mjs": UPPER, "a.txt": "a\n", "b.txt": "B\n", "c.md": "c\n", "d.ml": "(* d *)\n" };
const ON_TEXT = ["-t", "upper.mjs", "--extensions", "txt"];

/** Shows which copy was loaded, and with which parser. */
const jscodeshiftIn = (folder: string) => ({
  [`${folder}/jscodeshift/package.json`]: "{}",
  [`${folder}/jscodeshift/index.js`]: `exports.withParser = (parser) => () => "${folder} " + parser + "\\n";`,
  [`${folder}/jscodeshift/src/getParser.js`]: "module.exports = (...given) => JSON.stringify(given);",
});
const CODEMOD = "module.exports = (file, api) => api.jscodeshift(file.source);";

test.each([
  [["--extensions=txt"], ["a.txt"]],
  [
    ["--extensions", ".txt, md"],
    ["a.txt", "c.md"],
  ],
  [
    ["--extensions=md", "--extensions=ml"],
    ["c.md", "d.ml"],
  ],
  [["--extensions=md", "--to=5.3"], ["c.md"]],
  [["--extensions=txt,md", "--ignore-config=skip", "--gitignore", "--fail-on-error", "--no-babel"], ["a.txt"]],
  [["--extensions=txt", "--dry"], []],
  [[], ["d.ml"]],
])("%j changes %j", async (flags, wanted) => {
  const { call, read } = project({ ...TEXTS, skip: "# prose\r\n*.md\r\n" });
  expect((await call(["-t", "upper.mjs", ...flags])).status).toBe(0);
  expect(Object.entries(TEXTS).flatMap(([name, text]) => (read(name) === text ? [] : name))).toEqual(wanted);
});

test("a file of any kind keeps its encoding and line ends, may opt out, and is not binary", async () => {
  const files = {
    "latin.txt": Buffer.from("\xe9\r\n", "latin1"),
    "wide.txt": Buffer.from("\ufeffa\r\n", "utf16le"),
    "out.txt": "# migrate: ignore-file\n",
    "zip.txt": "a\0\x01\x02",
  };
  const { call, bytes, read } = project({ "upper.mjs": UPPER, ...files });
  const { status, stderr } = await call(ON_TEXT);
  expect([status, stderr]).toEqual([2, expect.stringContaining("zip.txt:1:2: this is a binary file")]);
  expect(bytes("latin.txt").toString("latin1")).toBe("\xc9\r\n");
  expect(bytes("wide.txt").toString("utf16le")).toBe("\ufeffA\r\n");
  expect([read("out.txt"), read("zip.txt")]).toEqual([files["out.txt"], files["zip.txt"]]);
});

test.each([
  [["-d", "-p", "-s"], "A\n\n", /^$/],
  [["-s"], "", /^$/],
  [["-p", "-v", "1"], "A\n\n", /^b\.txt: unchanged\n/],
  [["-p", "--verbose=2"], "A\n\n", /^a\.txt: changed\nb\.txt: unchanged\n/],
])("%j prints %j", async (flags, stdout, stderr) => {
  expect(await project(TEXTS).call([...ON_TEXT, ...flags])).toMatchObject({
    stdout,
    stderr: expect.stringMatching(stderr),
  });
});

test("--stdin reads paths, and an empty list names none", async () => {
  const { call, read } = project({ ...TEXTS, "e f.txt": "e" });
  expect((await call([...ON_TEXT, "--stdin"], { input: "" })).status).toBe(0);
  const { status, stderr } = await call([...ON_TEXT, "--stdin"], { input: "gone.txt\r\ne f.txt\n" });
  expect([status, read("a.txt"), read("e f.txt")]).toEqual([0, "a\n", "E"]);
  expect(stderr).toContain("gone.txt: passed over");
});

test.each([
  [[...ON_TEXT, "--quote=single"], "--option quote=single"],
  [[...ON_TEXT, "--no-semi"], "--option semi=false"],
  [[...ON_TEXT, "--option", "quote"], "expected key=value"],
  [[...ON_TEXT, "--option", "escape=x"], "Use --escape"],
  [[...ON_TEXT, "--extensions=*.js"], "For example: js,tsx"],
  [[...ON_TEXT, "--ignore-config=none"], "--ignore-config none: cannot read it"],
  [[...ON_TEXT, "--parser-config=a.txt"], "--parser-config a.txt: cannot read it"],
  [[...ON_TEXT, "--print", "--format=json"], "both write to stdout"],
  [["--to=5.3", "--extensions=ml"], "Name one with -t"],
])("%j is refused", async (words, message) => {
  expect(await project(TEXTS).call(words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("options are read as JSON where nothing is lost", () => {
  const pairs = ["a=b=c", "b=false", 'c={"d":1}', "e=3.10", "f=", "g=1", "g=x"];
  expect(optionsOf(pairs)).toEqual({ a: "b=c", b: false, c: { d: 1 }, e: "3.10", f: "", g: [1, "x"] });
});

test("the library takes options as an object, and tells a transform of a dry run", async () => {
  const seen: unknown[] = [];
  const transform = (_file: unknown, api: object, options: unknown) => void seen.push(options, Object.keys({ ...api }));
  await migrate({ cwd: project(TEXTS).dir, transform, extensions: "md", option: { a: "1", b: [2] }, dryRun: true });
  expect(seen).toEqual([{ a: "1", b: [2], dry: true }, ["report", "stats"]]);
});

test.each([
  [jscodeshiftIn("node_modules"), CODEMOD, [], "node_modules [null,null]\n"],
  [
    jscodeshiftIn("node_modules"),
    "const run = (api) => api.jscodeshift(); module.exports = (_, api) => run(api);",
    [],
    "node_modules [null,null]\n",
  ],
  [jscodeshiftIn("mods/node_modules"), CODEMOD, ["--parser=ts"], 'mods/node_modules ["ts",null]\n'],
  [jscodeshiftIn("node_modules"), CODEMOD, ["--parser-config=p.json"], 'node_modules [null,{"a":1}]\n'],
  [jscodeshiftIn("node_modules"), `${CODEMOD} module.exports.parser = "tsx";`, ["--parser=ts"], "node_modules tsx\n"],
  [
    jscodeshiftIn("node_modules"),
    'export const parser = "flow"; export default (_, { j }) => j();',
    [],
    "node_modules flow\n",
  ],
  [jscodeshiftIn("node_modules"), 'export default (_, { j }) => j && "";', [], "a\n"],
])("a codemod gets JavaScript and the installed jscodeshift: %#", async (installed, codemod, flags, wanted) => {
  const { call, read } = project({
    ...installed,
    "mods/t.js": codemod,
    "p.json": '{"a":1}',
    "s/a.tsx": "a\n",
    "s/b.ml": "",
  });
  expect((await call(["-t", "mods/t.js", ...flags, "s"])).status).toBe(0);
  expect([read("s/a.tsx"), read("s/b.ml")]).toEqual([wanted, ""]);
});

test("without jscodeshift, the error says what to install", async () => {
  const { status, stderr } = await project({ "t.cjs": CODEMOD, "a.js": "" }).call(["-t", "t.cjs", "a.js"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("npm install --save-dev jscodeshift")]);
});

test.each([
  ["a\r\nb\r\n", "a\nx\nb\n", "a\r\nx\r\nb\r\n"],
  ["a\r\nb\nc\r\n", "x\ny\nz\n", "x\r\ny\nz\r\n"],
  ["a\nb\n", "a\r\nx", "a\nx"],
  ["a\r\nb\nc\r\nd", "z\na\nb\nx\nd\n", "z\r\na\r\nb\nx\r\nd\r\n"],
])("after %j, the reprinted %j becomes %j", (original, reprinted, wanted) => {
  expect(withLineEndsOf(original, reprinted)).toBe(wanted);
});

test.each([
  ["shout", { exports: "./main.js" }],
  ["@loud/shout", { exports: { import: "./main.js" } }],
  ["shout/main.js", {}],
])("-t %s names a package", async (specifier, fields) => {
  const folder = `node_modules/${specifier.replace("/main.js", "")}`;
  const manifest = JSON.stringify({ type: "module", ...fields });
  const { call } = project({ "s/a.txt": "a", [`${folder}/package.json`]: manifest, [`${folder}/main.js`]: UPPER });
  const { stdout } = await call(["-t", specifier, "--extensions=txt", "--format=json"], { cwd: "s" });
  expect(JSON.parse(stdout).files[0].edits).toMatchObject([{ transform: specifier, text: "A" }]);
});

test("--editions names a package, and a built-in transform goes before one", async () => {
  const { call } = project({
    "node_modules/next/index.js": 'module.exports = { language: "reason", name: "3.9", transforms: [] };',
    "node_modules/pipe-first/index.js": "throw new Error();",
  });
  expect((await call(["--editions", "next", "--list"])).stdout).toContain("reason@3.9");
  expect((await call(["-t", "pipe-first"])).status).toBe(0);
});

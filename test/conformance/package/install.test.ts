import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../docs/markdown.js";
import { project } from "../../support/project.js";
import { exec, gitUrl, NPM_FLAGS, tarball } from "./sources.js";

const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");

const PROGRAM = `
import { migrate, migrateSource, type Report } from "edition-migrate";
import edition from "./edition.js";

const report: Report = await migrate({ paths: "src", to: "3.9", dryRun: true, jobs: 2 });
const { text } = migrateSource("let a: 'a = b;", { filename: "a.re", to: ["3.9"], editions: [edition] });
console.log(JSON.stringify([report.summary.changed, text]));

// @ts-expect-error A version is a string.
export const mistyped = () => migrate({ to: 3.8 });
`;

// No library's types are skipped, and Node's are not needed.
const COMPILER_OPTIONS = { strict: true, module: "nodenext", target: "es2022", types: [], outDir: "out" };

test.each([
  ["npm pack", tarball],
  ["a git URL", gitUrl],
])("installed from %s, the command and the library work", (_, source) => {
  const { dir, at, read, write } = project({
    "package.json": '{ "private": true, "type": "module" }',
    "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
    "src/a.re": "let a: list('a) = [`A];\n",
    "src/b.ml": "let effect = 1\n",
    "src/c.jl": "typegroup = 1\n",
  });
  exec(dir, "npm", "install", source(), ...NPM_FLAGS);
  for (const file of ["config.schema.json", "rules.schema.json", "dist/ocaml/libraries/fmt.yml"]) {
    expect(fs.existsSync(at(`node_modules/edition-migrate/${file}`)), file).toBe(true);
  }

  exec(dir, at("node_modules/.bin/migrate"), "--to", "latest", "--jobs", "2");
  expect(["src/a.re", "src/b.ml", "src/c.jl"].map(read)).toEqual([
    "[@reason.version 3.8];\nlet a: list<'a> = [#A];\n",
    "let \\#effect = 1\n",
    'var"typegroup" = 1\n',
  ]);

  write("src/d.ml", 'let s = Fmt.strf "%d" 1\n');
  exec(dir, at("node_modules/.bin/migrate"), "--to", "fmt@0.9", "src/d.ml");
  expect(read("src/d.ml")).toBe('let s = Fmt.str "%d" 1\n');

  fs.cpSync(path.join(ROOT, "examples/reason-3.9"), dir, { recursive: true });
  write("program.ts", PROGRAM);
  exec(dir, process.execPath, TSC);
  const printed = exec(dir, process.execPath, "out/program.js");
  expect(JSON.parse(printed)).toEqual([1, "[@reason.version 3.9];\nlet a: A = b;"]);
});

test("installed globally from a git URL, the command and its dependencies outlive npm's clone", () => {
  const { dir, at, read } = project({ "a.re": "`A;\n", "t.ts": "export default ({ source }: any) => `${source}b;`;" });
  exec(dir, "npm", "install", "--global", "--prefix", at("global"), gitUrl(), ...NPM_FLAGS);
  exec(dir, at("global/bin/migrate"), "--to", "3.8", "-t", "./t.ts", "a.re");
  expect(read("a.re")).toBe("[@reason.version 3.8];\n#A;\nb;");
  expect(exec(dir, at("global/bin/migrate"), "--help")).toContain("--dry-run");
});

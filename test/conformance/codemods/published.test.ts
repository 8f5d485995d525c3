// Published codemods must give the same bytes under migrate as under jscodeshift, with the same command line.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { project } from "../../support/project.js";
import { fetchPackage } from "../support/packages.js";
import { JSCODESHIFT, linkCodemods } from "./tools.js";

const CODE = {
  express: ["express@4.17.1", "lib/express.js", "lib/utils.js", "lib/view.js"],
  router: ["react-router@2.8.1", "es6/Link.js", "es6/IndexLink.js", "es6/Redirect.js", "es6/match.js"],
  blueprint: ["@blueprintjs/core@3.0.0", "src/components/tabs"],
} as const;

function copyOf(code: keyof typeof CODE) {
  const [pinned, ...parts] = CODE[code];
  const copy = project();
  linkCodemods(copy.dir);
  for (const part of parts) {
    fs.cpSync(path.join(fetchPackage(pinned), part), copy.at(path.join("src", part)), { recursive: true });
  }
  const names = fs.readdirSync(copy.at("src"), { recursive: true }).map((name) => `src/${String(name)}`);
  const files = names.filter((name) => fs.statSync(copy.at(name)).isFile());
  return {
    ...copy,
    contents: () => Object.fromEntries(files.map((name) => [name, copy.bytes(name).toString("latin1")])),
  };
}

test.each([
  ["5to6-codemod/transforms/cjs.js", "express", [], []],
  ["5to6-codemod/transforms/exports.js", "express", [], []],
  ["5to6-codemod/transforms/no-strict.js", "express", ["--ignore-pattern", "view.js"], []],
  ["react-codemod/transforms/create-element-to-jsx.js", "router", [], []],
  ["react-codemod/transforms/class.js", "router", [], ["flow=true", "pure-component=true"]],
  [
    "react-codemod/transforms/React-PropTypes-to-prop-types.js",
    "router",
    ["--parser=flow"],
    ["module-name=checked-types"],
  ],
  ["react-codemod/transforms/rename-unsafe-lifecycles.js", "blueprint", ["--parser=tsx", "--extensions=ts,tsx"], []],
  ["react-codemod/transforms/sort-comp.js", "blueprint", ["--parser", "tsx", "-c", "2"], ["explicit-require=false"]],
] as const)("%s on %s", (codemod, code, flags, options) => {
  const [theirs, ours] = [copyOf(code), copyOf(code)];
  const before = ours.contents();
  const shared = ["--fail-on-error", ...flags, "src"];
  const judge = spawnSync(
    process.execPath,
    [JSCODESHIFT, "-t", `node_modules/${codemod}`, ...shared, ...options.map((pair) => `--${pair}`)],
    { cwd: theirs.dir, encoding: "utf8" },
  );
  // This one throws on express.js under either runner, and both must go on to the other files.
  const fails = codemod.endsWith("/exports.js");
  expect(judge.status, judge.stdout).toBe(fails ? 1 : 0);
  const { status, stderr } = ours.run(["-t", codemod, ...shared, ...options.flatMap((pair) => ["--option", pair])]);
  expect(status, stderr).toBe(fails ? 2 : 0);
  expect(theirs.contents()).not.toEqual(before);
  expect(ours.contents()).toEqual(theirs.contents());
});

const RENAME = `(file, api) => api.j(file.source).findVariableDeclarators("a").renameTo("b").toSource()`;

test.each([
  [
    "a module with Flow's annotations",
    `const t: (f: Object) => ?string = ${RENAME};\nexport default t;`,
    "var a;\n",
    [],
  ],
  [
    "a parser by its name",
    `export const parser = "ts";\nexport default ${RENAME};`,
    "var a = <T>c;\n",
    ["--parser=flow"],
  ],
  [
    "a parser of the module's own",
    `module.exports = ${RENAME};\nmodule.exports.parser = require("jscodeshift/parser/ts")();`,
    "var a = <T>c;\n",
    [],
  ],
  [
    "a parser's config",
    `module.exports = ${RENAME};`,
    "var a = <T>c;\n",
    ["--parser=babylon", "--parser-config=parser.json"],
  ],
  ["CRLF", `module.exports = ${RENAME};`, "\ufeffvar a;\r\nf(a);\r\n", []],
  ["mixed line ends", `module.exports = ${RENAME};`, "var a;\r\ng();\nf(a);\r\nh(a);\n", []],
])("%s", (_, codemod, source, flags) => {
  const { dir, run, read } = project({
    "t.js": codemod,
    "src/a.js": source,
    "parser.json": '{ "plugins": ["typescript"] }',
  });
  linkCodemods(dir);
  const { status, stderr } = run(["-t", "t.js", ...flags, "src"]);
  expect(status, stderr).toBe(0);
  expect(read("src/a.js")).toBe(source.replace(/\ba\b/g, "b"));
});

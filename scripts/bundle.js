// Bundles each entry point into one file, since every further module costs start-up time.
import fs from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
fs.rmSync("dist/ocaml", { recursive: true, force: true });

// A package that every run would load is a devDependency, and goes into the bundles with its licence.
const { dependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const COMMON = {
  outdir: "dist",
  bundle: true,
  external: Object.keys(dependencies),
  // Only a package's ES modules can be cut down to what is used.
  mainFields: ["module", "main"],
  metafile: true,
  platform: "node",
  target: "node20",
};
const modules = await build({
  ...COMMON,
  entryPoints: { index: "src/index.ts", worker: "src/runner/workers/worker.ts" },
  format: "esm",
});
// The command starts sooner as minified CommonJS, which needs no module loader.
const command = await build({
  ...COMMON,
  // Chalk is an ES module, which `require` cannot load.
  external: COMMON.external.filter((name) => name !== "chalk"),
  entryPoints: { command: "src/cli/command.ts" },
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  minify: true,
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "bundleUrl" },
  banner: { js: `"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;` },
});

fs.cpSync("transforms/ocaml/libraries", "dist/ocaml/libraries", { recursive: true });

const inputs = [modules, command].flatMap(({ metafile }) => Object.keys(metafile.inputs));
const bundled = new Set(inputs.flatMap((file) => /.*node_modules\/[^/]+/.exec(file) ?? []));
const licences = [...bundled].map((folder) => {
  const file = fs.readdirSync(folder).find((name) => /^license/i.test(name));
  return `${basename(folder)}\n\n${fs.readFileSync(`${folder}/${file}`, "utf8")}`;
});
fs.writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licences.join("\n"));

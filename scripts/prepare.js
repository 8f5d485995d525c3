// Builds the package when npm installs or packs it, and mends two faults of `npm install --global <git URL>`. To prepare
// its clone, npm runs a second `npm install` there, which inherits `--global`.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function npm(...args) {
  return execFileSync(process.execPath, [process.env.npm_execpath, ...args], { encoding: "utf8" }).trim();
}

/** The second install puts a link to the clone, which npm is about to delete, in the place of the package's folder. */
function restoreGlobalFolder() {
  const { name, packages } = JSON.parse(fs.readFileSync("package-lock.json", "utf8"));
  const folder = path.join(npm("root", "--global"), name);
  if (!fs.existsSync(folder) || fs.realpathSync(folder) !== fs.realpathSync(".")) return;
  fs.unlinkSync(folder);
  fs.mkdirSync(folder);
  // The first install has yet to unpack the package there, but not the dependencies.
  for (const [place, { dev }] of Object.entries(packages)) {
    if (!dev && fs.existsSync(place)) fs.cpSync(place, path.join(folder, place), { recursive: true });
  }
}

// The second install leaves the clone without the tools that build it.
if (!fs.existsSync("node_modules/esbuild")) {
  npm("ci", "--global=false", "--location=project", "--include=dev", "--ignore-scripts", "--no-audit");
}
// Npm sets this for the second install alone, so `npm link` keeps its link.
if (process.env._PACOTE_NO_PREPARE_) restoreGlobalFolder();

await import("./build.js");

// Makes the whole package afresh: the bundles, and the declarations, which take most of the time.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
fs.rmSync("dist", { recursive: true, force: true });
await import("./bundle.js");

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
// `npm run typecheck` does the checking.
const { status } = spawnSync(process.execPath, [tsc, "--emitDeclarationOnly", "--noCheck"], { stdio: "inherit" });
process.exitCode = status ?? 1;

// Vitest's global setup: bundles the toy command and its worker, once for all tests.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { TestProject } from "vitest/node";

const near = (name: string) => fileURLToPath(new URL(name, import.meta.url));

export default async function setup(tests: TestProject) {
  // Under node_modules, so that the bundles find their packages.
  const outdir = fs.mkdtempSync(near("../../../node_modules/.toy-"));
  await build({
    entryPoints: [near("command.ts"), near("worker.ts")],
    outdir,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
  });
  tests.provide("toyBundles", outdir);
  return () => fs.rmSync(outdir, { recursive: true });
}

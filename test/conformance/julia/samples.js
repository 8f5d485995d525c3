import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fetchPackage } from "../support/packages.js";

/** The Julia code in the tests of lezer-julia, which go through the grammar form by form. */
export function grammarSamples() {
  const folder = join(fetchPackage("@plutojl/lezer-julia@1.2.0"), "test");
  return readdirSync(folder)
    .filter((name) => name.endsWith(".txt"))
    .flatMap((name) => [
      ...readFileSync(join(folder, name), "utf8").matchAll(/^# ?(.*)\n([^]*?)^=+>[^]*?(?=^#|(?![^]))/gm),
    ])
    .map(([, title, text]) => ({ title, text }));
}

// Custom modules and rule files that are named by their package.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { upwardsFrom } from "../paths.js";

/** Whether a name such as `shout` or `@scope/codemods/a.js` leads into a package that a folder can import. */
export function isInstalled(specifier: string, folder: string): boolean {
  const name = /^(?:@[^/]+\/)?[^./\\][^/\\]*(?=\/|$)/.exec(specifier)?.[0];
  return name !== undefined && upwardsFrom(folder).some((each) => fs.existsSync(path.join(each, "node_modules", name)));
}

/** The path of an installed module. Throws if its package has none such. */
export async function fileOf(specifier: string, folder: string): Promise<string> {
  const importer = path.join(folder, "index.js");
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    // It may be exported to `import` alone, or be TypeScript.
    const { createJiti } = await import("jiti");
    return fileURLToPath(createJiti(importer, { fsCache: false }).esmResolve(specifier));
  }
}

/** The YAML or JSON file that an installed package exports under a name, or else holds under it. */
export function dataFileOf(specifier: string, folder: string): string | undefined {
  if (!isInstalled(specifier, folder)) return undefined;
  try {
    const exported = createRequire(path.join(folder, "index.js")).resolve(specifier);
    if (/\.(?:ya?ml|json)$/.test(exported)) return exported;
  } catch {
    // Data need not be among a package's exports.
  }
  const held = upwardsFrom(folder).map((each) => path.join(each, "node_modules", specifier));
  return held.find((file) => fs.existsSync(file));
}

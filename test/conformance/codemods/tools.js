import { execFileSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cachedFolder } from "../support/cache.js";
import { folderNameOf } from "../support/packages.js";

const TOOLS = ["jscodeshift@17.4.1", "react-codemod@5.4.4", "5to6-codemod@1.8.0"];

/** Where the launcher lies in a folder that has the tools. */
export const JSCODESHIFT = "node_modules/jscodeshift/bin/jscodeshift.js";

/** Gives a folder jscodeshift and the codemods as its `node_modules`. None of their scripts run. */
export function linkCodemods(folder) {
  const tools = cachedFolder(folderNameOf(TOOLS.join("+")), (empty) => {
    writeFileSync(join(empty, "package.json"), "{}");
    execFileSync("npm", ["install", "--ignore-scripts", "--no-audit", "--loglevel=error", ...TOOLS], { cwd: empty });
  });
  symlinkSync(join(tools, "node_modules"), join(folder, "node_modules"));
}

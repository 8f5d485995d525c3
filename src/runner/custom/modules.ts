import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { types } from "node:util";
import { asEdition, asTransform } from "../../engine/custom.js";
import type { Edition } from "../../engine/definitions.js";
import type { CustomTransform } from "../../engine/plan.js";
import { type ModuleSettings, requireWithFlow, withJscodeshift } from "./jscodeshift.js";

const PACKAGE = "edition-migrate";

/** Gets what a custom module exports, given its absolute path. */
export interface Loader {
  /** A function takes the given name. */
  transform(file: string, name: string, settings: ModuleSettings): Promise<CustomTransform>;
  edition(file: string): Promise<Edition>;
}

/** Runs the module in this thread. */
export const directLoader: Loader = {
  async transform(file, name, settings) {
    const exported = await exportsOf(file).catch((error: unknown) => {
      const isUnreadable = error instanceof Error && error.message.startsWith("ParseError") && file.endsWith(".js");
      const typed = isUnreadable ? requireWithFlow(file, settings.cwd) : undefined;
      if (typed === undefined) throw error;
      return typed;
    });
    const main = defaultOf(exported);
    const parser = [exported, unwrapped(exported), main].map(parserOf).find(Boolean);
    return withJscodeshift(asTransform(main, name), settings, { file, parser });
  },
  edition: async (file) => asEdition(defaultOf(await exportsOf(file))),
};

async function exportsOf(file: string): Promise<unknown> {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) throw new Error("there is no such file");
  return imported(file);
}

/** CommonJS has no default, and CommonJS compiled from an ES module has one inside another. */
function defaultOf(exported: unknown): unknown {
  return unwrapped(unwrapped(exported));
}

function parserOf(exported: unknown): unknown {
  return (exported as { parser?: unknown } | null | undefined)?.parser;
}

/** Jiti is slow to start, so a module that Node can load as it stands goes without it. */
function imported(file: string): Promise<unknown> {
  const isPlain = /\.[cm]js$/.test(file) && !fs.readFileSync(file, "utf8").includes(PACKAGE);
  return isPlain ? import(pathToFileURL(file).href).catch(() => transpiled(file)) : transpiled(file);
}

async function transpiled(file: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  const jiti = createJiti(import.meta.url, {
    // The command may be installed where the module cannot find it, as under pre-commit. The bundles share a folder.
    virtualModules: { [PACKAGE]: await import(new URL("index.js", import.meta.url).href) },
    fsCache: false,
    interopDefault: false,
  });
  return jiti.import(file);
}

function unwrapped(exported: unknown): unknown {
  if (typeof exported !== "object" || exported === null) return exported;
  if ("default" in exported) return exported.default;
  if (types.isModuleNamespaceObject(exported) || "__esModule" in exported) throw new Error("it has no default export");
  return exported;
}

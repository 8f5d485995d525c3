// Where rule files come from: a path, our own packs, or an installed package.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { ValueError } from "../../engine/errors.js";
import type { Registry } from "../../engine/language.js";
import { didYouMean } from "../../engine/suggest.js";
import { dataFileOf } from "../custom/packages.js";
import { readOriginal } from "../files/read.js";
import { relativePath } from "../paths.js";
import { causeOf } from "../system-errors.js";
import { parseRuleFile, type RuleFile } from "./rule-file.js";

/** The packs that ship with us, by their libraries. */
export function shippedPacks(registry: Registry): Map<string, string> {
  const folders = registry.flatMap(({ packs }) => (packs ? fileURLToPath(packs) : []));
  const files = folders.flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)));
  return new Map(files.sort().map((file) => [path.parse(file).name, file]));
}

/** Throws a `UsageError`. */
export function readRuleFile(registry: Registry, flag: string, given: string, cwd: string): RuleFile {
  const shipped = shippedPacks(registry);
  const file = path.isAbsolute(given) ? given : (shipped.get(given) ?? dataFileOf(given, cwd));
  const names = [...shipped.keys()];
  const advice = `Give a path, a file in an installed package, or a pack of ours: ${names.join(", ")}.`;
  if (file === undefined) throw new ValueError(flag, given, "no such rule file", didYouMean(given, names) + advice);
  let text: string;
  try {
    // Reading a pipe would never end.
    if (!fs.statSync(file).isFile()) throw new Error("it is no file");
    ({ text } = readOriginal(file));
  } catch (error) {
    throw new ValueError(flag, given, `cannot read it: ${causeOf(error)}`, advice);
  }
  return parseRuleFile(registry, shipped.has(given) ? path.basename(file) : relativePath(cwd, file), text);
}

// The user's own patterns, from `--ignore-pattern` or the config file.
import path from "node:path";
import type { WalkOptions } from "../options.js";
import { isWithin, relativePath, upwardsFrom, withLinksResolved } from "../paths.js";
import { type Layer, layersOf, matches } from "./layers.js";

/** Hooks and shell globs name every file, so the patterns hold for a named one too. */
export function matchesIgnorePattern(file: string, options: WalkOptions): boolean {
  return matches(patternsIn(path.dirname(file), options).layers, file, "file");
}

/**
 * For a folder outside the one that the patterns are written for, they count from where the ways to the two part.
 * One that is anchored also counts from the folder itself.
 */
export function patternsIn(
  folder: string,
  { cwd, ignorePatterns, patternBase = cwd }: WalkOptions,
): { base: string; layers: Layer[] } {
  const base = upwardsFrom(patternBase).find((ancestor) => isWithin(ancestor, folder)) ?? path.parse(folder).root;
  const isOutside = base !== patternBase;

  /** `./gen`, `../app/gen` and `/home/me/app/gen` mean those paths, but `/src` is anchored even in `/src/app`. */
  function pathIn(pattern: string): string | undefined {
    const isRelative = /^\.\.?\//.test(pattern);
    if (!isRelative && !path.isAbsolute(pattern)) return undefined;
    const target = withLinksResolved(path.resolve(patternBase, pattern));
    if (isRelative) return target;
    const isNear = isWithin(patternBase, target) || isWithin(folder, target) || isWithin(target, folder);
    return isNear && !isWithin(target, patternBase) ? target : undefined;
  }

  function rebased(pattern: string): string[] {
    if (pattern.startsWith("!")) return rebased(pattern.slice(1)).map((positive) => `!${positive}`);
    const target = pathIn(pattern);
    if (target !== undefined) return [isWithin(target, base) ? "*" : `/${relativePath(base, target)}`];
    const isAnchored = /\/./.test(pattern) && !pattern.startsWith("**/");
    if (!isAnchored || !isOutside || folder === base) return [pattern];
    return [pattern, `/${relativePath(base, folder).replace(/[\\*?[]/g, "\\$&")}/${pattern.replace(/^\//, "")}`];
  }

  return { base, layers: layersOf(base, ignorePatterns.map(withSlashes).flatMap(rebased).join("\n")) };
}

/** On Windows a backslash parts folders, unless it escapes something that a name there may hold. */
function withSlashes(pattern: string): string {
  return process.platform === "win32" ? pattern.replace(/\\(?![#![\] ])/g, "/") : pattern;
}

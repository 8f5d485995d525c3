import fs from "node:fs";
import path from "node:path";

/** A path relative to a folder, with forward slashes on every system. Both must be absolute and normalised. */
export function relativePath(folder: string, target: string): string {
  // Nearly every target lies under the folder, and `path.relative` would first resolve both anew.
  const isBelow = target[folder.length] === path.sep && target.startsWith(folder);
  const relative = isBelow ? target.slice(folder.length + 1) : path.relative(folder, target);
  return relative.replaceAll(path.sep, "/") || ".";
}

/** Whether an absolute path is `folder` or lies under it. */
export function isWithin(folder: string, target: string): boolean {
  return target === folder || target.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}

/** A folder and all that hold it, nearest first. */
export function upwardsFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...upwardsFrom(parent)];
}

/** The order of reports. It does not depend on the locale. */
export function byPath(a: { readonly path: string }, b: { readonly path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

/** As far as the path exists. */
export function withLinksResolved(file: string): string {
  const existing = upwardsFrom(file).find((ancestor) => fs.existsSync(ancestor)) ?? file;
  return path.join(fs.realpathSync.native(existing), path.relative(existing, file));
}

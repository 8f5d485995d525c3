import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "edition-migrate");

/**
 * The path of a folder in the cache. If it is not there yet, `fill` writes into an empty folder, which takes the name
 * only once it is complete: an interrupted run leaves nothing that a later one would trust.
 *
 * @param {string} name
 * @param {(unfinished: string, folder: string) => void} fill
 */
export function cachedFolder(name, fill) {
  const folder = join(CACHE, name);
  if (existsSync(folder)) return folder;
  mkdirSync(dirname(folder), { recursive: true });
  const unfinished = mkdtempSync(`${folder}.unfinished-`);
  try {
    fill(unfinished, folder);
    publish(unfinished, folder);
  } finally {
    rmSync(unfinished, { recursive: true, force: true });
  }
  return folder;
}

function publish(unfinished, folder) {
  try {
    renameSync(unfinished, folder);
  } catch (error) {
    const anotherRunWasFirst = existsSync(folder);
    if (!anotherRunWasFirst) throw error;
  }
}

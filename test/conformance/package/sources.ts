// The forms in which users get the package, made from the working tree's tracked files.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../docs/markdown.js";
import { project } from "../../support/project.js";

export const NPM_FLAGS = ["--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"];

export const exec = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

/** Makes a folder a repository with one commit, and returns that. */
export function commitAll(folder: string) {
  exec(folder, "git", "init");
  exec(folder, "git", "config", "user.name", "test");
  exec(folder, "git", "config", "user.email", "test@example.com");
  exec(folder, "git", "config", "commit.gpgSign", "false");
  exec(folder, "git", "add", "--all");
  exec(folder, "git", "commit", "-m", "First");
  return exec(folder, "git", "rev-parse", "HEAD").trim();
}

/** The tracked files alone, so that the package must build itself and the checkout's build is left in peace. */
export function freshCopy() {
  const tracked = exec(ROOT, "git", "ls-files", "-z").split("\0").filter(Boolean);
  return project(Object.fromEntries(tracked.map((file) => [file, fs.readFileSync(path.join(ROOT, file))]))).dir;
}

export function tarball() {
  const copy = freshCopy();
  fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(copy, "node_modules"));
  return path.join(copy, exec(copy, "npm", "pack", ...NPM_FLAGS).trim());
}

export function gitUrl() {
  const copy = freshCopy();
  commitAll(copy);
  return `git+${pathToFileURL(copy)}`;
}

// What git knows of a work tree, beyond its `.gitignore` files. Starting git is slow, so it is asked as late as can be.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onDemand } from "../on-demand.js";
import { relativePath } from "../paths.js";
import { causeOf } from "../system-errors.js";

/** A hook gets these from git, for a repository that need not be this one. */
const LOCATING = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/;

interface Index {
  /** Files and submodules. */
  readonly entries: ReadonlySet<string>;
  /** Those that hold an entry, at any depth. */
  readonly folders: ReadonlySet<string>;
}

export class Repository {
  /** Why git could not list the tracked files, once it has been asked. */
  fault: string | undefined;
  readonly #gitFolder: string;
  /** The one that linked work trees share. */
  readonly #commonFolder: string;
  #index: Index | undefined;
  #ignoresCase: boolean | undefined;
  #hasSubmodules: boolean | undefined;

  constructor(readonly top: string) {
    // In a submodule or a linked work tree, `.git` is a file that points to the real folder.
    const pointer = /^gitdir: (.*)/.exec(readIfPresent(path.join(top, ".git")));
    this.#gitFolder = path.resolve(top, pointer?.[1] ?? ".git");
    this.#commonFolder = path.resolve(this.#gitFolder, readIfPresent(path.join(this.#gitFolder, "commondir")).trim());
  }

  /** Git passes over a `.git` that is only named so. */
  get isValid(): boolean {
    return fs.existsSync(path.join(this.#gitFolder, "HEAD"));
  }

  get ignoresCase(): boolean {
    return (this.#ignoresCase ??= this.#setting("ignoreCase", "--bool") === "true");
  }

  /** The patterns of `core.excludesFile`, then those of `.git/info/exclude`, which win. */
  excludes(): string {
    const personal = this.#setting("excludesFile", "--path") ?? path.join(settingsFolder(), "ignore");
    const files = [path.resolve(this.top, personal), path.join(this.#commonFolder, "info", "exclude")];
    return files.map(readIfPresent).filter(Boolean).join("\n");
  }

  /** Whether the index has a file or a submodule. */
  tracks(entry: string): boolean {
    return this.#tracked.entries.has(this.#folded(relativePath(this.top, entry)));
  }

  tracksUnder(folder: string): boolean {
    return this.#tracked.folders.has(this.#folded(relativePath(this.top, folder)));
  }

  /** It may have lost its `.git`, as in a copy of the sources. */
  hasSubmoduleAt(folder: string): boolean {
    this.#hasSubmodules ??= fs.existsSync(path.join(this.top, ".gitmodules"));
    return this.#hasSubmodules && this.tracks(folder);
  }

  get #tracked(): Index {
    if (this.#index) return this.#index;
    const entries = new Set(this.#folded(this.#listing()).split("\0"));
    const folders = new Set<string>();
    for (const entry of entries) {
      for (let at = path.posix.dirname(entry); !folders.has(at); at = path.posix.dirname(at)) folders.add(at);
    }
    return (this.#index = { entries, folders });
  }

  #listing(): string {
    if (!fs.existsSync(path.join(this.#gitFolder, "index"))) return "";
    // A repository's settings may name a program to watch its files, which a listing must not start.
    const { output, fault } = this.#git("-c", "core.fsmonitor=false", "ls-files", "-z", "--cached");
    this.fault = fault;
    return output ?? "";
  }

  #folded(text: string): string {
    return this.ignoresCase ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : text;
  }

  /** Git resolves its own settings, if one of them may name this one. */
  #setting(name: string, type: string): string | undefined {
    const configs = [
      "/etc/gitconfig",
      path.join(homeFolder(), ".gitconfig"),
      path.join(settingsFolder(), "config"),
      path.join(this.#commonFolder, "config"),
      path.join(this.#gitFolder, "config.worktree"),
    ];
    const mayBeSet =
      Object.keys(process.env).some((variable) => variable.startsWith("GIT_CONFIG")) ||
      configs.some((config) => new RegExp(String.raw`${name}|\[include`, "i").test(readIfPresent(config)));
    return mayBeSet ? this.#git("config", type, "--get", `core.${name}`).output?.replace(/\n$/, "") : undefined;
  }

  #git(...args: string[]): { output?: string; fault?: string } {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LOCATING.test(name)));
    const options = { env, encoding: "utf8", maxBuffer: Infinity } as const;
    const { status, stdout, stderr, error } = onDemand("node:child_process").spawnSync(
      "git",
      ["-C", this.top, ...args],
      options,
    );
    if (status === 0) return { output: stdout };
    return { fault: error ? `cannot start git: ${causeOf(error)}` : stderr.split("\n")[0] };
  }
}

/** Git too takes a file of rules for empty if it cannot read it. */
export function readIfPresent(file: string): string {
  try {
    return fs.statSync(file).isFile() ? fs.readFileSync(file, "utf8") : "";
  } catch {
    return "";
  }
}

const homeFolder = (): string => process.env.HOME ?? os.homedir();

const settingsFolder = (): string =>
  path.join(process.env.XDG_CONFIG_HOME || path.join(homeFolder(), ".config"), "git");

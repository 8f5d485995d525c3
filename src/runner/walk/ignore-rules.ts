import fs from "node:fs";
import path from "node:path";
import type { WalkOptions } from "../options.js";
import { isWithin, upwardsFrom } from "../paths.js";
import { admitting, type Layer, layersOf, matches } from "./layers.js";
import { patternsIn } from "./patterns.js";
import { readIfPresent, Repository } from "./repository.js";

const ALWAYS_SKIPPED = new Set(["node_modules", "_build", "_opam", "_esy", ".git"]);

/** Whether a folder has an entry. */
type Has = (name: string) => boolean;

/** Both lists have the layer that wins first. */
interface State {
  readonly patterns: readonly Layer[];
  /** Nothing under `--no-gitignore`. */
  readonly git?: readonly Layer[];
  readonly repository?: Repository;
  /** Git ignores the folder, and it is entered only for what is tracked there. */
  readonly isIgnored?: boolean;
  /** The nearest folder, below the one that was named, that belongs to another repository than its parent. */
  readonly foreign?: string;
}

/** What is left out of one folder. */
export class IgnoreRules {
  private constructor(private readonly state: State) {}

  /** The rules in a folder that the user named. Those that would leave out the folder itself do not count. */
  static at(folder: string, options: WalkOptions): IgnoreRules {
    const { base, layers } = patternsIn(folder, options);
    const { cwd, patternBase = cwd } = options;
    const top = repositoryOf(folder) ?? (base === patternBase ? base : folder);
    let state: State = { patterns: layers, git: options.gitignore ? [] : undefined };
    for (const ancestor of upwardsFrom(folder).reverse()) {
      const patterns = state.patterns.map((layer) => admitting(layer, ancestor));
      const entered = isWithin(top, ancestor) ? gitStateIn(ancestor, entriesOnDisk(ancestor), state) : state;
      state = { patterns, git: entered.git, repository: entered.repository };
    }
    return new IgnoreRules(state);
  }

  /** Whether a walk from the top of the project would ignore a file. Neither the file nor its folder need exist. */
  static leaveOut(file: string, options: WalkOptions): boolean {
    const ancestors = upwardsFrom(path.dirname(file));
    const tops = [options.patternBase ?? options.cwd, repositoryOf(path.dirname(file))];
    const top = tops.find((folder) => folder !== undefined && isWithin(folder, file)) ?? path.dirname(file);
    let rules = IgnoreRules.at(top, options);
    for (const folder of ancestors.slice(0, ancestors.indexOf(top)).reverse()) {
      if (rules.excludes(folder, "folder")) return true;
      rules = rules.enter(folder, entriesOnDisk(folder));
    }
    return rules.excludes(file, "file");
  }

  get repository(): Repository | undefined {
    return this.state.repository;
  }

  get foreign(): string | undefined {
    return this.state.foreign;
  }

  /** The rules one level down. */
  enter(folder: string, has: Has): IgnoreRules {
    const patterns = this.state.patterns.map((layer) => admitting(layer, folder));
    const outer = { ...this.state, patterns, isIgnored: this.#gitIgnores(folder, "folder") };
    return new IgnoreRules(gitStateIn(folder, has, outer));
  }

  excludes(entry: string, kind: "file" | "folder"): boolean {
    const { patterns, repository } = this.state;
    if ((kind === "folder" && ALWAYS_SKIPPED.has(path.basename(entry))) || matches(patterns, entry, kind)) return true;
    return this.#gitIgnores(entry, kind) && !repository?.tracks(entry) && !repository?.tracksUnder(entry);
  }

  #gitIgnores(entry: string, kind: "file" | "folder"): boolean {
    return this.state.isIgnored === true || matches(this.state.git ?? [], entry, kind);
  }
}

function gitStateIn(folder: string, has: Has, outer: State): State {
  const inner = has(".git") ? new Repository(folder) : undefined;
  // Git stays in a folder where it tracks files, whatever was made there since.
  const isTop = inner && (!outer.repository || (inner.isValid && !outer.repository.tracksUnder(folder)));
  const isForeign = isTop ? outer.repository !== undefined : outer.repository?.hasSubmoduleAt(folder);
  const repository = isTop ? inner : outer.repository;
  const state = {
    ...outer,
    repository,
    isIgnored: outer.isIgnored && !isTop,
    foreign: isForeign ? folder : outer.foreign,
  };
  if (!outer.git) return state;
  const layers = (patterns: string): Layer[] => (patterns ? layersOf(folder, patterns, repository?.ignoresCase) : []);
  // A repository inside another inherits nothing from it.
  const inherited = isTop ? layers(inner.excludes()) : outer.git.map((layer) => admitting(layer, folder));
  const own = path.join(folder, ".gitignore");
  const isRead = has(".gitignore") && !fs.lstatSync(own, { throwIfNoEntry: false })?.isSymbolicLink();
  return { ...state, git: [...(isRead ? layers(readIfPresent(own)) : []), ...inherited] };
}

function repositoryOf(folder: string): string | undefined {
  return upwardsFrom(folder).find((ancestor) => fs.existsSync(path.join(ancestor, ".git")));
}

function entriesOnDisk(folder: string): Has {
  return (name) => fs.existsSync(path.join(folder, name));
}

import fs from "node:fs";
import path from "node:path";
import { governorOf } from "../../engine/companions.js";
import { UsageError } from "../../engine/errors.js";
import type { Language } from "../../engine/language.js";
import { type LanguagePlan, type Plan, planFor } from "../../engine/plan.js";
import type { Diagnostic } from "../../engine/positions.js";
import { ManifestError, type Omission } from "../../engine/project.js";
import type { WalkOptions } from "../options.js";
import { byPath, isWithin, relativePath } from "../paths.js";
import { CachedWorkspace } from "../projects/workspace.js";
import { causeOf } from "../system-errors.js";
import { type ByteName, byteNameAlong, byteNamesIn, holdsAny, mayBeUndecoded, NOT_UTF8 } from "./byte-names.js";
import { IgnoreRules } from "./ignore-rules.js";
import { matchesIgnorePattern } from "./patterns.js";

export interface Place {
  /** With every link resolved, so that a file has one name however it was reached. */
  readonly absolute: string;
  /** As reports show it. */
  readonly path: string;
}

export interface FoundFile extends Place {
  readonly plan: LanguagePlan;
}

/** A file that would be taken if its folder were named. */
export interface LeftFile extends FoundFile {
  readonly omission: Omission;
  /** It belongs to another repository, and the build may use it all the same. */
  readonly isBuilt: boolean;
}

const BAD_NAME = { message: NOT_UTF8, advice: "Rename it, or leave it out with --ignore-pattern." };

/**
 * The files of a plan's languages under the given paths. Only a link that the user names is followed: any other
 * leads out of those paths, to something that is left out, or to something that the walk reaches anyway.
 */
export class Walk {
  /** The given paths, with links resolved. */
  readonly roots: readonly string[];
  readonly workspace: CachedWorkspace;
  /** In path order. */
  readonly files: readonly FoundFile[];
  readonly left: LeftFile[] = [];
  /** Files and folders that cannot be opened. */
  readonly refused: (Place & { readonly error: Diagnostic })[] = [];
  /** Files that were named and are not taken. */
  readonly passedOver: (Place & { readonly isIgnored: boolean })[] = [];
  readonly #found = new Map<string, FoundFile>();
  readonly #rulesByFolder = new Map<string, IgnoreRules>();
  readonly #unbuilt = new Map<Language, ReturnType<NonNullable<Language["unbuilt"]>> | undefined>();

  /** Throws a `UsageError` if a given path does not exist. */
  constructor(
    private readonly plan: Plan,
    private readonly options: WalkOptions,
  ) {
    const given = options.paths.flatMap((name) => this.#resolve(name) ?? []);
    this.roots = given.map(({ root }) => root);
    this.workspace = new CachedWorkspace(this.roots);
    for (const { name, root, stats } of given) if (!stats.isDirectory()) this.#visitNamed(name, root, stats);
    // The innermost first, since a folder that is named has other rules than one that is come upon.
    const folders = given.filter(({ stats }) => stats.isDirectory()).sort((a, b) => b.root.length - a.root.length);
    for (const { root } of folders) this.#visitFolder(root, root, () => IgnoreRules.at(root, options));
    this.files = [...this.#found.values()].sort(byPath);
  }

  get folders(): string[] {
    return [...this.#rulesByFolder].filter(([, rules]) => !rules.foreign).map(([folder]) => folder);
  }

  /** Why git could not tell which of the ignored files it tracks. */
  get gitFaults(): string[] {
    return [...new Set([...this.#rulesByFolder.values()].flatMap(({ repository }) => repository?.fault ?? []))];
  }

  /** Whether a file of any kind lies inside the given paths and is not left out. */
  covers(file: string): boolean {
    const rules = this.#rulesByFolder.get(path.dirname(file));
    return this.roots.includes(file) || (rules !== undefined && !rules.foreign && !rules.excludes(file, "file"));
  }

  #resolve(name: string): { name: string; root: string; stats: fs.Stats } | undefined {
    const absolute = name === "" ? name : path.resolve(this.options.cwd, name);
    let root = absolute;
    try {
      root = fs.realpathSync.native(absolute);
      return { name, root, stats: fs.statSync(root) };
    } catch (error) {
      const misspelled = byteNameAlong(root);
      if (!misspelled) throw new UsageError(`${name}: ${causeOf(error)}`, "Check the path. No file was changed.");
      if (!matchesIgnorePattern(absolute, this.options)) this.#refuseName(misspelled);
      return undefined;
    }
  }

  #visitNamed(name: string, root: string, stats: fs.Stats): void {
    const plan = stats.isFile() ? (planFor(this.plan, name) ?? planFor(this.plan, root)) : undefined;
    const spellings = new Set([root, ...(path.isAbsolute(name) ? [] : [path.resolve(this.options.cwd, name)])]);
    const isIgnored = [...spellings].some((file) => matchesIgnorePattern(file, this.options));
    if (plan && !isIgnored) this.#found.set(root, { ...this.#placeOf(root), plan });
    else this.passedOver.push({ ...this.#placeOf(root), isIgnored });
  }

  #visitFolder(folder: string, root: string, rulesFor: (has: (name: string) => boolean) => IgnoreRules): void {
    if (this.#rulesByFolder.has(folder)) return;
    const { entries, fault } = entriesOf(folder);
    const rules = rulesFor((name) => entries.some((entry) => entry.name === name));
    this.#rulesByFolder.set(folder, rules);
    if (fault && !rules.foreign) this.refused.push({ ...this.#placeOf(folder), error: fault });
    if (!rules.foreign && entries.some(({ name }) => mayBeUndecoded(name))) this.#visitByteNames(folder, root, rules);
    for (const entry of entries) {
      const plan = entry.isFile() ? planFor(this.plan, entry.name) : undefined;
      if (!plan && !entry.isDirectory()) continue;
      const absolute = path.join(folder, entry.name);
      if (mayBeUndecoded(entry.name) && !fs.existsSync(absolute)) continue;
      if (rules.excludes(absolute, plan ? "file" : "folder")) continue;
      if (plan) this.#visitFile({ ...this.#placeOf(absolute), plan }, root, rules);
      else this.#visitFolder(absolute, root, (has) => rules.enter(absolute, has));
    }
  }

  #visitFile(file: FoundFile, root: string, { foreign }: IgnoreRules): void {
    if (this.#found.has(file.absolute)) return;
    const unbuilt = this.#omissionOf(file.absolute, file.plan, root);
    const omission = foreign ? { folder: foreign, reason: "of other repositories" } : unbuilt;
    if (omission) this.left.push({ ...file, omission, isBuilt: !unbuilt });
    else this.#found.set(file.absolute, file);
  }

  #visitByteNames(folder: string, root: string, rules: IgnoreRules): void {
    const isWanted = (file: string): boolean => {
      const plan = planFor(this.plan, file);
      return plan !== undefined && !rules.excludes(file, "file") && !this.#omissionOf(file, plan, root);
    };
    for (const name of byteNamesIn(folder)) {
      const { decoded, isFolder } = name;
      if (isFolder ? !rules.excludes(decoded, "folder") && holdsAny(name, isWanted) : isWanted(decoded)) {
        this.#refuseName(name);
      }
    }
  }

  #refuseName({ spelled }: ByteName): void {
    const place = this.#placeOf(spelled);
    if (!this.refused.some(({ absolute }) => absolute === spelled)) this.refused.push({ ...place, error: BAD_NAME });
  }

  /** The folder below the named one for which the build leaves a file out. */
  #omissionOf(file: string, plan: LanguagePlan, root: string): Omission | undefined {
    const { language } = governorOf(plan);
    if (!this.#unbuilt.has(language)) this.#unbuilt.set(language, language.unbuilt?.(this.workspace));
    try {
      const omission = this.#unbuilt.get(language)?.(file);
      return omission && !isWithin(omission.folder, root) ? omission : undefined;
    } catch (error) {
      // The file is refused when it is placed.
      if (error instanceof ManifestError) return undefined;
      throw error;
    }
  }

  #placeOf(absolute: string): Place {
    return { absolute, path: relativePath(this.options.cwd, absolute) };
  }
}

function entriesOf(folder: string): { entries: fs.Dirent[]; fault?: Diagnostic } {
  try {
    return { entries: fs.readdirSync(folder, { withFileTypes: true }) };
  } catch (error) {
    const advice = "Make it readable, or leave it out with --ignore-pattern.";
    return { entries: [], fault: { message: `cannot read the folder: ${causeOf(error)}`, advice } };
  }
}

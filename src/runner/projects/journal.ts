import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../../engine/errors.js";
import { asObject, asStrings, type Json } from "../../engine/json.js";
import type { Survey } from "../../engine/project.js";
import { isWithin, relativePath, upwardsFrom } from "../paths.js";
import { causeOf } from "../system-errors.js";
import type { Walk } from "../walk/walk.js";
import { writeAtomically } from "../files/write.js";

const VERSION = 1;

/** On disk this is `{ version, paths, fact }`, with the paths relative to the file's folder. */
interface Entry {
  readonly file: string;
  /** The given paths of the run that wrote it. */
  readonly paths: readonly string[];
  readonly fact?: Json;
}

/**
 * Keeps a survey's fact until its run has finished. Half-migrated files would lead the next survey to another
 * conclusion, and the two halves would not fit together.
 */
export class Journal {
  readonly #name: string;
  /** Those that share a path with this run. */
  #entries: Entry[];

  /** Throws a `UsageError` if a journal cannot be read. */
  constructor(
    language: string,
    private readonly walk: Walk,
    private readonly cwd: string,
  ) {
    this.#name = `.migrate-journal-${language}.json`;
    const folders = new Set([...walk.roots.flatMap(upwardsFrom), ...walk.folders]);
    this.#entries = [...folders]
      .flatMap((folder) => this.#read(path.join(folder, this.#name)) ?? [])
      .filter(({ paths }) =>
        paths.some((old) => walk.roots.some((root) => isWithin(root, old) || isWithin(old, root))),
      );
  }

  /** The fact of an unfinished run over some of the same files. Throws a `UsageError` if it is malformed. */
  earlier<Fact>(survey: Survey<Fact>): Fact | undefined {
    const [entry] = this.#entries;
    if (entry?.fact === undefined) return undefined;
    try {
      return survey.recall(entry.fact);
    } catch (error) {
      throw this.#unreadable(entry.file, error);
    }
  }

  /** Throws a `UsageError` if it cannot. */
  store(fact: unknown): void {
    const folder = this.#home();
    const file = path.join(folder, this.#name);
    const paths = [...new Set([...(this.#read(file)?.paths ?? []), ...this.walk.roots])];
    const stored = { version: VERSION, paths: paths.map((root) => relativePath(folder, root)), fact };
    try {
      writeAtomically(file, Buffer.from(`${JSON.stringify(stored, undefined, 2)}\n`));
    } catch (error) {
      throw new UsageError(
        `${relativePath(this.cwd, file)}: cannot write the journal: ${causeOf(error)}`,
        "It lets an interrupted run be finished, so no file of this language was changed without it.",
      );
    }
    this.#entries = [{ file, paths }, ...this.#entries.filter((entry) => entry.file !== file)];
  }

  /** After a run with no failure: deletes the journals whose paths it covered. */
  close(): void {
    const isDone = (old: string): boolean => this.walk.roots.some((root) => isWithin(root, old)) || !fs.existsSync(old);
    for (const { file, paths } of this.#entries) if (paths.every(isDone)) fs.rmSync(file, { force: true });
  }

  /** The nearest folder that holds all the given paths. For paths far apart, that of the first. */
  #home(): string {
    const { roots, folders } = this.walk;
    const [first = this.cwd] = roots;
    const nearest = folders.includes(first) ? first : path.dirname(first);
    const common = upwardsFrom(nearest).find((folder) => roots.every((root) => isWithin(folder, root)));
    return common !== undefined && isWithin(this.cwd, common) ? common : nearest;
  }

  #read(file: string): Entry | undefined {
    if (!fs.existsSync(file)) return undefined;
    try {
      const { version, paths, fact } = asObject(JSON.parse(fs.readFileSync(file, "utf8")));
      if (version !== VERSION) throw new Error(`it is not in format version ${VERSION}`);
      return { file, paths: asStrings(paths).map((stored) => path.resolve(path.dirname(file), stored)), fact };
    } catch (error) {
      throw this.#unreadable(file, error);
    }
  }

  #unreadable(file: string, error: unknown): UsageError {
    return new UsageError(
      `${relativePath(this.cwd, file)}: cannot read the journal of an unfinished run: ${causeOf(error)}`,
      "Finish that run with the version that began it, or restore the files and delete the journal.",
    );
  }
}

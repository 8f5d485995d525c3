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

/** On disk this is `{ version, paths, fact, owed }`, with the paths relative to the file's folder. */
interface Entry {
  readonly file: string;
  /** The given paths of the run that wrote it. */
  readonly paths: readonly string[];
  readonly fact?: Json;
  readonly owed: readonly (readonly [manifest: string, counts: readonly string[]])[];
}

/**
 * Keeps a survey's fact until its run has finished. Half-migrated files would lead the next survey to another
 * conclusion, and the two halves would not fit together. Likewise it keeps what written files owe their manifests.
 */
export class Journal {
  readonly #name: string;
  /** Those that share a path with this run. */
  #entries: Entry[];
  /** The names of counts, by the absolute path of a manifest. */
  readonly #owed = new Map<string, Set<string>>();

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
    for (const [manifest, counts] of this.#entries.flatMap(({ owed }) => owed)) this.owe(manifest, counts);
  }

  /** Whether any of the counts is new to the manifest. */
  owe(manifest: string, counts: readonly string[]): boolean {
    const known = this.owedTo(manifest);
    const isNew = counts.some((name) => !known.includes(name));
    if (isNew) this.#owed.set(manifest, new Set([...known, ...counts]));
    return isNew;
  }

  owedTo(manifest: string): string[] {
    return [...(this.#owed.get(manifest) ?? [])];
  }

  /** The fact of an unfinished run over some of the same files. Throws a `UsageError` if it is malformed. */
  earlier<Fact>(survey: Survey<Fact>): Fact | undefined {
    const entry = this.#entries.find(({ fact }) => fact !== undefined);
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
    const old = this.#read(file);
    const paths = [...new Set([...(old?.paths ?? []), ...this.walk.roots])];
    for (const [manifest, counts] of old?.owed ?? []) this.owe(manifest, counts);
    const owed = [...this.#owed].map(([manifest, counts]) => [relativePath(folder, manifest), [...counts]] as const);
    const stored = {
      version: VERSION,
      paths: paths.map((root) => relativePath(folder, root)),
      fact: fact ?? old?.fact,
      owed: owed.length > 0 ? Object.fromEntries(owed) : undefined,
    };
    try {
      writeAtomically(file, Buffer.from(`${JSON.stringify(stored, undefined, 2)}\n`));
    } catch (error) {
      throw new UsageError(
        `${relativePath(this.cwd, file)}: cannot write the journal: ${causeOf(error)}`,
        "It lets an interrupted run be finished, so no file was changed that needs it.",
      );
    }
    this.#entries = [{ file, paths, owed: [] }, ...this.#entries.filter((entry) => entry.file !== file)];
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
      const { version, paths, fact, owed = {} } = asObject(JSON.parse(fs.readFileSync(file, "utf8")));
      if (version !== VERSION) throw new Error(`it is not in format version ${VERSION}`);
      const resolved = (stored: string): string => path.resolve(path.dirname(file), stored);
      const debts = Object.entries(asObject(owed)).map(
        ([name, counts]) => [resolved(name), asStrings(counts)] as const,
      );
      return { file, paths: asStrings(paths).map(resolved), fact, owed: debts };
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

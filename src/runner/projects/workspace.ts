import fs from "node:fs";
import type { Source } from "../../engine/definitions.js";
import { SourceError } from "../../engine/errors.js";
import { remembered } from "../../engine/maps.js";
import { type FolderEntry, ManifestError, type Workspace } from "../../engine/project.js";
import { type Original, readOriginal } from "../files/read.js";
import { causeOf, isAbsence } from "../system-errors.js";

/** Reads each file and folder once, so that a run sees one state of them even while it writes. */
export class CachedWorkspace implements Workspace {
  readonly env = process.env;
  readonly #files = new Map<string, Original | undefined>();
  readonly #entries = new Map<string, readonly FolderEntry[]>();
  readonly #names = new Map<string, readonly string[]>();

  constructor(readonly paths: readonly string[]) {}

  read(path: string): Source | undefined {
    const original = this.original(path);
    return original && { path, text: original.text };
  }

  /** Throws a `ManifestError` if the file is there and cannot be read. */
  original(path: string): Original | undefined {
    return remembered(this.#files, path, () => readManifest(path));
  }

  mentions(path: string, word: string): boolean {
    try {
      return fs.statSync(path).isFile() && fs.readFileSync(path).includes(word);
    } catch {
      // A file of the run that cannot be read is reported when its turn comes.
      return false;
    }
  }

  list(folder: string): readonly string[] {
    return remembered(this.#names, folder, () => this.entries(folder).map(({ name }) => name));
  }

  entries(folder: string): readonly FolderEntry[] {
    return remembered(this.#entries, folder, () => entriesOf(folder));
  }
}

function readManifest(path: string): Original | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false })?.isFile() ? readOriginal(path) : undefined;
  } catch (error) {
    if (isAbsence(error)) return undefined;
    const fault = new SourceError(`cannot read the file: ${causeOf(error)}`, 0, "Make it readable, then run again.");
    throw new ManifestError({ path, text: "" }, fault);
  }
}

function entriesOf(folder: string): FolderEntry[] {
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    // A search upwards meets folders that are not the user's to list. The walk reports those inside the given paths.
    return [];
  }
}

import fs from "node:fs";
import path from "node:path";
import { causeOf } from "../system-errors.js";
import { rename } from "./rename.js";

const PERMISSION_BITS = 0o7777;
/** Keeps the temporary name under the usual limit of 255 bytes. */
const MAX_NAME_LENGTH = 64;

/**
 * A file's new bytes under a temporary name, so that at every moment the file is wholly old or wholly new. That name is
 * always the same, so a run clears away what a killed one left. A method that throws leaves no temporary file.
 */
export class Replacement {
  /** Nothing once it has been installed or discarded. */
  #temporary: string | undefined;
  /** Nothing once the bytes are on the disk. */
  #descriptor: number | undefined;

  constructor(
    private readonly file: string,
    bytes: Uint8Array,
    /** Whose owner and mode it has. */
    readonly like?: fs.Stats,
  ) {
    const temporary = temporaryFor(file, like);
    fs.rmSync(temporary, { force: true });
    const descriptor = (this.#descriptor = fs.openSync(temporary, "wx", like && like.mode & PERMISSION_BITS));
    this.#temporary = temporary;
    this.#orDiscard(() => {
      fs.writeFileSync(descriptor, bytes);
      if (like) copyOwnerAndMode(descriptor, like);
    });
  }

  /** Waits for the disk off the main thread, which spares `install` that wait. */
  async flush(): Promise<void> {
    const error = await new Promise((resolve) => fs.fsync(this.#descriptor as number, resolve));
    this.#orDiscard(() => {
      if (error) throw error;
      this.#close();
    });
  }

  /** `lastCheck` may throw to call it off. */
  install(lastCheck?: () => void): void {
    this.#orDiscard(() => {
      if (this.#descriptor !== undefined) fs.fsyncSync(this.#descriptor);
      this.#close();
      rename(this.#temporary as string, this.file, lastCheck);
      this.#temporary = undefined;
    });
  }

  discard(): void {
    try {
      this.#close();
    } finally {
      if (this.#temporary) fs.rmSync(this.#temporary, { force: true });
      this.#temporary = undefined;
    }
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }

  #orDiscard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.discard();
      throw error;
    }
  }
}

/** Two runs may work in one folder, so names that are cut short must still differ. */
function temporaryFor(file: string, stats: fs.Stats | undefined): string {
  const name = path.basename(file);
  const stem = name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}.${stats?.ino}` : name;
  return path.join(path.dirname(file), `.${stem}.migrate-tmp`);
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  const created = fs.fstatSync(descriptor);
  try {
    if (created.uid !== uid || created.gid !== gid) fs.fchownSync(descriptor, uid, gid);
  } catch (error) {
    throw new Error(`only its owner or root can keep its owner and group (${causeOf(error)})`, { cause: error });
  }
  // After the owner, whose change clears the set-id bits.
  fs.fchmodSync(descriptor, mode & PERMISSION_BITS);
}

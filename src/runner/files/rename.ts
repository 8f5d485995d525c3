import fs from "node:fs";

/** What Windows answers while another program, such as a virus scanner or an indexer, has either file open. */
const HELD_OPEN = new Set(["EPERM", "EACCES", "EBUSY"]);
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

/** Renames, and on Windows waits for a file that is held open. `check` runs before each try, and may throw. */
export function rename(from: string, to: string, check?: () => void): void {
  for (let tries = 0; ; tries++) {
    try {
      check?.();
      return fs.renameSync(from, to);
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      const pause = PAUSES_MS[tries];
      if (process.platform !== "win32" || !HELD_OPEN.has(code) || pause === undefined) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)), 0, 0, pause);
    }
  }
}

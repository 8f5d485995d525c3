import fs from "node:fs";
import path from "node:path";
import type { Diagnostic } from "../../engine/positions.js";
import { failed, type FileReport } from "../../engine/report.js";
import type { Proposal, Rewrite } from "../proposal.js";
import { causeOf } from "../system-errors.js";
import { rename } from "./rename.js";

const OWNER_MAY_WRITE = 0o200;
const PERMISSION_BITS = 0o7777;
/** Keeps the temporary name under the usual limit of 255 bytes. */
const MAX_NAME_LENGTH = 64;

/** Writing through a hard link could not be atomic, and would change its other names, wherever they are. */
const LINK_SPLIT: Diagnostic = {
  message: "this name was a hard link and is now a file of its own",
  advice: "Link its other names again if they should stay one file.",
};

/** Carries out a proposal. A file that cannot be written stays as it was, and its report becomes an error. */
export function commit(file: string, { report, rewrite }: Proposal): FileReport {
  if (!rewrite) return report;
  try {
    const { nlink } = rewriteFile(file, rewrite);
    return nlink > 1 ? { ...report, warnings: [LINK_SPLIT, ...report.warnings] } : report;
  } catch (error) {
    return failed(report, {
      message: `cannot write the file: ${causeOf(error)}`,
      advice: "The file was left as it was. Run again once that is mended.",
    });
  }
}

function rewriteFile(file: string, { before, after }: Rewrite): fs.Stats {
  const stats = fs.statSync(file);
  // A rename would replace a read-only file, and root may write to any.
  if (!(stats.mode & OWNER_MAY_WRITE)) throw new Error("it is read-only");
  fs.accessSync(file, fs.constants.W_OK);
  writeAtomically(file, after, stats, () => {
    if (!fs.readFileSync(file).equals(before)) throw new Error("it changed after it was read");
  });
  return stats;
}

/**
 * At every moment the file is wholly old or wholly new. The temporary name is always the same, so a run clears away
 * what a killed one left. `lastCheck` may throw to call the write off.
 */
export function writeAtomically(file: string, bytes: Uint8Array, like?: fs.Stats, lastCheck?: () => void): void {
  const temporary = temporaryFor(file, like);
  fs.rmSync(temporary, { force: true });
  const descriptor = fs.openSync(temporary, "wx", like && like.mode & PERMISSION_BITS);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (like) copyOwnerAndMode(descriptor, like);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    rename(temporary, file, lastCheck);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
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

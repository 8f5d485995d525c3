import fs from "node:fs";
import type { Diagnostic } from "../../engine/positions.js";
import { failed, type FileReport } from "../../engine/report.js";
import type { Proposal, Rewrite } from "../proposal.js";
import { causeOf } from "../system-errors.js";
import { Replacement } from "./replacement.js";

const OWNER_MAY_WRITE = 0o200;

/** Writing through a hard link could not be atomic, and would change its other names, wherever they are. */
const LINK_SPLIT: Diagnostic = {
  message: "this name was a hard link and is now a file of its own",
  advice: "Link its other names again if they should stay one file.",
};

/** Carries out a proposal. A file that cannot be written stays as it was, and its report becomes an error. */
export function commit(file: string, { report, rewrite }: Proposal, flushed?: Replacement): FileReport {
  if (!rewrite) return report;
  try {
    const { nlink } = rewriteFile(file, rewrite, flushed);
    return nlink > 1 ? { ...report, warnings: [LINK_SPLIT, ...report.warnings] } : report;
  } catch (error) {
    return failed(report, {
      message: `cannot write the file: ${causeOf(error)}`,
      advice: "The file was left as it was. Run again once that is mended.",
    });
  }
}

function rewriteFile(file: string, { before, after }: Rewrite, flushed?: Replacement): fs.Stats {
  const stats = writableStatsOf(file);
  const isCurrent = flushed?.like?.ctimeMs === stats.ctimeMs;
  // While the old file is open, the rename need not wait for its blocks to be freed. Windows would refuse it.
  const old = process.platform === "win32" ? undefined : fs.openSync(file, "r");
  try {
    (isCurrent ? flushed : new Replacement(file, after, stats)).install(() => {
      if (!fs.readFileSync(file).equals(before)) throw new Error("it changed after it was read");
    });
  } finally {
    if (old !== undefined) fs.close(old, () => {});
  }
  return stats;
}

function writableStatsOf(file: string): fs.Stats {
  const stats = fs.statSync(file);
  // A rename would replace a read-only file, and root may write to any.
  if (!(stats.mode & OWNER_MAY_WRITE)) throw new Error("it is read-only");
  fs.accessSync(file, fs.constants.W_OK);
  return stats;
}

/** Does the slow part of a `commit` off the main thread. After a failure it gives nothing, and `commit` says why. */
export async function flushAhead(file: string, { after }: Rewrite): Promise<Replacement | undefined> {
  try {
    const replacement = new Replacement(file, after, writableStatsOf(file));
    await replacement.flush();
    return replacement;
  } catch {
    return undefined;
  }
}

export function writeAtomically(file: string, bytes: Uint8Array, like?: fs.Stats): void {
  new Replacement(file, bytes, like).install();
}

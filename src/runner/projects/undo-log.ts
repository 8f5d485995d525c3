// Keeps the old bytes of a batch while it is written, so that a run which is killed halfway can be taken back.
import fs from "node:fs";
import path from "node:path";
import { UsageError } from "../../engine/errors.js";
import { asList, asObject, asString } from "../../engine/json.js";
import { writeAtomically } from "../files/write.js";
import { onDemand } from "../on-demand.js";
import { isWithin, relativePath, upwardsFrom } from "../paths.js";
import type { Rewrite } from "../proposal.js";
import { causeOf } from "../system-errors.js";
import type { Walk } from "../walk/walk.js";

const NAME = ".migrate-undo.json";
const VERSION = 1;

interface Entry {
  readonly file: string;
  readonly before: Uint8Array;
  /** Of the new bytes. */
  readonly digest: string;
}

const digestOf = (bytes: Uint8Array): string =>
  onDemand("node:crypto").createHash("sha256").update(bytes).digest("hex");

/** On disk this is `{ version, files: [{ path, before, digest }] }`, in the nearest folder that holds all the files. */
export class UndoLog {
  private constructor(
    private readonly file: string,
    private readonly entries: readonly Entry[],
    private readonly cwd: string,
  ) {}

  /** Throws a `UsageError` if it cannot be written. */
  static begin(writes: readonly (Rewrite & { readonly file: string })[], cwd: string): UndoLog {
    const entries = writes.map(({ file, before, after }) => ({ file, before, digest: digestOf(after) }));
    const candidates = upwardsFrom(path.dirname(entries[0]?.file ?? cwd));
    const folder = candidates.find((each) => entries.every(({ file }) => isWithin(each, file))) ?? cwd;
    const files = entries.map(({ file, before, digest }) => ({
      path: relativePath(folder, file),
      before: Buffer.from(before).toString("base64"),
      digest,
    }));
    const log = new UndoLog(path.join(folder, NAME), entries, cwd);
    log.#attempt("cannot write the undo log", "No file of this project was changed without it.", () =>
      writeAtomically(log.file, Buffer.from(JSON.stringify({ version: VERSION, files }))),
    );
    return log;
  }

  /** Takes back what killed runs left around the files of a walk, and says if there was any. Throws a `UsageError`. */
  static recover(walk: Walk, { cwd, dryRun }: { cwd: string; dryRun: boolean }): boolean {
    const folders = new Set([...walk.roots.flatMap(upwardsFrom), ...walk.folders]);
    const logs = [...folders].map((folder) => path.join(folder, NAME)).filter((file) => fs.existsSync(file));
    for (const file of logs) {
      if (dryRun) {
        const message = `${relativePath(cwd, file)}: a run was stopped halfway through an upgrade`;
        throw new UsageError(message, "Run it again, and let it write.");
      }
      const advice = "Restore the project from version control, and delete the log.";
      const entries = new UndoLog(file, [], cwd).#attempt("cannot read the undo log", advice, () => entriesIn(file));
      new UndoLog(file, entries, cwd).undo();
    }
    return logs.length > 0;
  }

  /** Throws a `UsageError`, and then stays on disk. */
  undo(): void {
    const advice = "The project is half upgraded. Restore it from version control, and delete the log.";
    this.#attempt("cannot take back an unfinished upgrade", advice, () => {
      const written = this.entries.filter(({ file, before, digest }) => {
        const bytes = fs.readFileSync(file);
        if (bytes.equals(before) || digestOf(bytes) === digest) return !bytes.equals(before);
        throw new Error(`${relativePath(this.cwd, file)} has changed since`);
      });
      for (const { file, before } of written) writeAtomically(file, before, fs.statSync(file));
    });
    this.close();
  }

  /** Takes back what this run has written. The other files are not its to judge. */
  undoOnly(files: ReadonlySet<string>): void {
    const entries = this.entries.filter(({ file }) => files.has(file));
    new UndoLog(this.file, entries, this.cwd).undo();
  }

  close(): void {
    fs.rmSync(this.file, { force: true });
  }

  #attempt<Result>(failure: string, advice: string, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw new UsageError(`${relativePath(this.cwd, this.file)}: ${failure}: ${causeOf(error)}`, advice);
    }
  }
}

function entriesIn(log: string): Entry[] {
  const folder = path.dirname(log);
  const { version, files } = asObject(JSON.parse(fs.readFileSync(log, "utf8")));
  if (version !== VERSION) throw new Error(`it is not in format version ${VERSION}`);
  return asList(files).map((stored) => {
    const { path: name, before, digest } = asObject(stored);
    const file = fs.realpathSync.native(path.resolve(folder, asString(name)));
    if (!isWithin(folder, file)) throw new Error(`${asString(name)} lies outside its folder`);
    return { file, before: Buffer.from(asString(before), "base64"), digest: asString(digest) };
  });
}

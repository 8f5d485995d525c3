import type { Diagnostic } from "./positions.js";

/** Why a file cannot be migrated, at an offset in the text that was being read. */
export class SourceError extends Error {
  override readonly name = "SourceError";

  constructor(
    message: string,
    readonly offset: number,
    /** What the user can do about it. */
    readonly advice?: string,
  ) {
    super(message);
  }
}

/** A request that cannot be carried out. It is raised before any file is touched. */
export class UsageError extends Error {
  override readonly name = "UsageError";

  constructor(
    message: string,
    readonly advice?: string,
  ) {
    super(message);
  }
}

/** A fault at a place in the config file, a rule file or a pattern. */
export class PlacedError extends UsageError {
  constructor(
    readonly path: string,
    readonly diagnostic: Diagnostic,
  ) {
    super(`${path}:${diagnostic.line}:${diagnostic.column}: ${diagnostic.message}`, diagnostic.advice);
  }
}

/** A flag's value that leads nowhere. Its parts are kept, so that it can be traced to the config file. */
export class ValueError extends UsageError {
  constructor(
    readonly flag: string,
    readonly value: string,
    readonly problem: string,
    advice: string,
  ) {
    super(`${flag} ${value}: ${problem}`, advice);
  }
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** The character at an offset as a message names it: `U+00A7`. */
export function codePointName(text: string, offset: number): string {
  return `U+${(text.codePointAt(offset) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Nothing for a text that has a fault. */
export function unlessFaulty<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

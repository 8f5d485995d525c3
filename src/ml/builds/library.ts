import type { Edit } from "../../engine/edits.js";

/** A findlib package that a build can be given. */
export interface Library {
  readonly name: string;
  /** The name of its `.cma` and `.cmxa`. */
  readonly archive: string;
}

export const STREAMS: Library = { name: "camlp-streams", archive: "camlp_streams" };

/** An edit of a build description. */
export interface Addition extends Edit {
  readonly file: string;
}

export function addition(file: string, offset: number, text: string): Addition {
  return { file, start: offset, end: offset, text };
}

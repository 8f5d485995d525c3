import { SourceError } from "./errors.js";

/** Far above real code, and low enough that a recursive parser stays within Node's stack. */
export const MAX_NESTING = 500;

const TOO_DEEP = `the code is nested deeper than the limit of ${MAX_NESTING} levels`;

export function tooDeep(offset: number): SourceError {
  return new SourceError(TOO_DEEP, offset, "Split the expression, or leave the file out with --ignore-pattern.");
}

export function isTooDeep({ message }: SourceError): boolean {
  return message === TOO_DEEP;
}

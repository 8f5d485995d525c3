import { mentions } from "../old-parse.js";
import { REMOVED } from "./removed.js";

const OPERATOR_OR_ASSIGNMENT = /(?<!&)&(?!&)|\bor\b|[\])]\s*<-/;
const NAMES = [...REMOVED.keys()].filter((path) => !path.startsWith("Stdlib.")).map((path) => path.split("."));

/** A search of the text that spares most files from being lexed. */
export function mayUseRemovedName(text: string): boolean {
  if (OPERATOR_OR_ASSIGNMENT.test(text)) return true;
  return NAMES.some(([module = "", ...names]) => text.includes(module) && names.every((name) => mentions(text, name)));
}

// The files that flags name for more settings.
import { ValueError } from "../../engine/errors.js";
import { asObject } from "../../engine/json.js";
import { readOriginal } from "../files/read.js";
import { causeOf } from "../system-errors.js";

export function patternsFrom(file: string): string[] {
  return contentOf("--ignore-config", file, (text) => text.split(/\r?\n/).filter((line) => line !== ""));
}

export function parserConfigFrom(file: string): object {
  return contentOf("--parser-config", file, (text) => asObject(JSON.parse(text)));
}

function contentOf<Content>(flag: string, file: string, read: (text: string) => Content): Content {
  try {
    return read(readOriginal(file).text);
  } catch (error) {
    throw new ValueError(flag, file, `cannot read it: ${causeOf(error)}`, "Check the file. No file was changed.");
  }
}

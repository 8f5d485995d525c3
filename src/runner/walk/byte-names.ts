// Names that are not UTF-8. Node gives each stray byte as U+FFFD, and the result names no file.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { upwardsFrom } from "../paths.js";

/** Its three forms are absolute paths. */
export interface ByteName {
  readonly bytes: Buffer;
  /** As Node decodes it, which is also how it arrives from the command line. */
  readonly decoded: string;
  /** With each byte of the name that is beyond ASCII as `\xe9`. */
  readonly spelled: string;
  readonly isFolder: boolean;
}

export const NOT_UTF8 = "the name is not UTF-8";

export const mayBeUndecoded = (name: string): boolean => name.includes("\ufffd");

/** The files and folders in a folder that have such a name. */
export function byteNamesIn(folder: string): ByteName[] {
  const escaped = (byte: number): string => (byte < 0x80 ? String.fromCharCode(byte) : `\\x${byte.toString(16)}`);
  return entriesOf(Buffer.from(folder))
    .filter((entry) => !isUtf8(entry.name) && (entry.isFile() || entry.isDirectory()))
    .map((entry) => ({
      bytes: joined(Buffer.from(folder), entry.name),
      decoded: path.join(folder, String(entry.name)),
      spelled: path.join(folder, [...entry.name].map(escaped).join("")),
      isFolder: entry.isDirectory(),
    }));
}

/** The name at which an absolute path, as Node decoded it, stops leading anywhere. */
export function byteNameAlong(decodedPath: string): ByteName | undefined {
  const missing = upwardsFrom(decodedPath).findLast((ancestor) => !fs.existsSync(ancestor));
  if (missing === undefined || !mayBeUndecoded(missing)) return undefined;
  return byteNamesIn(path.dirname(missing)).find(({ decoded }) => decoded === missing);
}

/** Whether a folder with such a name holds a wanted file, at any depth. */
export function holdsAny({ bytes }: ByteName, isWanted: (decoded: string) => boolean): boolean {
  const pending = [bytes];
  for (const folder of pending) {
    for (const entry of entriesOf(folder)) {
      const below = joined(folder, entry.name);
      if (entry.isDirectory()) pending.push(below);
      else if (entry.isFile() && isWanted(String(below))) return true;
    }
  }
  return false;
}

function entriesOf(folder: Buffer): fs.Dirent<Buffer>[] {
  try {
    return fs.readdirSync(folder, { encoding: "buffer", withFileTypes: true });
  } catch {
    return [];
  }
}

const joined = (folder: Buffer, name: Buffer): Buffer => Buffer.concat([folder, Buffer.from(path.sep), name]);

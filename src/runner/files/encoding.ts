import { isUtf8 } from "node:buffer";

export type Encoding = "utf8" | "latin1" | "utf16le" | "utf16be";

/** A file's text, and what it takes to turn that back into the same bytes. */
export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  /** The byte-order mark as `encoding` reads it, or "". */
  readonly bom: string;
}

export const BOM = "\ufeff";
const UTF8_BOM_AS_LATIN1 = "\xef\xbb\xbf";

/** Bytes in no encoding that we can tell are read as Latin-1, which gives each of them back unchanged. */
export function decode(bytes: Buffer): Decoded {
  const encoding = encodingOf(bytes);
  const whole = encoding === "utf16be" ? Buffer.from(bytes).swap16().toString("utf16le") : bytes.toString(encoding);
  const mark = encoding === "latin1" ? UTF8_BOM_AS_LATIN1 : BOM;
  const bom = whole.startsWith(mark) ? mark : "";
  return { text: whole.slice(bom.length), encoding, bom };
}

export function encode(text: string, encoding: Encoding): Buffer {
  return encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
}

/** The offset of the first character that an encoding cannot hold, or -1. */
export function firstUnencodable(text: string, encoding: Encoding): number {
  if (encoding === "latin1") return text.search(/[\u0100-\uffff]/);
  return encoding === "utf8" ? text.search(/\p{Surrogate}/u) : -1;
}

function encodingOf(bytes: Buffer): Encoding {
  if (bytes.length % 2 === 0) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf16le";
    if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf16be";
  }
  return isUtf8(bytes) ? "utf8" : "latin1";
}

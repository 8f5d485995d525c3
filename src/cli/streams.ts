import fs from "node:fs";
import type { Readable, Writable } from "node:stream";
import { type Channel, paletteFor } from "../report/terminal.js";

type OutputStream = Writable & { readonly fd?: number; readonly isTTY?: boolean; readonly columns?: number };

/** The standard streams, as `process` has them. It opens stdin at the first mention, which most runs can spare. */
export interface Streams {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
}

/** A standard stream whose failure does not end the process, which may be in the middle of writing files. */
export interface Output extends Channel {
  /** Why nothing more can be written to it. */
  readonly failure?: NodeJS.ErrnoException;
}

export async function openOutput(stream: OutputStream): Promise<Output> {
  const isTerminal = stream.isTTY === true;
  const output = {
    isTerminal,
    get isFile(): boolean {
      return stream.fd !== undefined && fs.fstatSync(stream.fd).isFile();
    },
    palette: await paletteFor(isTerminal, process.env),
    failure: undefined as Output["failure"],
    write(data: string | Uint8Array): void {
      if (!output.failure) stream.write(data);
    },
  };
  stream.on("error", (error) => (output.failure ??= error));
  return output;
}

import fs from "node:fs";
import { type Channel, paletteFor } from "../report/terminal.js";

/** A standard stream whose failure does not end the process, which may be in the middle of writing files. */
export interface Output extends Channel {
  /** Why nothing more can be written to it. */
  readonly failure?: NodeJS.ErrnoException;
}

export async function openOutput(stream: NodeJS.WriteStream & { fd: number }): Promise<Output> {
  const isTerminal = stream.isTTY === true;
  const output = {
    isTerminal,
    get isFile(): boolean {
      return fs.fstatSync(stream.fd).isFile();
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

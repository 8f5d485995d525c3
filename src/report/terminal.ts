type Paint = (text: string) => string;

export type Palette = Readonly<Record<"bold" | "dim" | "red" | "green" | "yellow" | "cyan", Paint>>;

/** Stdout or stderr, as reports see it. */
export interface Channel {
  write(data: string | Uint8Array): void;
  readonly isTerminal: boolean;
  readonly isFile?: boolean;
  /** Nothing if the channel takes no colour. */
  readonly palette?: Palette;
}

export const PLAIN: Palette = { bold: String, dim: String, red: String, green: String, yellow: String, cyan: String };

/** The colours for a stream. Chalk is loaded only if there are any. */
export async function paletteFor(isTerminal: boolean, env: NodeJS.ProcessEnv): Promise<Palette | undefined> {
  const { FORCE_COLOR, NO_COLOR, TERM } = env;
  const isWanted = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isTerminal && !NO_COLOR && TERM !== "dumb";
  if (!isWanted) return undefined;
  const { Chalk } = await import("chalk");
  return new Chalk({ level: 1 });
}

/** Control characters but the tab, and the marks that break a line or turn the direction of text. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** A user's text, with all that a terminal would act on spelled out. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    if (character === "\n") return "\\n";
    if (character === "\r") return "\\r";
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
  });
}

import type { Settings } from "../runner/settings/settings.js";

const DRY_FLAG = /^(?:-d|--dry|--dry-run|--check)(?:=true)?$/;
/** Short switches can be written as one word, such as `-dp`. */
const SWITCHES = /^-[dpqs]{2,}$/;

/** The user's command, less what makes it a dry run. Nothing if that is the config, or if a pipe was part of it. */
export function writingCommand(words: readonly string[], given: Settings, settings: Settings): string | undefined {
  if (given.stdin || (["dry-run", "check"] as const).some((name) => settings[name] && !given[name])) return undefined;
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const flags = words
    .slice(0, end)
    .map((word) => (SWITCHES.test(word) ? word.replace("d", "") : word))
    .filter((word) => !DRY_FLAG.test(word));
  return ["migrate", ...flags, ...words.slice(end)].map(quoted).join(" ");
}

function quoted(word: string): string {
  return /^[\p{L}\p{N}_@%+=:,./-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

import type { Flag } from "./flags.js";

/** Jscodeshift's flags, less those that it shares with ours: `-t`, `-c`, `-d`, `--ignore-pattern`, `--run-in-band`. */
export const JSCODESHIFT_FLAGS = {
  extensions: {
    kind: "list",
    description: "The kinds of file that custom transforms get, such as js,tsx or md",
  },
  parser: {
    kind: "text",
    choices: ["babel", "babylon", "flow", "ts", "tsx"],
    description: "The parser of api.jscodeshift, unless the transform exports one",
  },
  "parser-config": { kind: "text", description: "Path of a JSON file with that parser's options" },
  "ignore-config": { kind: "list", description: "Path of a file of patterns to leave out; repeatable" },
  stdin: { kind: "switch", commandLineOnly: true, description: "Read paths from stdin, one on each line" },
  dry: { kind: "switch", commandLineOnly: true, description: "The same as --dry-run" },
  print: {
    kind: "switch",
    commandLineOnly: true,
    aliases: ["p"],
    description: "Print each changed file's new text in the place of its diff",
  },
  verbose: {
    kind: "text",
    commandLineOnly: true,
    aliases: ["v"],
    choices: ["0", "1", "2"],
    description: "With 1, name the files that stay as they are; with 2, all",
  },
  silent: { kind: "switch", commandLineOnly: true, aliases: ["s"], description: "As --quiet, less the files' errors" },
  gitignore: { kind: "switch", commandLineOnly: true, description: "Leave out what git ignores, as by default" },
  "fail-on-error": { kind: "switch", commandLineOnly: true, description: "Exit with 2 if a file fails, as always" },
  babel: { kind: "switch", commandLineOnly: true, description: "Compile a transform that needs it, as always" },
} as const satisfies Record<string, Flag>;

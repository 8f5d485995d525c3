import { didYouMean } from "../../engine/suggest.js";
import { JSCODESHIFT_FLAGS } from "./jscodeshift-flags.js";

export interface Flag {
  /** "switch" takes no value, "list" may be repeated, and "count" takes a whole number from 1. */
  readonly kind: "switch" | "text" | "list" | "count";
  readonly aliases?: readonly string[];
  readonly choices?: readonly string[];
  /** Its values are `key=value`, so the config file and the library also take an object. */
  readonly takesPairs?: boolean;
  /** It makes no sense in the config file or the library. */
  readonly commandLineOnly?: boolean;
  readonly description: string;
}

/** Every flag, in the order of `--help`. The parser, the help and the checks of the config are all made from this table. */
export const FLAGS = {
  to: {
    kind: "list",
    description: "Target edition, such as 5.3, reason@3.8, stable or latest; repeat for several languages",
  },
  from: { kind: "list", description: "Edition of the files that do not state one" },
  "dry-run": { kind: "switch", aliases: ["d"], description: "Print the diff and write nothing" },
  check: { kind: "switch", description: "As --dry-run, and exit with 1 if anything would change or a blocker remains" },
  interactive: {
    kind: "switch",
    commandLineOnly: true,
    aliases: ["i"],
    description: "Show each file's diff, and ask whether to write it",
  },
  status: { kind: "switch", description: "Change nothing; list each file's edition and the evidence for it" },
  format: {
    kind: "text",
    choices: ["diff", "json", "sarif", "github"],
    description: "What goes to stdout; by default, the diff",
  },
  quiet: { kind: "switch", aliases: ["q"], description: "Print errors only" },
  transform: {
    kind: "list",
    aliases: ["t"],
    description: "Also run an optional transform, or a custom one by its path or package; repeatable, in order",
  },
  match: { kind: "list", description: "Search for a pattern in the language's own syntax, such as 'Old.add $A $B'" },
  rewrite: { kind: "list", description: "What each --match becomes, such as '$A + $B'" },
  lang: { kind: "list", description: "Language that rules run in; by default, each that reads them" },
  option: {
    kind: "list",
    takesPairs: true,
    description: "A key=value for the options of custom transforms; repeatable",
  },
  rules: { kind: "list", description: "Rule file: a path, a pack of ours, or a file in a package; repeatable" },
  "test-rules": {
    kind: "list",
    description: "Try the examples of a rule file, and exit with 1 if one fails; repeatable",
  },
  editions: {
    kind: "list",
    description: "Path or package of a module that defines a custom edition; repeatable, oldest first",
  },
  skip: { kind: "list", description: "Leave out a transform that the target does not need; repeatable" },
  list: { kind: "switch", commandLineOnly: true, description: "List the editions and transforms" },
  "ignore-pattern": { kind: "list", description: "Leave out what matches, in .gitignore syntax; repeatable" },
  "no-gitignore": { kind: "switch", description: "Also migrate what git ignores" },
  "stdin-filename": {
    kind: "text",
    commandLineOnly: true,
    description: "Read the file of this name from stdin, and print the migrated source",
  },
  jobs: {
    kind: "count",
    aliases: ["j", "c", "cpus"],
    description: "Number of workers; by default, as many as the work pays for",
  },
  "run-in-band": { kind: "switch", description: "The same as --jobs 1" },
  timeout: { kind: "count", description: "Seconds that one file may take; by default, 15 for each megabyte begun" },
  escape: {
    kind: "text",
    choices: ["raw", "suffix"],
    description: "Write a name that became a keyword as a raw identifier (the default), or with a suffix",
  },
  "print-width": { kind: "count", description: "Line width for the transforms that break lines" },
  completion: { kind: "switch", commandLineOnly: true, description: "Print a completion script for bash or zsh" },
  help: { kind: "switch", commandLineOnly: true, aliases: ["h"], description: "Show this help" },
  version: { kind: "switch", commandLineOnly: true, description: "Show the version" },
  ...JSCODESHIFT_FLAGS,
} as const satisfies Record<string, Flag>;

interface ValueOfKind {
  switch: boolean;
  text: string;
  list: readonly string[];
  count: number;
}

/** The flags that were given, by their long names. */
export type FlagValues = { readonly [Name in keyof typeof FLAGS]?: ValueOfKind[(typeof FLAGS)[Name]["kind"]] };

export const flagEntries: readonly (readonly [string, Flag])[] = Object.entries(FLAGS);

/** What to tell a user whose value is none of a flag's choices. */
export function choicesAdvice(value: string, choices: readonly string[]): string {
  return `${didYouMean(value, choices)}The choices are ${choices.slice(0, -1).join(", ")} and ${choices.at(-1)}.`;
}

import type { Argv } from "yargs";
import { flagEntries } from "../runner/settings/flags.js";
import { JSCODESHIFT_FLAGS } from "../runner/settings/jscodeshift-flags.js";

const MAX_WIDTH = 110;

const USAGE = `$0 [options] [paths…]

Moves source code between syntax editions, changing only the bytes that must change. It writes the files and prints \
the diff. Paths default to the working directory.`;

const EXAMPLES: [command: string, purpose: string][] = [
  ["$0 --to stable --dry-run", "See what would change for today's compilers"],
  ["$0 --to stable --check -q", "Fail a CI job if there is work left"],
  ["$0 --to 5.3 src/", "Move OCaml files to 5.3"],
  ["$0 --from 3.7 --to 3.8 src/", "Move Reason files from 3.7 to 3.8"],
  ["$0 -t angle-brackets src/", "Run one transform alone"],
  ["$0 --match 'Old.add $A $B' --rewrite '$A + $B'", "Rewrite by a rule of your own"],
  ["$0 --status", "See which edition each file is in, and why"],
  ["$0", "Finish what the files ask for themselves"],
];

const EXIT_STATUS = "Exit status: 0 when done, 1 when --check found work, 2 after a usage error or a file that failed.";

export async function helpText(columns: number | undefined): Promise<string> {
  const command = (await described())
    .usage(USAGE)
    .group(
      flagEntries.flatMap(([name]) => (name in JSCODESHIFT_FLAGS ? [] : name)),
      "Options:",
    )
    .group(Object.keys(JSCODESHIFT_FLAGS), "As in jscodeshift:")
    .example(EXAMPLES)
    .epilogue(EXIT_STATUS)
    .wrap(Math.min(MAX_WIDTH, columns || MAX_WIDTH));
  return `${await command.getHelp()}\n`;
}

/** The flags, told to yargs. It is slow to load, so it does not parse them. */
async function described(): Promise<Argv> {
  // The CommonJS build wraps lines between words; the ES module breaks them anywhere.
  const { default: yargs } = await import("yargs/yargs");
  const command = yargs([]).scriptName("migrate").locale("en").help(false).version(false);
  for (const [name, { kind, aliases, choices, description }] of flagEntries) {
    const type = kind === "switch" ? undefined : kind === "count" ? "number" : "string";
    command.option(name, { alias: aliases, choices, description, type });
  }
  return command;
}

import parser, { type Options } from "yargs-parser";
import { UsageError } from "../engine/errors.js";
import { didYouMean } from "../engine/suggest.js";
import { choicesAdvice, type Flag, flagEntries, type FlagValues } from "../runner/settings/flags.js";
import { withoutNegations } from "./jscodeshift.js";

const SEE_HELP = "--help lists the flags.";

const PARSER_OPTIONS: Options = {
  alias: Object.fromEntries(flagEntries.map(([name, { aliases = [] }]) => [name, [...aliases]])),
  boolean: flagEntries.filter(([, { kind }]) => kind === "switch").map(([name]) => name),
  string: flagEntries.filter(([, { kind }]) => kind !== "switch").map(([name]) => name),
  // A fixed number of values, so that no flag swallows the path after it.
  narg: Object.fromEntries(flagEntries.map(([name, { kind }]) => [name, kind === "switch" ? 0 : 1])),
  configuration: {
    "boolean-negation": false,
    "camel-case-expansion": false,
    "dot-notation": false,
    "parse-numbers": false,
    "parse-positional-numbers": false,
    "strip-aliased": true,
  },
};

interface Arguments {
  readonly flags: FlagValues;
  readonly paths: readonly string[];
}

/** Throws a `UsageError` for an unknown flag or a bad value. */
export function parseArguments(words: readonly string[]): Arguments {
  const { argv, error } = parser.detailed(withoutNegations(words), PARSER_OPTIONS);
  const { _: paths, ...given } = argv;
  const flags = Object.entries(given).map(([name, value]) => [
    name,
    valueOf(name, flagNamed(name, given), [value].flat()),
  ]);
  if (error) throw new UsageError(error.message, SEE_HELP);
  return { flags: Object.fromEntries(flags) as FlagValues, paths: paths.map(String) };
}

function flagNamed(name: string, given: Readonly<Record<string, unknown>>): Flag {
  const entry = flagEntries.find(([known]) => known === name);
  if (entry) return entry[1];
  if (name.length === 1) throw new UsageError(`-${name}: no such flag`, SEE_HELP);
  const known = flagEntries.map(([known]) => `--${known}`);
  const pair = name.startsWith("no-") ? `${name.slice("no-".length)}=false` : `${name}=${String(given[name])}`;
  const passing = "transform" in given ? `To pass it to the transform, write --option ${pair}. ` : "";
  throw new UsageError(`--${name}: no such flag`, didYouMean(`--${name}`, known) + passing + SEE_HELP);
}

function valueOf(name: string, { kind, choices }: Flag, values: readonly unknown[]): FlagValues[keyof FlagValues] {
  if (kind === "switch") return true;
  const texts = values.map(String);
  const last = texts.at(-1);
  if (last === undefined || texts.includes("")) throw new UsageError(`--${name} needs a value`, SEE_HELP);
  if (kind === "list") return texts;
  if (choices && !choices.includes(last)) {
    throw new UsageError(`--${name} ${last}: no such choice`, choicesAdvice(last, choices));
  }
  if (kind === "text") return last;
  if (!/^[1-9]\d*$/.test(last)) throw new UsageError(`--${name} ${last}: expected a whole number from 1`, SEE_HELP);
  return Number(last);
}

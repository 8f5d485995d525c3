// The flags, the config file and the library's options all become settings.
import fs from "node:fs";
import path from "node:path";
import type { Edition } from "../../engine/definitions.js";
import { UsageError } from "../../engine/errors.js";
import type { CustomTransform } from "../../engine/plan.js";
import { didYouMean } from "../../engine/suggest.js";
import { isInstalled } from "../custom/packages.js";
import { choicesAdvice, type Flag, flagEntries, type FlagValues } from "./flags.js";

export interface Settings extends Omit<FlagValues, "transform" | "editions"> {
  readonly transform?: readonly (string | CustomTransform)[];
  readonly editions?: readonly (string | Edition)[];
  readonly paths?: readonly string[];
}

export type SettingName = keyof Settings;

const PATHS: Flag = { kind: "list", description: "The files and folders to migrate" };

/** What the config file and the library take, by the flag's name. */
export const settingEntries = [...flagEntries.filter(([, flag]) => !flag.commandLineOnly), ["paths", PATHS] as const];

/** Every spelling of a key. */
const KEYS = new Map(
  settingEntries.flatMap(([name, flag]) =>
    spellingsOf(name, flag).map((key) => [key, { name: name as SettingName, flag }] as const),
  ),
);

const EXPECTED = {
  switch: "true or false",
  text: "a string",
  list: "a string or a list of strings",
  count: "a whole number from 1",
};

/** A key that is unknown, or whose value is wrong. */
export class SettingError extends UsageError {
  constructor(
    readonly culprit: "key" | "value",
    message: string,
    advice?: string,
  ) {
    super(message, advice);
  }
}

/** `dry-run` and `dryRun`. `gitignore` is the opposite of `no-gitignore`. */
export function spellingsOf(name: string, { aliases = [] }: Flag): string[] {
  const camelCase = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const longAliases = aliases.filter((alias) => alias.length > 1);
  return [...new Set([camelCase, name, name.replace(/^no-/, ""), ...longAliases])];
}

/** Checks a key and its value, and adds them to some settings. Gives the setting's name. Throws a `SettingError`. */
export function addSetting(settings: Partial<Record<SettingName, unknown>>, key: string, value: unknown): SettingName {
  const { name, flag } = KEYS.get(key) ?? refuseKey(key);
  if (name in settings) throw new SettingError("key", `"${key}" is set twice`, "Keep one.");
  const checked = checkedValue(key, flag, value);
  settings[name] = name === `no-${key}` ? !checked : checked;
  return name;
}

/**
 * Makes the paths of custom modules and of files with more settings absolute. A transform or a rule file without a
 * slash or an extension is a built-in one or a package. A file goes before a package of the same name.
 */
export function withModulesIn(folder: string, settings: Settings): Settings {
  const { transform, editions, "ignore-config": ignoreConfig, "parser-config": parserConfig } = settings;
  const located = (part: string): string => {
    const file = path.resolve(folder, part);
    return isInstalled(part, folder) && !(fs.existsSync(file) && fs.statSync(file).isFile()) ? part : file;
  };
  const isPath = (part: unknown): part is string => typeof part === "string" && /[/\\]|\.[cm]?[jt]sx?$/.test(part);
  const ruleFiles = (parts: readonly string[]): string[] =>
    parts.map((part) => (/[/\\.]/.test(part) ? located(part) : part));
  return {
    ...settings,
    ...(settings.rules && { rules: ruleFiles(settings.rules) }),
    ...(settings["test-rules"] && { "test-rules": ruleFiles(settings["test-rules"]) }),
    ...(transform && { transform: transform.map((part) => (isPath(part) ? located(part) : part)) }),
    ...(ignoreConfig && { "ignore-config": ignoreConfig.map((file) => path.resolve(folder, file)) }),
    ...(parserConfig && { "parser-config": path.resolve(folder, parserConfig) }),
    ...(editions && {
      editions: editions.map((part) => (typeof part === "string" ? located(part) : part)),
    }),
  };
}

function refuseKey(key: string): never {
  if (flagEntries.some(([name, flag]) => spellingsOf(name, flag).includes(key))) {
    throw new SettingError("key", `"${key}" only works on the command line`, "Remove it.");
  }
  const advice = `${didYouMean(key, [...KEYS.keys()])}The keys are "paths" and the flags that migrate --help lists.`;
  throw new SettingError("key", `unknown key "${key}"`, advice);
}

function checkedValue(key: string, { kind, choices, takesPairs }: Flag, value: unknown): unknown {
  if (takesPairs && typeof value === "object" && value !== null && !Array.isArray(value)) {
    return Object.entries(value).flatMap(([name, item]) =>
      item === undefined ? [] : `${name}=${JSON.stringify(item)}`,
    );
  }
  const isText = (item: unknown): item is string => typeof item === "string" && item !== "";
  if (kind === "switch" && typeof value === "boolean") return value;
  if (kind === "count" && Number.isSafeInteger(value) && Number(value) >= 1) return value;
  if (kind === "list" && [value].flat().every(isText)) return [value].flat();
  if (kind === "text" && isText(value)) {
    if (!choices || choices.includes(value)) return value;
    throw new SettingError("value", `"${key}" cannot be "${value}"`, choicesAdvice(value, choices));
  }
  const isBareVersion = kind === "list" && [value].flat().some((item) => typeof item === "number");
  const advice = isBareVersion ? "Put a version in quotes: as a number, 3.10 would be 3.1." : undefined;
  throw new SettingError("value", `"${key}" must be ${EXPECTED[kind]}`, advice);
}

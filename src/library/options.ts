import { addSetting, type Settings } from "../runner/settings/settings.js";
import { asEdition, asTransform } from "../engine/custom.js";
import { messageOf, UsageError } from "../engine/errors.js";

/** Checks a caller's options as the config file's are checked. Only they can hold transforms and editions as objects. */
export function settingsOf(options: object): Settings {
  const { transform, editions, ...plain } = options as Record<string, unknown>;
  const settings = {};
  for (const [key, value] of Object.entries(plain)) if (value !== undefined) addSetting(settings, key, value);
  return {
    ...settings,
    ...(transform !== undefined && {
      transform: partsOf("transform", transform, (part) => asTransform(part, functionName(part))),
    }),
    ...(editions !== undefined && { editions: partsOf("editions", editions, asEdition) }),
  };
}

export function checkIsObject(options: unknown, example: string): void {
  if (typeof options === "object" && options !== null && !Array.isArray(options)) return;
  throw new UsageError("the options must be an object", `For example: ${example}`);
}

function partsOf<Part>(key: string, value: unknown, check: (part: unknown) => Part): (string | Part)[] {
  try {
    return [value].flat().map((part) => (typeof part === "string" ? part : check(part)));
  } catch (error) {
    throw new UsageError(`"${key}": ${messageOf(error)}`);
  }
}

function functionName(value: unknown): string {
  return (typeof value === "function" && value.name) || "custom";
}

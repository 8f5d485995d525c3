import type { TransformOptions } from "../../engine/definitions.js";
import { ValueError } from "../../engine/errors.js";

/** Built-in transforms read these, and rely on the checks of their flags. */
const RESERVED = new Map([
  ["escape", "--escape"],
  ["printWidth", "--print-width"],
]);

/** Reads each `key=value` as jscodeshift reads an unknown flag: JSON or else a string, and a list if the key recurs. */
export function optionsOf(pairs: readonly string[]): TransformOptions {
  const values = new Map<string, unknown[]>();
  for (const pair of pairs) {
    const at = pair.indexOf("=");
    if (at < 1) throw new ValueError("--option", pair, "expected key=value", "A switch is written key=true.");
    const key = pair.slice(0, at);
    const flag = RESERVED.get(key);
    if (flag) throw new ValueError("--option", pair, "this key has a flag of its own", `Use ${flag}.`);
    values.set(key, [...(values.get(key) ?? []), valueOf(pair.slice(at + 1))]);
  }
  return Object.fromEntries([...values].map(([key, list]) => [key, list.length === 1 ? list[0] : list]));
}

function valueOf(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    // As a number, the version 3.10 would be 3.1.
    return typeof value === "number" && String(value) !== text ? text : value;
  } catch {
    return text;
  }
}

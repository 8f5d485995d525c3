// Reads data from disk into a type. Each function throws if the value has another shape.

export type Json = string | number | boolean | null | readonly Json[] | JsonObject;

interface JsonObject {
  readonly [key: string]: Json | undefined;
}

export function asString(value: Json | undefined): string {
  if (typeof value === "string") return value;
  throw mismatch("a string", value);
}

export function asList(value: Json | undefined): readonly Json[] {
  if (isList(value)) return value;
  throw mismatch("a list", value);
}

export function asStrings(value: Json | undefined): string[] {
  return asList(value).map(asString);
}

export function asObject(value: Json | undefined): JsonObject {
  if (typeof value === "object" && value !== null && !isList(value)) return value;
  throw mismatch("an object", value);
}

function isList(value: Json | undefined): value is readonly Json[] {
  return Array.isArray(value);
}

function mismatch(wanted: string, found: Json | undefined): Error {
  return new Error(`expected ${wanted}, and found ${JSON.stringify(found)?.slice(0, 40) ?? "nothing"}`);
}
